package dev.zonelens.report;

import dev.zonelens.text.Span;
import java.util.List;

/**
 * An operation that can fail, with its verdict.
 *
 * @param span the whole access, call, division or array creation
 * @param message plain text with no line numbers: the proof, the fault, or what is missing
 * @param notes the places that let a fault happen, in the order in which they run
 * @param obstacle what stands between an open check and its proof
 * @param suppressed whether the source asks to hide a finding here
 */
public record Check(
    Span span,
    CheckKind kind,
    Verdict verdict,
    String message,
    List<Note> notes,
    Obstacle obstacle,
    boolean suppressed) {}
