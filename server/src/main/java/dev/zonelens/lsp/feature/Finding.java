package dev.zonelens.lsp.feature;

import dev.zonelens.report.Note;
import dev.zonelens.text.Span;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** A diagnostic, placed by offsets so that it can move with the text. */
public record Finding(
    Span span, DiagnosticSeverity severity, String code, String message, List<Note> notes) {}
