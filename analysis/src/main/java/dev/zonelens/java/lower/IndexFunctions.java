package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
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

  private final Lowering cx;

  IndexFunctions(Lowering cx) {
    this.cx = cx;
  }

  /** Evaluates a call's arguments, giving a final lambda its indexes if it has any. */
  List<Value> arguments(
      MethodCallExpr call, @Nullable ClassSymbol owner, @Nullable Value receiver) {
    List<Expression> arguments = call.getArguments();
    if (arguments.isEmpty()
        || !(arguments.get(arguments.size() - 1) instanceof LambdaExpr lambda)
        || lambda.getParameters().size() != 1) {
      return cx.expressions.values(arguments);
    }
    Value function = Value.opaque(JavaType.UNKNOWN, cx.span(lambda));
    if (arguments.size() == 1
        && receiver != null
        && receiver.detail() instanceof Value.Indexes indexes) {
      cx.bodies.lambda(lambda, indexes);
      return List.of(function);
    } else if (arguments.size() == 2
        && ClassSymbol.is(owner, "java.util.Arrays")
        && FILLERS.contains(call.getNameAsString())) {
      Value array = cx.expressions.value(arguments.get(0));
      Operand length =
          cx.out.temporary(IntType.LENGTH, cx.numbers.measure(array, IntType.LENGTH), array.span());
      cx.bodies.lambda(lambda, new Value.Indexes(Operand.ZERO, length, array.span()));
      return List.of(array, function);
    }
    return cx.expressions.values(arguments);
  }

  /** The elements of the stream that a call returns, if they are a range. */
  Value.@Nullable Indexes streamedBy(
      @Nullable ClassSymbol owner,
      String name,
      @Nullable Value receiver,
      List<Value> arguments,
      Span span) {
    if (receiver != null && receiver.detail() instanceof Value.Indexes indexes) {
      return FILTERS.contains(name) ? indexes : null;
    }
    boolean isClosed = name.equals("rangeClosed");
    if (!ClassSymbol.is(owner, "java.util.stream.IntStream")
        || !(isClosed || name.equals("range"))
        || arguments.size() != 2) {
      return null;
    }
    Operand last = copy(arguments.get(1));
    Operand end = isClosed ? new Operand(last.form(), 1, IntType.LONG) : last;
    return new Value.Indexes(copy(arguments.get(0)), end, span);
  }

  private Operand copy(Value bound) {
    return cx.out.temporary(IntType.INT, cx.numbers.measure(bound, IntType.INT), bound.span());
  }
}
