package dev.zonelens.java.lower;

import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.jdk.Clause;
import dev.zonelens.java.jdk.Model;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Applies a JDK model to one call. It is made before the call's effects, and asked after them. */
final class ModelCall {
  private final Lowering cx;
  private final Model model;
  private final Span span;
  private final Map<String, Supplier<Value>> held = new HashMap<>();
  private final Map<String, Operand> atoms = new HashMap<>();
  private @Nullable Variable result;
  private boolean isExamined;

  ModelCall(Lowering cx, Model model, @Nullable Operand self, List<Value> arguments, Span span) {
    this.cx = cx;
    this.model = model;
    this.span = span;
    if (self != null) {
      JavaType type =
          self.type() == IntType.LONG ? JavaType.Primitive.LONG : JavaType.Primitive.INT;
      held.put(Clause.RECEIVER, cx.out.hold(Value.of(type, self, span)));
    }
    for (int i = 0; i < arguments.size(); i++) {
      held.put(String.valueOf((char) ('a' + i)), cx.out.hold(arguments.get(i)));
    }
  }

  /**
   * The call's outcome.
   *
   * @param isExamined whether an earlier test may have ruled out the extremes of the result
   */
  Calls.Outcome result(JavaType type, boolean isExamined) {
    this.isExamined = isExamined;
    IntType measure = Value.measureOf(type);
    Operator operator = model.operator();
    if (operator != null && measure != null) {
      return Calls.Outcome.of(operation(operator, type));
    } else if (measure == IntType.BOOLEAN) {
      return test(type);
    } else if (measure == null) {
      add(model.always().stream().filter(clause -> !clause.mentionsResult()).toList());
      return Calls.Outcome.of(Value.opaque(type, span).with(Value.Plain.RETURNED));
    }
    List<Clause> clauses = model.always();
    Operand value;
    if (!clauses.isEmpty() && clauses.get(0).definesResult()) {
      add(clauses.subList(1, clauses.size()));
      value = defined(clauses.get(0).right(), measure);
    } else {
      result = cx.out.havoc(measure, origin(), span);
      value = Operand.of(result);
      atoms.put(Clause.RESULT, value);
      add(clauses);
      choose();
    }
    return Calls.Outcome.of(Value.of(type, value, span));
  }

  private Origin origin() {
    if (isExamined) {
      return Origin.CALL;
    } else if (model.has(Model.Trait.DATA)) {
      return Origin.DATA;
    }
    return model.has(Model.Trait.COUNT) ? Origin.COUNT : Origin.CALL;
  }

  private Value operation(Operator operator, JavaType type) {
    Value left = operand("a");
    Value right = operator == Operator.ABS ? left : operand("b");
    boolean isLong =
        left.type().unboxed() == JavaType.Primitive.LONG
            || right.type().unboxed() == JavaType.Primitive.LONG;
    IntType width = isLong ? IntType.LONG : IntType.INT;
    Operand value =
        cx.numbers.compute(
            operator, cx.numbers.cast(left, width), cx.numbers.cast(right, width), width, span);
    JavaType computed = isLong ? JavaType.Primitive.LONG : JavaType.Primitive.INT;
    return cx.numbers.convert(Value.of(computed, value, span), type, span);
  }

  private Operand defined(Clause.Sum definition, IntType type) {
    Operand sum = sum(definition);
    if (definition.terms().size() == 1) {
      Operand only = atom(definition.terms().keySet().iterator().next());
      boolean isSame = only.form().equals(sum.form()) && only.constant() == sum.constant();
      if (isSame && only.type() == type.promoted()) {
        if (type == IntType.LENGTH) {
          add(Condition.atMost(Operand.ZERO, only));
        }
        return only;
      }
    }
    // The method has returned, so the exact result fits its type.
    add(Condition.atMost(Operand.of(type.min()), sum));
    add(Condition.atMost(sum, Operand.of(type.max())));
    return cx.out.temporary(type, sum, span);
  }

  private void add(Condition known) {
    cx.out.add(new Instruction.Assume(known, Instruction.Reason.KNOWN, span, true));
  }

  private Calls.Outcome test(JavaType type) {
    Instruction.Reason reason = isExamined ? Instruction.Reason.KNOWN : Instruction.Reason.ANSWER;
    // isEmpty says no more than a test of the length does.
    reason =
        model.parameters().isEmpty() && !model.otherwise().isEmpty()
            ? Instruction.Reason.BRANCH
            : reason;
    Clause guard = model.guard();
    boolean thenIsTrue = guard != null && guard.right().constant() == 1;
    List<Instruction> then = assumptions(model.then(), reason, thenIsTrue);
    List<Instruction> otherwise = assumptions(model.otherwise(), reason, !thenIsTrue);
    return new Calls.Outcome(
        Value.opaque(type, span), thenIsTrue ? then : otherwise, thenIsTrue ? otherwise : then);
  }

  private void choose() {
    Clause guard = model.guard();
    if (guard == null) {
      return;
    }
    Condition condition = condition(guard);
    List<Instruction> then = new ArrayList<>();
    List<Instruction> otherwise = new ArrayList<>();
    then.add(assumption(guard, condition, Instruction.Reason.KNOWN, true));
    otherwise.add(assumption(guard, condition.negate(), Instruction.Reason.KNOWN, true));
    then.addAll(assumptions(model.then(), Instruction.Reason.KNOWN, true));
    otherwise.addAll(assumptions(model.otherwise(), Instruction.Reason.KNOWN, true));
    Label end = new Label();
    cx.conditions.split(then, otherwise, end, end);
    cx.out.place(end);
  }

  private void add(List<Clause> clauses) {
    assumptions(clauses, Instruction.Reason.KNOWN, true).forEach(cx.out::add);
  }

  private List<Instruction> assumptions(
      List<Clause> clauses, Instruction.Reason reason, boolean outcome) {
    return clauses.stream()
        .map(clause -> assumption(clause, condition(clause), reason, outcome))
        .toList();
  }

  private Instruction assumption(
      Clause clause, Condition condition, Instruction.Reason reason, boolean outcome) {
    boolean isEvidence = clause.isReached() && !isExamined;
    Instruction.Assume assumption =
        new Instruction.Assume(
            condition, isEvidence ? Instruction.Reason.RESULT : reason, span, outcome);
    return result != null && clause.mentionsResult()
        ? new Instruction.Refine(result, assumption)
        : assumption;
  }

  private Condition condition(Clause clause) {
    return new Condition(sum(clause.left()), clause.relation(), sum(clause.right()));
  }

  /** Clauses add only ints, and they are added as longs, so nothing wraps. */
  private Operand sum(Clause.Sum sum) {
    Operand total = Operand.of(sum.constant(), IntType.LONG);
    for (Map.Entry<String, Long> term : sum.terms().entrySet()) {
      total = Objects.requireNonNull(total.plus(term.getValue(), atom(term.getKey())));
    }
    return total;
  }

  private Operand atom(String name) {
    if (name.equals(Clause.FROM)) {
      return cx.numbers.compute(Operator.MIN, atom("b"), atom(Clause.RECEIVER), IntType.INT, span);
    }
    return atoms.computeIfAbsent(
        name,
        key -> {
          if (!held.containsKey(key)) {
            return Operand.of(cx.out.havoc(IntType.LONG, Origin.UNKNOWN, span));
          }
          Value value = operand(key);
          IntType type = Objects.requireNonNullElse(Value.measureOf(value.type()), IntType.INT);
          return cx.numbers.atom(cx.numbers.measure(value, type), value.span());
        });
  }

  private Value operand(String name) {
    return Objects.requireNonNull(held.get(name)).get();
  }
}
