package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The results of a conditional or switch expression, which meet in one variable. */
final class Merge {
  private record Result(Value value, GraphBuilder.Slot slot) {}

  private final Emitter out;
  private final List<Result> results = new ArrayList<>();

  Merge(Emitter out) {
    this.out = out;
  }

  void add(Value value) {
    results.add(new Result(value, out.graph.reserve()));
  }

  /** The value of the whole expression, where the branches have met. */
  Value finish(Type type, Span span) {
    boolean isIntegral = !results.isEmpty() && all(value -> value.type().isIntegral());
    IntType measure = isIntegral && type == Type.Special.UNKNOWN ? IntType.INT : type.measure();
    Value.Detail detail = all(Value::isNotNull) ? Value.Plain.NOT_NULL : Value.Plain.NULLABLE;
    if (measure == null) {
      return Value.opaque(type, span).with(detail);
    }
    Variable merged = out.places.temporary(measure, Origin.COMPUTED, span);
    for (Result result : results) {
      Operand operand = result.value.measure();
      result.slot.fill(
          operand == null
              ? new Instruction.Havoc(merged, result.value.span())
              : new Instruction.Assign(merged, operand, result.value.span()));
    }
    return Value.of(type, Operand.of(merged), span).with(detail);
  }

  private boolean all(Predicate<Value> test) {
    return results.stream().map(Result::value).allMatch(test);
  }
}
