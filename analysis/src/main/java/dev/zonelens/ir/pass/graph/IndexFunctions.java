package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lambdas that the JDK calls with indexes: that of {@code Arrays.setAll}, and those on a stream
 * that comes straight from {@code IntStream.range}.
 */
final class IndexFunctions {
  private static final Set<String> FILLERS = Set.of("setAll", "parallelSetAll");

  /** The stream operations that only drop or reorder elements. */
  private static final Set<String> FILTERS =
      Set.of("filter", "parallel", "sequential", "limit", "skip", "takeWhile", "dropWhile", "peek");

  private final Translation cx;

  IndexFunctions(Translation cx) {
    this.cx = cx;
  }

  /** Evaluates the arguments of a call whose last is a lambda that gets indexes; else null. */
  @Nullable List<Value> arguments(Expr.Call call, @Nullable Value receiver) {
    List<Expr> arguments = call.arguments();
    if (arguments.isEmpty()
        || !(arguments.get(arguments.size() - 1) instanceof Expr.Lambda lambda)
        || lambda.body().parameters().size() != 1) {
      return null;
    }
    Value function = Value.opaque(lambda.type(), lambda.span());
    if (arguments.size() == 1
        && receiver != null
        && receiver.detail() instanceof Value.Indexes indexes) {
      feed(lambda.body(), indexes);
      return List.of(function);
    } else if (arguments.size() == 2
        && call.callee().isOn("java.util.Arrays")
        && FILLERS.contains(call.callee().name())) {
      Value array = cx.expressions.value(arguments.get(0));
      Operand length =
          cx.out.temporary(IntType.LENGTH, cx.numbers.measure(array, IntType.LENGTH), array.span());
      feed(lambda.body(), new Value.Indexes(Operand.ZERO, length, array.span()));
      return List.of(array, function);
    }
    return null;
  }

  private void feed(Body lambda, Value.Indexes indexes) {
    Local parameter = lambda.parameters().get(0);
    cx.deferred(
        lambda,
        () -> {
          Operand index = Operand.of(cx.out.havoc(IntType.INT, Origin.COMPUTED, parameter.span()));
          for (Condition limit :
              List.of(
                  Condition.atMost(indexes.low(), index), Condition.less(index, indexes.end()))) {
            cx.out.add(
                new Instruction.Assume(limit, Instruction.Reason.RESULT, indexes.span(), true));
          }
          cx.storage.assign(
              parameter, Value.of(Type.Primitive.INT, index, parameter.span()), parameter.span());
        });
  }

  /** The elements of the stream that a call returns, if they are a range. */
  Value.@Nullable Indexes streamedBy(
      Expr.Call call, @Nullable Value receiver, List<Value> arguments) {
    String name = call.callee().name();
    if (receiver != null && receiver.detail() instanceof Value.Indexes indexes) {
      return FILTERS.contains(name) ? indexes : null;
    }
    boolean isClosed = name.equals("rangeClosed");
    if (!call.callee().isOn("java.util.stream.IntStream")
        || !(isClosed || name.equals("range"))
        || arguments.size() != 2) {
      return null;
    }
    Operand last = copy(arguments.get(1));
    return new Value.Indexes(
        copy(arguments.get(0)),
        isClosed ? new Operand(last.form(), 1, IntType.LONG) : last,
        call.span());
  }

  private Operand copy(Value bound) {
    return cx.out.temporary(IntType.INT, cx.numbers.measure(bound, IntType.INT), bound.span());
  }
}
