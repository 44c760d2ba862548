package dev.zonelens.example.run;

import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.text.Span;

/** Watches a run. Each expression is reported after those inside it. */
public interface Observer {
  Observer NONE = new Observer() {};

  /** Whether an expression matters for itself, though its value is of no use to the run. */
  default boolean watches(Frame frame, Expr expression) {
    return true;
  }

  default void evaluated(Frame frame, Expr expression, Object value) {}

  /** A declaration or a pattern gives a local the value of an expression. */
  default void bound(Frame frame, Local local, Expr from, Span span) {}

  /** An enhanced {@code for} gives its variable the next element. */
  default void iterated(Frame frame, Stmt.ForEach loop, Object element) {}

  /** A body starts, with its parameters set. */
  default void entered(Frame frame) {}

  /** A {@code return} or a {@code yield} hands on the value of an expression. */
  default void returned(Frame frame, Expr result) {}

  /** An operation throws by itself. */
  default void failed(Fault fault) {}
}
