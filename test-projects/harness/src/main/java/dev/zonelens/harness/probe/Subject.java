package dev.zonelens.harness.probe;

import dev.zonelens.report.FileReport;
import dev.zonelens.text.Span;

/**
 * A source file on trial.
 *
 * @param path relative to the source root, as in {@code org/example/Sum.java}
 * @param withHovers also test the observations behind hovers, which makes the code several times as
 *     large; those at statements and loops are always tested
 */
public record Subject(String path, FileReport report, boolean withHovers) {
  public String text() {
    return report.source().text();
  }

  public int line(int offset) {
    return report.source().line(offset);
  }

  /** Whether a frame of a stack is on one of the lines of a span. */
  public boolean isAt(StackTraceElement frame, Span span) {
    return ("/" + path).endsWith("/" + frame.getFileName())
        && line(span.start()) <= frame.getLineNumber()
        && frame.getLineNumber() <= line(span.end());
  }

  public Contradiction contradiction(Contradiction.Kind kind, Span span, String message) {
    return new Contradiction(kind, path, line(span.start()), message);
  }
}
