package dev.zonelens.ir.tree;

import dev.zonelens.text.Span;
import java.util.List;
import java.util.function.Consumer;

/** A part of a member's code. Nodes compare by structure, so maps of them go by identity. */
public sealed interface Node permits Expr, Stmt, Body {
  Span span();

  /** The nodes directly inside this one, in source order. */
  default List<Node> children() {
    return Children.of(this);
  }

  /** Gives this node and all those inside it to an action, each before its children. */
  default void walk(Consumer<Node> action) {
    action.accept(this);
    List<Node> children = children();
    for (int i = 0, count = children.size(); i < count; i++) {
      children.get(i).walk(action);
    }
  }
}
