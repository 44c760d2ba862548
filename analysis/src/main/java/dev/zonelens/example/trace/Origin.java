package dev.zonelens.example.trace;

import dev.zonelens.example.run.Frame;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a value came about. Origins form a graph with no cycle, and compare by identity. */
public final class Origin {
  /** The ways. */
  public enum Kind {
    /** A constant, or something that was not followed. */
    FIXED,
    /** A field that nothing has assigned. */
    INITIAL,
    /** An argument; its place is the parameter's. */
    PASSED,
    STORED,
    /** The result of a method in source; its place is what that returns. */
    RETURNED,
    /** Arithmetic. */
    COMPUTED,
    /** The length or size of its one source. */
    MEASURED,
    /** An element of its first source. */
    PART,
    /** An array, with its sizes as sources. */
    MADE,
    /** What a JDK method gives, other than the above. */
    RESULT
  }

  private final Kind kind;
  private final Frame frame;
  private final Span span;
  private final @Nullable Expr expression;
  private final Object value;
  private final List<Origin> sources;

  /** The comparisons that this value was part of. */
  final List<Test> tests = new ArrayList<>(0);

  Origin(
      Kind kind,
      Frame frame,
      Span span,
      @Nullable Expr expression,
      Object value,
      List<Origin> sources) {
    this.kind = kind;
    this.frame = frame;
    this.span = span;
    this.expression = expression;
    this.value = value;
    this.sources = sources;
  }

  static Origin of(Kind kind, Frame frame, Expr expression, Object value, List<Origin> sources) {
    return new Origin(kind, frame, expression.span(), expression, value, sources);
  }

  public Kind kind() {
    return kind;
  }

  public Frame frame() {
    return frame;
  }

  public Span span() {
    return span;
  }

  /** What was evaluated; for an argument, in the caller. */
  public @Nullable Expr expression() {
    return expression;
  }

  public Object value() {
    return value;
  }

  public List<Origin> sources() {
    return sources;
  }

  /** The last comparison that held this value back on one side. */
  public @Nullable Test lastBound(boolean isUpper) {
    for (int i = tests.size() - 1; i >= 0; i--) {
      if (tests.get(i).bound(this, isUpper) != null) {
        return tests.get(i);
      }
    }
    return null;
  }

  /** Whether it only hands on the value of its source. */
  public boolean isCopy() {
    return (kind == Kind.PASSED || kind == Kind.STORED || kind == Kind.RETURNED)
        && !sources.isEmpty();
  }
}
