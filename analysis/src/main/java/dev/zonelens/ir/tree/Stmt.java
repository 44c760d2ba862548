package dev.zonelens.ir.tree;

import dev.zonelens.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. A label is a number that is unique within its member. */
public sealed interface Stmt extends Node {
  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of statement, so that none can be forgotten. */
  interface Visitor<R> {
    R block(Block block);

    R declare(Declare declaration);

    R evaluate(Evaluate evaluation);

    R choose(If choice);

    R loop(Loop loop);

    R forEach(ForEach loop);

    R select(Switch choice);

    R labeled(Labeled labeled);

    R jump(Jump jump);

    R yieldValue(Yield exit);

    R returnValue(Return exit);

    R raise(Throw exit);

    R attempt(Try attempt);

    R synchronise(Synchronized guarded);

    R assertion(Assert assertion);

    R localClass(LocalClass declaration);
  }

  /**
   * Statements in order.
   *
   * @param isWritten false if the source does not have them as statements, as with the first part
   *     of a {@code for}
   */
  record Block(List<Stmt> statements, boolean isWritten, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.block(this);
    }
  }

  /** One variable of a declaration; the span runs from its name to the end of its value. */
  record Declarator(Local local, @Nullable Expr value, Span span) {}

  /** A declaration of locals; with none, the empty statement. */
  record Declare(List<Declarator> variables, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.declare(this);
    }
  }

  /** An expression that is evaluated for its effects. */
  record Evaluate(Expr expression, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.evaluate(this);
    }
  }

  /** {@code if}. */
  record If(Expr test, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.choose(this);
    }
  }

  /**
   * What every loop has.
   *
   * @param end the label of {@code break}, and {@code next} that of {@code continue}
   * @param header from the keyword to the body
   */
  record Round(Stmt body, int end, int next, Span header) {}

  /** {@code for}, {@code while} or, if it does not test first, {@code do}. */
  record Loop(
      Block start,
      @Nullable Expr test,
      boolean testsFirst,
      List<Expr> updates,
      Round round,
      Span span)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.loop(this);
    }
  }

  /** The enhanced {@code for}. */
  record ForEach(Local variable, Expr source, Round round, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.forEach(this);
    }
  }

  /**
   * An entry of a switch. Its statements fall through; an arrow's end in a jump.
   *
   * @param constants each a {@link Expr.Constant}, an enum's constant as an {@link
   *     Expr.FieldAccess}, or {@link Expr.Opaque}; none of them is evaluated
   */
  record Case(
      List<Expr> constants,
      List<TypeTest> patterns,
      @Nullable Expr guard,
      boolean isDefault,
      Block body) {}

  /** {@code switch}, whose label is {@code end}. */
  record Switch(Expr selector, List<Case> cases, int end, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.select(this);
    }
  }

  /** A statement with a label at its end. */
  record Labeled(Stmt body, int end, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.labeled(this);
    }
  }

  /** {@code break} or {@code continue}. */
  record Jump(int label, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.jump(this);
    }
  }

  /** Ends the switch expression with this label. */
  record Yield(int label, Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.yieldValue(this);
    }
  }

  /** Ends the innermost {@link Body}. */
  record Return(@Nullable Expr value, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.returnValue(this);
    }
  }

  /** {@code throw}. */
  record Throw(Expr exception, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.raise(this);
    }
  }

  /** A {@code catch} clause. */
  record Catch(List<Type> types, Local variable, Stmt body) {}

  /** {@code try}; each resource is a {@link Declare} or an {@link Evaluate}, and is closed. */
  record Try(
      List<Stmt> resources, Stmt body, List<Catch> catches, @Nullable Stmt finaliser, Span span)
      implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.attempt(this);
    }
  }

  /** {@code synchronized}. */
  record Synchronized(Expr monitor, Stmt body, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.synchronise(this);
    }
  }

  /** {@code assert}, which may be switched off. */
  record Assert(Expr test, @Nullable Expr message, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assertion(this);
    }
  }

  /** The members of a local class and of the classes inside it. Declaring them runs nothing. */
  record LocalClass(List<Body> members, Span span) implements Stmt {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.localClass(this);
    }
  }
}
