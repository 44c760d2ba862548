package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what a contract promises, once the call's effects have been written. */
final class Returns {
  private final Translation cx;
  private final Contract contract;
  private final Binding binding;
  private final Span span;

  /**
   * The variables that the call has just given values, of which a clause is of no use unless read.
   */
  private final Map<Term, Variable> subjects = new LinkedHashMap<>();

  Returns(Translation cx, Contract contract, Binding binding, Span span) {
    this.cx = cx;
    this.contract = contract;
    this.binding = binding;
    this.span = span;
  }

  /** Says that the clauses about a term matter only if its place is read later. */
  void about(Term term, @Nullable Place place) {
    if (place != null && place.variable != null) {
      subjects.put(term, place.variable);
    }
  }

  /**
   * The outcome of the call.
   *
   * @param answers why the clauses of a boolean answer are assumed
   * @param isCreation whether the result is the receiver, which is new
   */
  Outcome outcome(Type type, Origin origin, Instruction.Reason answers, boolean isCreation) {
    Term alias = contract.alias();
    Value value = alias == null ? null : binding.valueOf(alias);
    if (value != null
        && value.place() != null
        && (value.type().equals(type)
            || (type == Type.Special.UNKNOWN && !(value.type() instanceof Type.Primitive)))) {
      // The callee may have kept an argument that was new.
      value = (value.isFresh() ? value.with(Value.Plain.NOT_NULL) : value).at(span);
    } else if (type == Type.Primitive.BOOLEAN) {
      return answer(answers);
    } else {
      value = result(type, origin, isCreation);
    }
    binding.setResult(value, isCreation);
    List<Clause> always =
        contract.always().stream()
            .filter(clause -> !isDefinition(clause) || !subjects.isEmpty() || alias != null)
            .toList();
    assumed(always, Instruction.Reason.KNOWN, true).forEach(cx.out::add);
    cx.out.either(ways(contract.cases(), Instruction.Reason.KNOWN, true));
    return Outcome.of(value);
  }

  private static boolean isDefinition(Clause clause) {
    return clause.defines(Term.RESULT) && !clause.right().terms().containsKey(Term.RESULT);
  }

  private Value result(Type type, Origin origin, boolean isCreation) {
    Value.Detail detail =
        contract.has(Contract.Trait.FRESH)
            ? Value.Plain.FRESH
            : isCreation ? Value.Plain.NOT_NULL : Value.Plain.RETURNED;
    Set<Term> terms = contract.terms();
    IntType measure = type.measure();
    Operand number = null;
    if (measure != null && (type.family() != Type.Family.OBJECT || terms.contains(Term.RESULT))) {
      number = defined(measure);
      if (number == null) {
        Variable variable = cx.out.havoc(measure, origin, span);
        subjects.put(Term.RESULT, variable);
        number = Operand.of(variable);
      }
    }
    Value value = Value.of(type, number, span).with(detail);
    Term.Root root = isCreation ? Term.Implicit.RECEIVER : Term.Implicit.RESULT;
    if (!type.isSized()
        && terms.stream()
            .noneMatch(
                term ->
                    term.root() == root
                        && (!term.fields().isEmpty() || term.aspect() != Term.Aspect.MEASURE))) {
      return value;
    }
    value = cx.contents.unnamed(value);
    Place size = cx.contents.size(value);
    Operand given = size == null ? null : defined(IntType.LENGTH);
    if (size != null && given != null) {
      cx.out.assign(size, given, span);
    } else {
      about(Term.RESULT, size);
    }
    return value;
  }

  /** The result, if a clause says what it equals. */
  private @Nullable Operand defined(IntType type) {
    Clause definition =
        contract.always().stream().filter(Returns::isDefinition).findFirst().orElse(null);
    boolean isOwn =
        definition != null
            && definition.right().terms().keySet().stream().noneMatch(Term::isOfResult);
    Operand sum =
        definition == null || !isOwn ? null : Clauses.operand(definition.right(), binding::atom);
    if (sum == null) {
      return null;
    } else if (sum.isConstant()) {
      return type.min() <= sum.constant() && sum.constant() <= type.max()
          ? Operand.of(sum.constant(), type.promoted())
          : null;
    } else if (sum.isVariable()
        && type.min() <= cx.numbers.variableOf(sum).min()
        && cx.numbers.variableOf(sum).max() <= type.max()) {
      return new Operand(sum.form(), 0, type.promoted());
    }
    // The method has returned, so the exact result fits its type.
    for (Condition fits :
        List.of(
            Condition.atMost(Operand.of(type.min()), sum),
            Condition.atMost(sum, Operand.of(type.max())))) {
      cx.out.add(new Instruction.Assume(fits, Instruction.Reason.KNOWN, span, true));
    }
    return sum.isVariable() && sum.type() == type.promoted() && type.bits() >= Integer.SIZE
        ? sum
        : cx.out.temporary(type, sum, span);
  }

  private Outcome answer(Instruction.Reason reason) {
    List<List<List<Instruction>>> ways = new ArrayList<>();
    assumed(contract.always(), Instruction.Reason.KNOWN, true).forEach(cx.out::add);
    for (int answer = 0; answer <= 1; answer++) {
      long value = answer;
      List<List<Clause>> cases =
          contract.cases().stream()
              .filter(
                  way ->
                      Stream.concat(contract.always().stream(), way.stream())
                          .noneMatch(clause -> clause.rulesOut(Term.RESULT, value)))
              .toList();
      ways.add(ways(cases, reason, answer == 1));
    }
    return new Outcome(Value.opaque(Type.Primitive.BOOLEAN, span), ways.get(1), ways.get(0));
  }

  private List<List<Instruction>> ways(
      List<List<Clause>> cases, Instruction.Reason reason, boolean outcome) {
    List<List<Instruction>> ways = new ArrayList<>();
    for (List<Clause> way : cases) {
      List<Instruction> steps = assumed(way, reason, outcome);
      if (steps.isEmpty()) {
        return List.of(steps);
      } else if (steps.stream().noneMatch(Returns::isImpossible)) {
        emptyNulls(way, steps);
        ways.add(steps);
      }
    }
    return ways;
  }

  private static boolean isImpossible(Instruction step) {
    if (!(step instanceof Instruction.Assume assume)
        || !step.operands().stream().allMatch(Operand::isConstant)) {
      return false;
    }
    Condition test = assume.condition();
    return !new Clause(
            Sum.of(test.left().constant()), test.relation(), Sum.of(test.right().constant()))
        .holds(term -> 0);
  }

  /**
   * The length of null means nothing, so a local that turns out to be null may as well have none.
   * That is what a helper such as {@code length(a)} answers for it, and so the cases join well.
   */
  private void emptyNulls(List<Clause> way, List<Instruction> steps) {
    for (Clause clause : way) {
      Term term = clause.terms().size() == 1 ? clause.terms().get(0) : Term.RESULT;
      Value value =
          term.aspect() == Term.Aspect.IS_NULL && term.isOld() && clause.rulesOut(term, 0)
              ? binding.valueOf(term)
              : null;
      Place local = value == null ? null : value.place();
      if (local != null
          && local.isLocal()
          && local.variable != null
          && local.variable.type() == IntType.LENGTH
          && cx.boundary.mayReplaceLength(local)) {
        steps.add(new Instruction.Havoc(local.variable, span));
        steps.add(
            new Instruction.Assume(
                Condition.equal(local.measure(), Operand.ZERO),
                Instruction.Reason.KNOWN,
                span,
                true));
      }
    }
  }

  private List<Instruction> assumed(
      List<Clause> clauses, Instruction.Reason reason, boolean outcome) {
    List<Instruction> steps = new ArrayList<>();
    for (Clause clause : clauses) {
      Instruction step = Clauses.assumed(clause, binding::atom, reason, outcome, span);
      Variable subject = subjectOf(clause);
      if (step != null) {
        steps.add(
            subject != null && step instanceof Instruction.Assume assume
                ? new Instruction.Refine(subject, assume)
                : step);
      }
    }
    return steps;
  }

  private @Nullable Variable subjectOf(Clause clause) {
    return clause.terms().stream()
        .map(subjects::get)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
