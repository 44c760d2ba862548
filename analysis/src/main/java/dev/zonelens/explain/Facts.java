package dev.zonelens.explain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.Constraint;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Transfer;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Probe;
import dev.zonelens.ir.Procedure;
import dev.zonelens.ir.Variable;
import dev.zonelens.linear.LinearForm;
import dev.zonelens.report.Fact;
import dev.zonelens.report.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the states at a procedure's probes say of the terms that can be named there. */
public final class Facts {
  /** Past this many facts in one procedure, the remaining probes get none. */
  private static final int MAX_FACTS = 200_000;

  private Facts() {}

  /** An observation for each probe, in source order. Without a solution nothing is known. */
  public static List<Observation> of(Procedure procedure, @Nullable Solution solution) {
    Map<Probe, List<Instruction.Observe>> copies = new LinkedHashMap<>();
    for (Instruction.Observe observe : procedure.instructions(Instruction.Observe.class)) {
      copies.computeIfAbsent(observe.probe(), probe -> new ArrayList<>(1)).add(observe);
    }
    List<Observation> observations = new ArrayList<>();
    int count = 0;
    for (List<Instruction.Observe> observes : copies.values()) {
      Probe probe = observes.get(0).probe();
      List<Fact> facts =
          solution == null || count > MAX_FACTS ? List.of() : factsAt(observes, solution);
      count += facts == null ? 0 : facts.size();
      observations.add(
          new Observation(
              probe.kind(),
              probe.span(),
              probe.subject(),
              probe.type(),
              facts != null,
              facts == null ? List.of() : facts));
    }
    observations.sort(Comparator.comparing(Observation::span));
    return observations;
  }

  /** Null if no run gets to any copy of the probe. */
  private static @Nullable List<Fact> factsAt(List<Instruction.Observe> copies, Solution solution) {
    Transfer transfer = solution.transfer();
    Set<Variable> terms = new LinkedHashSet<>(copies.get(0).terms().keySet());
    copies.forEach(copy -> terms.removeIf(term -> !canName(term, copy, solution)));
    String subject = copies.get(0).probe().subject();
    boolean needsSubject =
        !subject.isEmpty() && terms.stream().noneMatch(term -> term.name().equals(subject));
    Store joined = null;
    for (Instruction.Observe copy : copies) {
      for (Store store : solution.before(copy)) {
        Operand value = needsSubject ? copy.subject() : null;
        Store seen = value == null ? store : transfer.withSubject(store, value);
        joined = joined == null ? seen : joined.join(seen);
      }
    }
    if (joined == null || joined.isBottom()) {
      return null;
    }
    Map<Integer, String> names = new HashMap<>();
    List<Fact> facts = new ArrayList<>();
    for (Variable term : terms) {
      names.put(term.id(), term.name());
      addRange(facts, term.name(), joined.bounds(Affine.of(term.id())), term.type());
    }
    if (needsSubject) {
      names.put(transfer.subject(), subject);
      IntType type = IntType.valueOf(copies.get(0).probe().type().toUpperCase(Locale.ROOT));
      addRange(facts, subject, joined.bounds(Affine.of(transfer.subject())), type);
    }
    for (Constraint constraint : joined.state().constraints(names::containsKey)) {
      if (constraint.form().size() > 1) {
        facts.add(relation(constraint, names));
      }
    }
    return facts;
  }

  /** An element that was read once may be out of range by now, and then has no facts. */
  private static boolean canName(Variable term, Instruction.Observe observe, Solution solution) {
    List<Condition> existence = observe.terms().get(term);
    return existence != null
        && existence.stream()
            .allMatch(
                condition ->
                    solution.before(observe).stream()
                        .allMatch(store -> solution.transfer().proves(store, condition)));
  }

  private static void addRange(List<Fact> facts, String term, StridedInterval range, IntType type) {
    // An end that is only the type's limit, moved onto the stride, says nothing.
    StridedInterval free =
        StridedInterval.of(type.min(), type.max(), range.modulus(), range.residue());
    boolean hasMin = range.isConstant() || range.lo() > free.lo();
    boolean hasMax = range.isConstant() || range.hi() < free.hi();
    if (hasMin || hasMax || range.modulus() != 1) {
      facts.add(
          fact(Map.of(term, 1L), range, hasMin || (type.min() == 0 && range.hasLo()), hasMax));
    }
  }

  private static Fact relation(Constraint constraint, Map<Integer, String> names) {
    Map<String, Long> terms = new LinkedHashMap<>();
    LinearForm form = constraint.form();
    for (int term = 0; term < form.size(); term++) {
      terms.put(names.get(form.variable(term)), form.coefficient(term));
    }
    StridedInterval range = constraint.range();
    return fact(Collections.unmodifiableMap(terms), range, range.hasLo(), range.hasHi());
  }

  private static Fact fact(
      Map<String, Long> terms, StridedInterval range, boolean hasMin, boolean hasMax) {
    boolean isStrided = range.modulus() > 1;
    return new Fact(
        terms,
        hasMin ? OptionalLong.of(range.lo()) : OptionalLong.empty(),
        hasMax ? OptionalLong.of(range.hi()) : OptionalLong.empty(),
        isStrided ? range.modulus() : 1,
        isStrided ? range.residue() : 0);
  }
}
