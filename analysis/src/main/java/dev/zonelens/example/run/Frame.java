package dev.zonelens.example.run;

import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Routine;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One run of a body. */
public final class Frame {
  private static final int MAX_DEPTH = 48;
  private static final int USUAL_LOCALS = 12;

  private final Routine routine;
  private final Body body;
  private final Object self;
  private final @Nullable Frame caller;
  private final Expr.@Nullable Invocation call;
  private final int depth;
  private @Nullable Object[] locals = new Object[USUAL_LOCALS];

  /** The call that this frame is making, or last made. */
  Expr.@Nullable Invocation calling;

  /** What the last {@code return} or {@code yield} gave. */
  Object result = Special.NULL;

  Frame(Routine routine, Body body, Object self, @Nullable Frame caller) {
    this.routine = routine;
    this.body = body;
    this.self = self;
    this.caller = caller;
    this.call = caller == null ? null : caller.calling;
    this.depth = caller == null ? 0 : caller.depth + 1;
    if (depth > MAX_DEPTH) {
      throw new Unknown("the limit on nested calls");
    }
  }

  /** The member whose text has the body. */
  public Routine routine() {
    return routine;
  }

  public Body body() {
    return body;
  }

  /** Its {@code this}; {@link Special#NULL} in static code. */
  public Object self() {
    return self;
  }

  public @Nullable Frame caller() {
    return caller;
  }

  /** The call in the caller that led here, perhaps through the JDK or a class's initialisation. */
  public Expr.@Nullable Invocation call() {
    return call;
  }

  public Object get(Local local) {
    Object value = local.id() < locals.length ? locals[local.id()] : null;
    if (value == null) {
      throw new Unknown("a local with no value");
    }
    return value;
  }

  void set(Local local, Object value) {
    if (local.id() >= locals.length) {
      locals = Arrays.copyOf(locals, 2 * local.id());
    }
    locals[local.id()] = Primitives.convert(value, local.type());
  }

  /** A frame for a lambda of this one, with the locals as they are now. */
  Frame capture(Body lambda, @Nullable Frame from) {
    Frame inner = new Frame(routine, lambda, self, from);
    inner.locals = locals.clone();
    return inner;
  }
}
