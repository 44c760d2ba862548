package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Obligation;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.library.Model;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.pass.Forms;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Writes the checks, with their operands in the programmer's words. */
final class Checks {
  private final Translation cx;

  /** The precondition behind each check of a call. */
  final IdentityHashMap<Instruction.Require, Obligation> obligations = new IdentityHashMap<>();

  Checks(Translation cx) {
    this.cx = cx;
  }

  void arrayIndex(Value array, Value index, Span span) {
    Operand length = cx.numbers.measure(array, IntType.LENGTH);
    Operand position = cx.numbers.measure(index, IntType.INT);
    String text = cx.text(index.span());
    Requirement below =
        new Requirement(Requirement.Kind.BELOW, position, text, length, primary(array) + ".length");
    require(
        CheckKind.ARRAY_INDEX,
        Site.Certainty.EXACT,
        span,
        List.of(Requirement.notNegative(position, text), below));
  }

  void division(Operand divisor, Span divisorSpan, Site.Certainty certainty, Span span) {
    require(
        CheckKind.DIVISION,
        certainty,
        span,
        List.of(Requirement.notZero(divisor, cx.text(divisorSpan))));
  }

  void arraySize(List<Value> sizes, Span span) {
    List<Requirement> requirements =
        sizes.stream()
            .map(
                size ->
                    Requirement.notNegative(
                        cx.numbers.measure(size, IntType.INT), cx.text(size.span())))
            .toList();
    require(CheckKind.ARRAY_SIZE, Site.Certainty.EXACT, span, requirements);
  }

  /** A call that may be one of the JDK's checks, or some other method of the same name. */
  void unseen(Expr.Call call) {
    CheckKind kind = Forms.unseenCheckOf(call);
    if (kind != null) {
      require(kind, Site.Certainty.NONE, call.span(), List.of());
    }
  }

  /** What a library's method requires. */
  void model(Model model, Binding binding, Span span) {
    if (model.kind() != null) {
      Site.Certainty certainty =
          model.has(Model.Trait.LENIENT) ? Site.Certainty.EXPECTED : Site.Certainty.EXACT;
      require(model.kind(), certainty, span, requirements(model.requires(), binding));
    }
  }

  /** The preconditions of a method of the project. Each is tested on a way that leads nowhere. */
  void preconditions(
      List<Obligation> wanted, Site.Certainty certainty, Binding binding, Span span) {
    if (wanted.isEmpty()) {
      return;
    }
    require(CheckKind.PRECONDITION, certainty, span, List.of());
    for (Obligation obligation : wanted) {
      List<Requirement> requirements = requirements(obligation.needs(), binding);
      List<Instruction> unexcused =
          obligation.excuses().stream()
              .flatMap(excuse -> Clauses.assumed(excuse.negate(), binding::atom, span).stream())
              .toList();
      Label onward = new Label();
      cx.out.graph.fork(onward);
      unexcused.forEach(cx.out::add);
      Instruction.Require check = check(CheckKind.PRECONDITION, certainty, span, requirements);
      obligations.put(check, obligation);
      cx.out.add(check);
      cx.boundary.checked();
      cx.out.graph.stop();
      cx.out.graph.place(onward);
    }
  }

  private List<Requirement> requirements(List<Clause> clauses, Binding binding) {
    List<Requirement> requirements = new ArrayList<>();
    for (Clause clause : clauses) {
      Sum left = clause.left();
      Sum right = clause.right();
      Condition.Relation relation = clause.relation();
      boolean isFromZero = left.equals(Sum.of(0));
      Requirement.Kind kind =
          switch (relation) {
            case LESS -> isFromZero ? Requirement.Kind.POSITIVE : Requirement.Kind.BELOW;
            case AT_MOST -> isFromZero ? Requirement.Kind.NOT_NEGATIVE : Requirement.Kind.AT_MOST;
            case UNEQUAL -> Requirement.Kind.NOT_ZERO;
            case EQUAL ->
                throw new IllegalArgumentException("An equation cannot be required: " + clause);
          };
      Sum value = isFromZero ? right : left;
      Sum limit = isFromZero ? left : right;
      requirements.add(
          new Requirement(
              kind,
              binding.operand(value),
              value.text(binding::text),
              binding.operand(limit),
              limit.text(binding::text)));
    }
    return requirements;
  }

  private void require(
      CheckKind kind, Site.Certainty certainty, Span span, List<Requirement> requirements) {
    cx.out.mayThrow();
    Instruction.Require check = check(kind, certainty, span, requirements);
    cx.invariants.mayBeSeenUnless(check);
    cx.out.add(check);
    cx.boundary.checked();
  }

  private Instruction.Require check(
      CheckKind kind, Site.Certainty certainty, Span span, List<Requirement> requirements) {
    boolean isCaught =
        cx.frame.caught.stream()
            .anyMatch(
                type ->
                    type instanceof Type.Named named
                        && Site.exceptionsOf(kind).contains(named.id().qualifiedName()));
    return new Instruction.Require(
        new Site(kind, span, cx.text(span), certainty, isCaught), requirements);
  }

  /** A value's text, as it must be written before a dot. */
  String primary(Value value) {
    String text = cx.text(value.span());
    boolean isPrimary =
        (value.place() != null && !(value.place().step instanceof Place.Temporary))
            || !text.contains(" ")
            || text.startsWith("\"")
            || text.matches("[\\w.]+[(\\[].*[)\\]]");
    return isPrimary ? text : '(' + text + ')';
  }
}
