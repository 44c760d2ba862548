package dev.zonelens.ir.tree;

import dev.zonelens.id.ClassId;
import dev.zonelens.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression. Operands run from left to right. Assignments, calls and operators convert their
 * operands as Java does; no node stands for that.
 */
public sealed interface Expr extends Node {
  Type type();

  <R> R accept(Visitor<R> visitor);

  /** One method for each kind of expression, so that none can be forgotten. */
  interface Visitor<R> {
    R constant(Constant constant);

    R opaque(Opaque opaque);

    R self(This self);

    R local(LocalVariable local);

    R field(FieldAccess access);

    R element(ElementAccess access);

    R unresolved(Unresolved name);

    R length(Length length);

    R assign(Assign assign);

    R step(Step step);

    R unary(Unary unary);

    R binary(Binary binary);

    R instanceOf(InstanceOf test);

    R cast(Cast cast);

    R conditional(Conditional choice);

    R switchValue(SwitchValue choice);

    R newArray(NewArray creation);

    R arrayOf(ArrayOf creation);

    R newObject(NewObject creation);

    R call(Call call);

    R lambda(Lambda lambda);

    R methodReference(MethodReference reference);
  }

  /** Something that is loaded when it is evaluated, and stored into when it is a target. */
  sealed interface Variable extends Expr {}

  /** A call of a method or of a constructor. */
  sealed interface Invocation extends Expr {
    Callee callee();

    List<Expr> arguments();
  }

  /**
   * A literal or a constant variable.
   *
   * @param value a box, a string, or null for {@code null}
   */
  record Constant(@Nullable Object value, boolean isLiteral, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }
  }

  /** A value of which nothing is known, and whose evaluation does nothing: a class literal, say. */
  record Opaque(Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.opaque(this);
    }
  }

  /** The instance of an enclosing class, written or not; for {@code super}, of the base's type. */
  record This(ClassId owner, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.self(this);
    }
  }

  /** A local, by its name. */
  record LocalVariable(Local local, Span span) implements Variable {
    @Override
    public Type type() {
      return local.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.local(this);
    }
  }

  /**
   * A field.
   *
   * @param owner for a static field, an expression whose value is thrown away, if there is one
   * @param text for a static field, its dotted name as written; empty if it follows an expression
   * @param initialises whether the field's class may be initialised first, and run code
   */
  record FieldAccess(@Nullable Expr owner, Field field, String text, boolean initialises, Span span)
      implements Variable {
    @Override
    public Type type() {
      return field.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.field(this);
    }
  }

  /** {@code array[index]}. */
  record ElementAccess(Expr array, Expr index, Span span) implements Variable {
    @Override
    public Type type() {
      return array.type().element();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.element(this);
    }
  }

  /**
   * A name whose declaration cannot be told. It may be any field of that name, and using it may
   * initialise a class. It may also be a class or a package.
   */
  record Unresolved(@Nullable Expr owner, String name, Span span) implements Variable {
    @Override
    public Type type() {
      return Type.Special.UNKNOWN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unresolved(this);
    }
  }

  /** {@code array.length}. */
  record Length(Expr array, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.INT;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.length(this);
    }
  }

  /**
   * An assignment.
   *
   * @param operator that of a compound assignment, which works in {@code operatorType}
   */
  record Assign(
      Variable target, @Nullable BinaryOperator operator, Type operatorType, Expr value, Span span)
      implements Expr {
    @Override
    public Type type() {
      return target.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.assign(this);
    }
  }

  /** {@code ++} or {@code --}. */
  record Step(Variable target, boolean isUp, boolean isPostfix, Span span) implements Expr {
    @Override
    public Type type() {
      return target.type();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.step(this);
    }
  }

  /** The operators with one operand. */
  enum UnaryOperator {
    PLUS,
    NEGATE,
    COMPLEMENT,
    NOT
  }

  /** An operator with one operand. */
  record Unary(UnaryOperator operator, Expr operand, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.unary(this);
    }
  }

  /** An operator with two operands. */
  record Binary(BinaryOperator operator, Expr left, Expr right, Type type, Span span)
      implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.binary(this);
    }
  }

  /** {@code instanceof}; a plain type is a pattern with no binding. */
  record InstanceOf(Expr operand, TypeTest pattern, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Primitive.BOOLEAN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.instanceOf(this);
    }
  }

  /** A written cast. */
  record Cast(Expr operand, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.cast(this);
    }
  }

  /** {@code test ? then : otherwise}. */
  record Conditional(Expr test, Expr then, Expr otherwise, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.conditional(this);
    }
  }

  /** A switch that ends by a {@link Stmt.Yield} to its label, or else throws. */
  record SwitchValue(Stmt.Switch choice, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.switchValue(this);
    }
  }

  /** {@code new T[n][m]}, with at least one size. */
  record NewArray(List<Expr> sizes, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.newArray(this);
    }
  }

  /** An array's initialiser, or the arguments of variable arity. */
  record ArrayOf(List<Expr> elements, Type type, Span span) implements Expr {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.arrayOf(this);
    }
  }

  /**
   * {@code new C(…)}. The class is initialised before any operand is evaluated.
   *
   * @param outer the enclosing instance, if it is written
   * @param mayCaptureThis whether the new object may get an enclosing instance that is not written
   * @param members those of an anonymous class, whose type is unknown
   */
  record NewObject(
      @Nullable Expr outer,
      Callee callee,
      List<Expr> arguments,
      boolean mayCaptureThis,
      List<Body> members,
      Type type,
      Span span)
      implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.newObject(this);
    }
  }

  /**
   * A method's call, or that of another constructor or an initialiser on {@code this}.
   *
   * @param receiver null for a static call on a class, and for an unqualified call whose method is
   *     not known, which may then have any enclosing instance as its receiver
   * @param nameSpan the method's name
   */
  record Call(
      @Nullable Expr receiver,
      Callee callee,
      List<Expr> arguments,
      Type type,
      Span nameSpan,
      Span span)
      implements Invocation {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }
  }

  /** A lambda, whose creation may initialise its interface. */
  record Lambda(Body body, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Special.UNKNOWN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.lambda(this);
    }
  }

  /**
   * {@code receiver::name}.
   *
   * @param receiver null if it is a type
   * @param name {@link MemberId#CONSTRUCTOR} for {@code new}
   */
  record MethodReference(@Nullable Expr receiver, String name, Span span) implements Expr {
    @Override
    public Type type() {
      return Type.Special.UNKNOWN;
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.methodReference(this);
    }
  }
}
