package dev.zonelens.ir;

import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;

/** A place whose state someone wants to read once the fixpoint is known. */
public record Probe(Observation.Kind kind, Span span, String subject, String type) {}
