package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Context;
import dev.zonelens.explain.Judgement;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.query.Queries;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the other code that a member's proofs rest on: what was assumed of the values they use. */
final class Supports {
  private static final int MAX_VARIABLES = 16;
  private static final int MAX_SUPPORTS = 3;

  private record Assumed(Judgement.Support support, List<Integer> variables) {}

  private final Map<Integer, Set<Integer>> sources = new HashMap<>();
  private final Map<Site, Set<Integer>> checked = new HashMap<>();
  private final List<Assumed> assumed = new ArrayList<>();

  Supports(Queries queries, Lowered code, Context context, Graph graph) {
    Map<Span, Judgement.Support> calls = new HashMap<>();
    for (Expr.Invocation call : code.usage().calls()) {
      Context.Target target = code.usage().targetOf(call, context::factsOf);
      MemberId callee =
          target == null || !context.contracts().containsKey(target)
              ? null
              : CallGraph.memberOf(queries, target);
      if (callee != null && call.callee().dispatch() != Callee.Dispatch.INITIALISER) {
        String name = callee.isConstructor() ? callee.owner().simpleName() : callee.name();
        calls.put(
            call.span(),
            new Judgement.Support(
                call.span(), callee, "this rests on what '" + name + "' ensures"));
      }
    }
    for (Instruction step :
        calls.isEmpty() && graph.recalled().isEmpty()
            ? List.<Instruction>of()
            : graph.procedure().instructions(Instruction.class)) {
      List<Integer> read =
          step.operands().stream()
              .flatMapToInt(operand -> Arrays.stream(operand.form().variables()))
              .boxed()
              .toList();
      Instruction.Assume assumption =
          step instanceof Instruction.Refine refine
              ? refine.assumption()
              : step instanceof Instruction.Assume plain ? plain : null;
      if (step instanceof Instruction.Require check) {
        checked.computeIfAbsent(check.site(), site -> new HashSet<>()).addAll(read);
      } else if (step instanceof Instruction.Definition definition) {
        sources.computeIfAbsent(definition.target().id(), id -> new HashSet<>()).addAll(read);
      } else if (assumption != null && calls.containsKey(assumption.span())) {
        assumed.add(new Assumed(calls.get(assumption.span()), read));
      } else if (assumption != null && graph.recalled().containsKey(assumption)) {
        invariant(queries, graph.recalled().get(assumption), assumption.span())
            .ifPresent(support -> assumed.add(new Assumed(support, read)));
      }
    }
  }

  private static Optional<Judgement.Support> invariant(Queries queries, Field field, Span from) {
    ClassId owner = field.id().owner();
    return Code.mentioning(queries, owner, field.name()).stream()
        .filter(member -> member.owner().equals(owner))
        .findFirst()
        .map(
            member ->
                new Judgement.Support(
                    from, member, "this rests on the invariant of '" + owner.simpleName() + "'"));
  }

  Judgement addTo(Judgement judged) {
    if (judged.check().verdict() != Verdict.SAFE || assumed.isEmpty()) {
      return judged;
    }
    Set<Integer> used = new HashSet<>();
    Deque<Integer> pending = new ArrayDeque<>(checked.getOrDefault(judged.site(), Set.of()));
    while (!pending.isEmpty() && used.size() < MAX_VARIABLES) {
      int id = pending.remove();
      pending.addAll(used.add(id) ? sources.getOrDefault(id, Set.of()) : Set.of());
    }
    Set<String> said = new HashSet<>();
    Span site = judged.site().span();
    return judged.restingOn(
        assumed.stream()
            .filter(
                known ->
                    known.support.from().end() <= site.end()
                        && !known.support.from().equals(site)
                        && !Collections.disjoint(known.variables, used))
            .map(Assumed::support)
            .filter(support -> said.add(support.message()))
            .limit(MAX_SUPPORTS)
            .toList());
  }

  /** Links to the callers of a private member, whose arguments prove a check. */
  static List<Judgement.Support> ofCallers(List<MemberId> callers, Span name) {
    return callers.stream()
        .limit(MAX_SUPPORTS)
        .map(
            caller ->
                new Judgement.Support(
                    name,
                    caller,
                    "this rests on what '"
                        + (caller.isConstructor() ? caller.owner().simpleName() : caller.name())
                        + "' passes"))
        .toList();
  }
}
