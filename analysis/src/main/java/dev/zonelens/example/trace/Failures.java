package dev.zonelens.example.trace;

import dev.zonelens.example.run.Fault;
import dev.zonelens.example.trace.Failure.Operand;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.report.Breach;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells which operands an exception is about. */
final class Failures {
  /** The methods whose two numbers are a start and an end, not a start and a count. */
  private static final Set<String> FROM_TO =
      Set.of(
          "substring",
          "subSequence",
          "subList",
          "copyOfRange",
          "delete",
          "replace",
          "fill",
          "sort",
          "getChars",
          "nextInt",
          "stream");

  private final Fault fault;
  private final Function<Expr, Origin> origins;
  private final List<Test> tests;

  Failures(Fault fault, Function<Expr, Origin> origins, List<Test> tests) {
    this.fault = fault;
    this.origins = origins;
    this.tests = tests;
  }

  /** Null if no number or size is at fault. */
  @Nullable Failure explain() {
    Expr operation = fault.operation();
    if (fault.type() == NullPointerException.class || fault.type() == ClassCastException.class) {
      return null;
    } else if (operation instanceof Expr.ElementAccess access) {
      Operand index = operand(access.index());
      return index.number() < 0 ? low(index) : high(List.of(index), operand(access.array()));
    } else if (operation instanceof Expr.Binary division) {
      return zero(operand(division.right()));
    } else if (operation instanceof Expr.Assign division) {
      return zero(operand(division.value()));
    } else if (operation instanceof Expr.NewArray creation) {
      return creation.sizes().stream()
          .map(this::operand)
          .filter(size -> size.number() < 0)
          .findFirst()
          .map(this::low)
          .orElse(null);
    }
    return operation instanceof Expr.Invocation call ? refusal(call) : null;
  }

  private @Nullable Failure refusal(Expr.Invocation call) {
    List<Operand> arguments = call.arguments().stream().map(this::operand).toList();
    List<Operand> numbers =
        IntStream.range(0, fault.parameters().size())
            .filter(
                i ->
                    fault.parameters().get(i) == int.class
                        || fault.parameters().get(i) == long.class)
            .mapToObj(arguments::get)
            .toList();
    String name = call.callee().name();
    boolean isIndex = IndexOutOfBoundsException.class.isAssignableFrom(fault.type());
    if (fault.type() == ArithmeticException.class) {
      Operand last = numbers.isEmpty() ? null : numbers.get(numbers.size() - 1);
      return last == null || last.number() > 0 ? null : last.number() == 0 ? zero(last) : low(last);
    } else if (fault.type() == NumberFormatException.class
        || fault.type() == UnsupportedOperationException.class
        || fault.type() == java.util.ConcurrentModificationException.class) {
      return null;
    }
    // Past two numbers, or one with a collection, comes a value to store.
    Operand receiver =
        call instanceof Expr.Call method && method.receiver() != null
            ? operand(method.receiver())
            : null;
    boolean stores =
        receiver != null
            && numbers.size() == 2
            && (name.startsWith("put") || name.equals("insert"));
    List<Operand> positions =
        stores
            ? numbers.subList(0, 1)
            : name.equals("fill") && numbers.size() > 2 ? numbers.subList(0, 2) : numbers;
    for (Operand position : positions) {
      if (position.number() < 0) {
        return low(position);
      }
    }
    if (name.equals("arraycopy")) {
      Operand count = arguments.get(4);
      int side =
          arguments.get(1).number() + count.number() > Sizes.of(arguments.get(0).origin().value())
              ? 0
              : 2;
      return high(List.of(arguments.get(side + 1), count), arguments.get(side));
    } else if (FROM_TO.contains(name)
        && positions.size() >= 2
        && positions.get(0).number() > positions.get(1).number()) {
      return new Failure(
          fault,
          Breach.TOO_HIGH,
          positions.subList(0, 1),
          positions.get(1),
          positions.get(1).number(),
          tests);
    }
    Operand first = arguments.isEmpty() ? null : arguments.get(0);
    Operand container =
        first != null && !positions.isEmpty() && Sizes.of(first.origin().value()) >= 0
            ? first
            : receiver;
    if (container != null && Sizes.of(container.origin().value()) >= 0) {
      boolean isEnd =
          FROM_TO.contains(name)
              && positions.size() >= 2
              && positions.get(0).number() <= Sizes.of(container.origin().value());
      return high(
          isEnd
              ? positions.subList(1, 2)
              : positions.subList(0, Math.min(positions.size(), FROM_TO.contains(name) ? 1 : 2)),
          container);
    }
    return positions.isEmpty() || isIndex ? null : low(positions.get(positions.size() - 1));
  }

  private Operand operand(Expr expression) {
    return new Operand(expression, origins.apply(expression));
  }

  private Failure low(Operand culprit) {
    return new Failure(fault, Breach.TOO_LOW, List.of(culprit), null, 0, tests);
  }

  private Failure zero(Operand divisor) {
    return new Failure(fault, Breach.ZERO, List.of(divisor), null, 0, tests);
  }

  private Failure high(List<Operand> culprits, Operand container) {
    return new Failure(
        fault, Breach.TOO_HIGH, culprits, container, Sizes.of(container.origin().value()), tests);
  }
}
