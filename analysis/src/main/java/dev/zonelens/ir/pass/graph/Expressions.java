package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.pass.Shapes;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Evaluates expressions, from left to right. */
final class Expressions implements Expr.Visitor<Value> {
  private final Translation cx;
  private final Operators operators;

  Expressions(Translation cx) {
    this.cx = cx;
    this.operators = new Operators(cx);
  }

  Value value(Expr expression) {
    Value value = evaluate(expression);
    boolean isTakenOut =
        expression instanceof Expr.Call call
            && call.receiver() != null
            && call.receiver().type().family() == Type.Family.COLLECTION
            && !(value.type() instanceof Type.Primitive);
    if (isTakenOut || value.type() instanceof Type.Box || value.type() == Type.Special.UNKNOWN) {
      // It may be about to be unboxed or cast.
      cx.invariants.mayBeSeen();
    }
    return value;
  }

  private Value evaluate(Expr expression) {
    cx.out.mayThrow();
    int start = cx.out.heap.now();
    Value value = expression.accept(this);
    if (!(expression instanceof Expr.Constant constant && constant.isLiteral())
        && !cx.out.wroteLocalSince(start)) {
      cx.probes.value(Observation.Kind.VALUE, value);
    }

    return value;
  }

  /** Evaluates in order, and gives each value as it was when its turn came. */
  List<Value> values(List<Expr> expressions) {
    List<Supplier<Value>> held = new ArrayList<>(expressions.size());
    expressions.forEach(expression -> held.add(cx.out.hold(value(expression))));
    List<Value> values = new ArrayList<>(held.size());
    held.forEach(value -> values.add(value.get()));
    return values;
  }

  /** Evaluates for the effects alone. */
  void discard(Expr expression) {
    cx.out.mayThrow();
    if (expression instanceof Expr.Assign assignment) {
      assign(assignment, false);
    } else if (expression instanceof Expr.Step step) {
      step(step, false);
    } else {
      evaluate(expression);
    }
  }

  @Override
  public Value constant(Expr.Constant constant) {
    if (constant.value() instanceof String text) {
      return Value.of(constant.type(), Operand.of(text.length()), constant.span())
          .with(Value.Plain.NOT_NULL);
    }
    Long number = Shapes.numberOf(constant);
    IntType type = constant.type() == Type.Primitive.LONG ? IntType.LONG : IntType.INT;
    return Value.of(
        constant.type(), number == null ? null : Operand.of(number, type), constant.span());
  }

  @Override
  public Value opaque(Expr.Opaque opaque) {
    return Value.opaque(opaque.type(), opaque.span());
  }

  @Override
  public Value self(Expr.This self) {
    if (cx.usage.exposes(self)) {
      cx.invariants.expose();
    }
    boolean isOwnType = self.type() instanceof Type.Named named && named.id().equals(self.owner());
    Place place =
        cx.out.places.self(
            self.owner(),
            isOwnType ? self.type() : new Type.Named(self.owner(), Type.Family.OTHER),
            self.span());
    return new Value(self.type(), null, place, Value.Plain.NOT_NULL, self.span());
  }

  @Override
  public Value local(Expr.LocalVariable local) {
    return cx.storage.locate(local).read();
  }

  @Override
  public Value field(Expr.FieldAccess access) {
    return cx.storage.locate(access).read();
  }

  @Override
  public Value element(Expr.ElementAccess access) {
    return cx.storage.locate(access).read();
  }

  @Override
  public Value unresolved(Expr.Unresolved name) {
    return cx.storage.locate(name).read();
  }

  @Override
  public Value length(Expr.Length length) {
    Value array = value(length.array());
    cx.storage.dereference(array);
    return Value.of(length.type(), cx.numbers.measure(array, IntType.LENGTH), length.span());
  }

  @Override
  public Value assign(Expr.Assign assign) {
    return assign(assign, true);
  }

  private Value assign(Expr.Assign assign, boolean isUsed) {
    int start = cx.out.heap.now();
    Storage.Location target = cx.storage.locate(assign.target());
    if (assign.operator() == null) {
      return store(assign.target(), target, value(assign.value()), isUsed, assign.span());
    }
    Supplier<Value> old = cx.out.hold(overwritten(target));
    Value operand = value(assign.value());
    Value result =
        operators.apply(
            assign.operator(), old.get(), operand, assign.operatorType(), start, assign.span());
    return store(assign.target(), target, result, isUsed, assign.span());
  }

  @Override
  public Value step(Expr.Step step) {
    return step(step, true);
  }

  private Value step(Expr.Step step, boolean isUsed) {
    Storage.Location target = cx.storage.locate(step.target());
    Value old = overwritten(target);
    Supplier<Value> before = cx.out.hold(old);
    Value next = Value.opaque(old.type(), step.span());
    if (old.type().isIntegral()) {
      Type type =
          old.type().unboxed() == Type.Primitive.LONG ? Type.Primitive.LONG : Type.Primitive.INT;
      Value one = Value.of(Type.Primitive.INT, Operand.of(1), step.span());
      next =
          operators.apply(
              step.isUp() ? BinaryOperator.ADD : BinaryOperator.SUBTRACT,
              old,
              one,
              type,
              cx.out.heap.now(),
              step.span());
    }
    Value stored = store(step.target(), target, next, isUsed, step.span());
    return isUsed && step.isPostfix() ? before.get().at(step.span()) : stored;
  }

  private Value overwritten(Storage.Location target) {
    Value old = target.read();
    cx.probes.value(Observation.Kind.BEFORE_WRITE, old);
    return old;
  }

  private Value store(
      Expr.Variable variable, Storage.Location target, Value value, boolean isUsed, Span span) {
    Supplier<Value> held = cx.out.hold(value);
    Place place = target.write(value, span);
    if (place != null) {
      cx.probes.value(Observation.Kind.AFTER_WRITE, Value.in(place, variable.span()));
    }
    if (!isUsed) {
      return Value.opaque(variable.type(), span);
    }
    // The result is a second name for the object.
    cx.out.disown(place);
    cx.out.mayThrow();
    Value result =
        place != null
            ? Value.in(place, span)
            : cx.numbers.convert(held.get(), variable.type(), span);
    return result.isFresh() ? Value.of(result.type(), result.measure(), span) : result;
  }

  @Override
  public Value unary(Expr.Unary unary) {
    return unary.operator() == Expr.UnaryOperator.NOT
        ? cx.conditions.flag(unary, false)
        : cx.numbers.unary(unary.operator(), value(unary.operand()), unary.type(), unary.span());
  }

  @Override
  public Value binary(Expr.Binary binary) {
    if (binary.operator().isCondition()) {
      return cx.conditions.flag(binary, false);
    }
    int start = cx.out.heap.now();
    List<Value> sides = values(List.of(binary.left(), binary.right()));
    return operators.apply(
        binary.operator(), sides.get(0), sides.get(1), binary.type(), start, binary.span());
  }

  @Override
  public Value instanceOf(Expr.InstanceOf test) {
    return cx.conditions.flag(test, false);
  }

  @Override
  public Value cast(Expr.Cast cast) {
    Value value =
        cast.type() == Type.Primitive.INT ? Truncations.operandOf(cast, cx) : value(cast.operand());
    if (!(cast.type() instanceof Type.Primitive) || !(value.type() instanceof Type.Primitive)) {
      cx.invariants.mayBeSeen();
    }
    Value converted = cx.numbers.convert(value, cast.type(), cast.span());
    return cast.type().equals(value.type())
        ? converted
        : Value.of(cast.type(), converted.measure(), cast.span())
            .with(value.isNotNull() ? Value.Plain.NOT_NULL : Value.Plain.NONE);
  }

  @Override
  public Value conditional(Expr.Conditional choice) {
    Label yes = new Label();
    Label no = new Label();
    Label end = new Label();
    Merge results = new Merge(cx.out);
    cx.conditions.branch(choice.test(), yes, no, Instruction.Reason.BRANCH);
    cx.out.place(yes);
    results.add(value(choice.then()));
    cx.out.graph.jump(end);
    cx.out.place(no);
    results.add(value(choice.otherwise()));
    cx.out.place(end);
    return results.finish(choice.type(), choice.span());
  }

  @Override
  public Value switchValue(Expr.SwitchValue choice) {
    Merge results = new Merge(cx.out);
    cx.frame.results.put(choice.choice().end(), results);
    new Switches(cx).run(choice.choice(), true);
    cx.out.mayThrow();
    return results.finish(choice.type(), choice.span());
  }

  @Override
  public Value newArray(Expr.NewArray creation) {
    Span span = creation.span();
    List<Value> sizes =
        values(creation.sizes()).stream()
            .map(size -> cx.numbers.convert(size, Type.Primitive.INT, size.span()))
            .toList();
    cx.checks.arraySize(sizes, span);
    Value array = Value.of(creation.type(), sizes.get(0).measure(), span);
    if (sizes.size() > 1) {
      Operand row =
          cx.out.temporary(IntType.LENGTH, cx.numbers.measure(sizes.get(1), IntType.INT), span);
      return array.with(new Value.Filled(row, row));
    }
    Type element = creation.type().element();
    if (!(element instanceof Type.Primitive) || !element.isIntegral()) {
      return array.with(Value.Plain.FRESH);
    }
    // An empty array may have any bounds, and -1 lets elements stay below the length.
    Operand last = cx.numbers.measure(sizes.get(0), IntType.INT).plus(-1);
    Operand highest =
        element == Type.Primitive.INT
            ? cx.numbers.compute(Operator.MIN, last, Operand.ZERO, IntType.INT, span)
            : Operand.ZERO;
    return array.with(new Value.Filled(Operand.ZERO, highest));
  }

  @Override
  public Value arrayOf(Expr.ArrayOf creation) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    Type type = creation.type().element();
    boolean areConstant = type.measure() != null && type.family() != Type.Family.OBJECT;
    for (Expr element : creation.elements()) {
      Operand measure = value(element).measure();
      areConstant &= measure != null && measure.isConstant();
      low = measure == null ? low : Math.min(low, measure.constant());
      high = measure == null ? high : Math.max(high, measure.constant());
    }
    if (!(creation.type() instanceof Type.Array)) {
      return Value.opaque(creation.type(), creation.span());
    }
    Value array =
        Value.of(creation.type(), Operand.of(creation.elements().size()), creation.span());
    return array.with(
        areConstant && low <= high
            ? new Value.Filled(Operand.of(low), Operand.of(high))
            : Value.Plain.FRESH);
  }

  @Override
  public Value newObject(Expr.NewObject creation) {
    return cx.calls.create(creation);
  }

  @Override
  public Value call(Expr.Call call) {
    return cx.conditions.valueOf(cx.calls.call(call, false));
  }

  @Override
  public Value lambda(Expr.Lambda lambda) {
    cx.deferred(lambda.body());
    return function(lambda);
  }

  @Override
  public Value methodReference(Expr.MethodReference reference) {
    cx.invariants.passOver(reference.span());
    if (reference.receiver() != null) {
      value(reference.receiver());
    }
    return function(reference);
  }

  /** Nothing is followed of a function, but its interface may be initialised now. */
  private Value function(Expr function) {
    cx.unknownCode(function.span());
    return Value.opaque(function.type(), function.span()).with(Value.Plain.NOT_NULL);
  }
}
