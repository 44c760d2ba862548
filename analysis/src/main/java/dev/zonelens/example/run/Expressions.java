package dev.zonelens.example.run;

import dev.zonelens.example.value.Calculator;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;

/** Evaluates expressions. */
final class Expressions implements Expr.Visitor<Object> {
  private final Machine machine;
  private final Frame frame;
  private final Statements statements;
  private final Variables variables;

  Expressions(Machine machine, Frame frame, Statements statements) {
    this.machine = machine;
    this.frame = frame;
    this.statements = statements;
    this.variables = new Variables(machine, frame, this);
  }

  Object value(Expr expression) {
    machine.fuel.burn(1);
    // The quick compiler is slow to call through an interface, so the commonest come first.
    Object value =
        expression instanceof Expr.LocalVariable local
            ? frame.get(local.local())
            : expression instanceof Expr.Constant constant
                ? constant(constant)
                : expression instanceof Expr.Binary binary
                    ? binary(binary)
                    : expression.accept(this);
    machine.observer.evaluated(frame, expression, value);
    return value;
  }

  List<Object> values(List<Expr> expressions) {
    int count = expressions.size();
    List<Object> values = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      values.add(value(expressions.get(i)));
    }
    return values;
  }

  boolean holds(Expr test) {
    return Primitives.isTrue(value(test));
  }

  @Override
  public Object constant(Expr.Constant constant) {
    return Special.orNull(constant.value());
  }

  @Override
  public Object opaque(Expr.Opaque opaque) {
    return Special.OPAQUE;
  }

  @Override
  public Object self(Expr.This self) {
    return Enclosing.instanceOf(frame, self.owner());
  }

  @Override
  public Object local(Expr.LocalVariable local) {
    return frame.get(local.local());
  }

  @Override
  public Object field(Expr.FieldAccess access) {
    return variables.locate(access).load();
  }

  @Override
  public Object element(Expr.ElementAccess access) {
    return variables.locate(access).load();
  }

  @Override
  public Object unresolved(Expr.Unresolved name) {
    return variables.locate(name).load();
  }

  @Override
  public Object length(Expr.Length length) {
    return Sizes.of(machine.dereference(value(length.array()), frame, length));
  }

  @Override
  public Object assign(Expr.Assign assign) {
    Variables.Cell cell = variables.locate(assign.target());
    BinaryOperator operator = assign.operator();
    if (operator == null) {
      return cell.store(value(assign.value()));
    }
    Object old = cell.load();
    return cell.store(asBefore(old, apply(operator, old, value(assign.value()), assign), assign));
  }

  @Override
  public Object step(Expr.Step step) {
    Variables.Cell cell = variables.locate(step.target());
    Object old = cell.load();
    Object next = Calculator.binary(BinaryOperator.ADD, old, step.isUp() ? 1 : -1);
    Object stored = cell.store(asBefore(old, next, step));
    return step.isPostfix() ? old : stored;
  }

  /** A variable whose type is not known keeps the type of the number that it has. */
  private static Object asBefore(Object old, Object next, Expr update) {
    Type.Primitive type = update.type() == Type.Special.UNKNOWN ? Primitives.of(old) : null;
    return type == null ? next : Primitives.convert(next, type);
  }

  @Override
  public Object unary(Expr.Unary unary) {
    return Calculator.unary(unary.operator(), value(unary.operand()));
  }

  @Override
  public Object binary(Expr.Binary binary) {
    BinaryOperator operator = binary.operator();
    if (operator == BinaryOperator.AND_THEN) {
      return holds(binary.left()) ? value(binary.right()) : false;
    } else if (operator == BinaryOperator.OR_ELSE) {
      return holds(binary.left()) ? true : value(binary.right());
    }
    Object left = value(binary.left());
    Object right = value(binary.right());
    boolean isEquality = operator == BinaryOperator.EQUAL || operator == BinaryOperator.UNEQUAL;
    if (isEquality
        && !(binary.left().type() instanceof Type.Primitive)
        && !(binary.right().type() instanceof Type.Primitive)) {
      return (!machine.outside.isPresent(left, right) && References.areSame(left, right))
          == (operator == BinaryOperator.EQUAL);
    }
    return apply(operator, left, right, binary);
  }

  private Object apply(BinaryOperator operator, Object left, Object right, Expr operation) {
    if (operator == BinaryOperator.ADD
        && (left instanceof String || right instanceof String || operation.type().isString())) {
      return References.concatenate(left, right, machine);
    } else if (operator.divides() && Calculator.dividesByZero(left, right)) {
      throw machine.fail(frame, operation, ArithmeticException.class, "/ by zero");
    }
    return Calculator.binary(operator, left, right);
  }

  @Override
  public Object instanceOf(Expr.InstanceOf test) {
    return new Patterns(machine, frame, this)
        .matches(test.pattern(), test.operand(), value(test.operand()));
  }

  @Override
  public Object cast(Expr.Cast cast) {
    Object value = value(cast.operand());
    if (cast.type() instanceof Type.Primitive primitive) {
      if (cast.operand().type() instanceof Type.Named && Primitives.of(value) != primitive) {
        throw new Unknown("a cast of an object to a number");
      }
      return Primitives.convert(value, primitive);
    } else if (value != Special.NULL
        && Boolean.FALSE.equals(machine.types.test(value, cast.type()))) {
      throw machine.fail(frame, cast, ClassCastException.class, null);
    }
    return value;
  }

  @Override
  public Object conditional(Expr.Conditional choice) {
    boolean holds = holds(choice.test());
    Object value = value(holds ? choice.then() : choice.otherwise());
    Type other = (holds ? choice.otherwise() : choice.then()).type();
    if (choice.type() == Type.Special.UNKNOWN
        && other.unboxed() != null
        && Primitives.of(value) != null
        && Primitives.of(value) != other.unboxed()) {
      throw new Unknown("the type of a conditional");
    }
    return Primitives.convert(value, choice.type());
  }

  @Override
  public Object switchValue(Expr.SwitchValue choice) {
    Object pending = frame.result;
    frame.result = Special.OPAQUE;
    statements.run(choice.choice());
    Object value = frame.result;
    frame.result = pending;
    return Primitives.convert(value, choice.type());
  }

  @Override
  public Object newArray(Expr.NewArray creation) {
    int[] sizes = values(creation.sizes()).stream().mapToInt(Primitives::asInt).toArray();
    Type element = creation.type();
    for (int size : sizes) {
      if (size < 0) {
        throw machine.fail(
            frame, creation, NegativeArraySizeException.class, Integer.toString(size));
      }
      element = element.element();
    }
    long arrays = 1;
    for (int size : sizes) {
      machine.fuel.burn(arrays);
      arrays *= size;
      machine.fuel.burnElements(arrays);
    }
    return Array.newInstance(TypeTests.storageOf(element), sizes);
  }

  @Override
  public Object arrayOf(Expr.ArrayOf creation) {
    Object array =
        Array.newInstance(
            TypeTests.storageOf(creation.type().element()), creation.elements().size());
    for (int i = 0; i < creation.elements().size(); i++) {
      Variables.put(array, i, value(creation.elements().get(i)));
    }
    return array;
  }

  @Override
  public Object newObject(Expr.NewObject creation) {
    return new Calls(machine, frame, this).create(creation);
  }

  @Override
  public Object call(Expr.Call call) {
    return new Calls(machine, frame, this).call(call);
  }

  @Override
  public Object lambda(Expr.Lambda lambda) {
    return machine.close(frame, lambda.body());
  }

  @Override
  public Object methodReference(Expr.MethodReference reference) {
    Expr receiver = reference.receiver();
    if (receiver == null) {
      return new Closure(
          arguments -> {
            throw new Unknown("a reference to a method of a class");
          });
    }
    Object bound = machine.dereference(value(receiver), frame, reference);
    return new Closure(arguments -> machine.dispatch.byName(bound, reference.name(), arguments));
  }
}
