package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Effects;
import dev.zonelens.contract.Obligation;
import dev.zonelens.contract.Term;
import dev.zonelens.engine.Store;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.query.Queries;
import dev.zonelens.report.Fact;
import dev.zonelens.report.Location;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Precondition;
import dev.zonelens.report.facts.FactWording;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts contracts and invariants in the terms of the public report. */
public final class ContractReports {
  private ContractReports() {}

  /** The contract of a method or constructor, declared at a place; null if it has no code. */
  public static @Nullable MethodContract of(
      Queries queries, MemberId id, String name, Location declaration) {
    Lowered code = Code.lowered(queries, id);
    if (code == null || code.routine().body().kind() == Body.Kind.INITIALISER) {
      return null;
    }
    TermNames names = new TermNames(queries, code);
    List<Precondition> requires =
        preconditions(queries.get(new Assessments.ObligationsOf(id)), names);
    Contract contract = Summaries.of(queries, id, Budgets.TANGLED_DEPTH);
    if (contract == null) {
      return new MethodContract(name, declaration, requires, List.of(List.of()), "", null);
    }
    List<List<Fact>> outcomes =
        contract.cases().stream()
            .map(
                way ->
                    factsOf(
                        Stream.concat(contract.always().stream(), way.stream())
                            .filter(clause -> !clause.mentions(term -> !names.isWritable(term)))
                            .toList(),
                        names::timed))
            .toList();
    Effects effects = contract.effects().and(contract.abrupt());
    List<String> writes =
        Stream.concat(effects.ownFields().stream(), effects.fields().stream())
            .map(FieldId::name)
            .distinct()
            .sorted()
            .toList();
    return new MethodContract(
        name,
        declaration,
        requires,
        outcomes,
        returns(contract, names),
        effects.isUnknown() ? null : writes);
  }

  /** Those with the same excuses read as one. */
  private static List<Precondition> preconditions(List<Obligation> obligations, TermNames names) {
    Map<List<Clause>, Set<Clause>> byExcuses = new LinkedHashMap<>();
    obligations.forEach(
        obligation ->
            byExcuses
                .computeIfAbsent(obligation.excuses(), key -> new LinkedHashSet<>())
                .addAll(obligation.needs()));
    List<Precondition> preconditions = new ArrayList<>();
    byExcuses.forEach(
        (excuses, all) -> {
          List<Clause> needs = essential(all, names::measureOf);
          String unless =
              excuses.stream()
                  .map(excuse -> words(List.of(excuse), names::plain, names))
                  .collect(Collectors.joining(" or "));
          preconditions.add(
              new Precondition(
                  factsOf(needs, names::plain),
                  factsOf(excuses, names::plain),
                  words(needs, names::plain, names) + (unless.isEmpty() ? "" : " unless " + unless),
                  names.java(needs, excuses)));
        });
    return preconditions;
  }

  /** The clauses that the others do not imply. */
  private static List<Clause> essential(
      Collection<Clause> clauses, Function<Term, @Nullable IntType> types) {
    ClauseSpace space = new ClauseSpace(clauses, types);
    List<Clause> kept = new ArrayList<>(clauses);
    for (int i = kept.size() - 1; i >= 0; i--) {
      Clause clause = kept.remove(i);
      Store others = space.stateOf(kept);
      if (others.isBottom() || !space.implies(others, clause)) {
        kept.add(i, clause);
      }
    }
    return kept;
  }

  private static String returns(Contract contract, TermNames names) {
    if (contract.cases().isEmpty()) {
      return "never";
    }
    Set<Term> changed =
        contract.terms().stream().filter(term -> !term.isOld()).collect(Collectors.toSet());
    Function<Term, String> spoken =
        term ->
            (changed.contains(term.at(false)) && term.isOld() ? "old " : "")
                + names.plain(term).replace("\\result", "result").replace("this.", "");
    // A wide gap between two terms only echoes the limits of a type.
    Predicate<Clause> isTelling =
        clause ->
            !clause.mentions(term -> !names.isWritable(term))
                && !clause.mentions(
                    term ->
                        names.measureOf(term) == IntType.BOOLEAN
                            && (clause.terms().size() > 1
                                || (term.aspect() == Term.Aspect.IS_NULL
                                    && clause.rulesOut(term, 1))))
                && Math.abs(clause.right().constant() - clause.left().constant())
                    < (clause.terms().size() > 1 ? Byte.MAX_VALUE : Projection.REMOTE);
    List<String> parts = new ArrayList<>();
    // What it says of its arguments alone is worth reading only where that is all that it is for.
    boolean isGuard = contract.has(Contract.Trait.REJECTS) && changed.isEmpty();
    List<Clause> always = contract.always().stream().filter(isTelling).toList();
    List<Clause> news =
        essential(always, names::measureOf).stream()
            .filter(clause -> clause.mentions(changed::contains) && names.flag(clause) == null)
            .toList();
    if (!news.isEmpty() || (isGuard && !always.isEmpty())) {
      parts.add(
          isGuard
              ? "only if " + words(essential(always, names::measureOf), spoken, names)
              : words(news, spoken, names));
    }
    for (int answer = 1; answer >= 0 && names.measureOf(Term.RESULT) == IntType.BOOLEAN; answer--) {
      long value = answer;
      List<String> ways =
          contract.cases().stream()
              .filter(way -> way.stream().noneMatch(clause -> clause.rulesOut(Term.RESULT, value)))
              .map(
                  way ->
                      way.stream()
                          .filter(isTelling)
                          .filter(clause -> !clause.mentions(Term.RESULT::equals))
                          .toList())
              .map(way -> words(essential(way, names::measureOf), spoken, names))
              .toList();
      if (!ways.isEmpty() && !ways.contains("")) {
        parts.add((answer == 1) + " only if " + String.join(" or ", ways));
      }
    }
    return String.join("; ", parts);
  }

  private static String words(
      List<Clause> clauses, Function<Term, String> spoken, TermNames names) {
    List<String> phrases =
        new ArrayList<>(
            FactWording.phrases(
                factsOf(
                    clauses.stream().filter(clause -> names.flag(clause) == null).toList(),
                    spoken)));
    for (Clause clause : clauses) {
      if (names.flag(clause) != null) {
        phrases.add(Objects.requireNonNull(names.flag(clause)));
      } else if (clause.relation() == Condition.Relation.UNEQUAL) {
        phrases.add(clause.left().text(spoken) + " ≠ " + clause.right().text(spoken));
      }
    }
    return String.join(", ", phrases);
  }

  /** The invariant of a class, or only the part of it that speaks of a field. */
  public static List<Fact> invariantOf(Queries queries, ClassId id, @Nullable String field) {
    List<Clause> named =
        ClassInvariants.of(queries, id).clauses().stream()
            .filter(clause -> !clause.mentions(term -> term.aspect() != Term.Aspect.MEASURE))
            .toList();
    List<Clause> chosen =
        essential(named, term -> TermTypes.measureOf(term.fields().get(0).type(), term.aspect()))
            .stream()
            .filter(
                clause ->
                    field == null
                        || clause.mentions(term -> term.fields().get(0).name().equals(field)))
            .toList();
    return factsOf(
        chosen,
        term -> "this." + term.fields().get(0).name() + term.fields().get(0).type().sizeSuffix());
  }

  /** A fact cannot say that two sums differ, so such a clause is left out. */
  private static List<Fact> factsOf(List<Clause> clauses, Function<Term, String> names) {
    List<Fact> facts = new ArrayList<>();
    for (Clause clause : clauses) {
      // The terms go on the side that has any, so that a lone one keeps a coefficient of 1.
      long sign = clause.left().isConstant() ? -1 : 1;
      Map<String, Long> terms = new LinkedHashMap<>();
      clause
          .left()
          .terms()
          .forEach((term, factor) -> terms.merge(names.apply(term), sign * factor, Long::sum));
      clause
          .right()
          .terms()
          .forEach((term, factor) -> terms.merge(names.apply(term), -sign * factor, Long::sum));
      long gap = clause.relation() == Condition.Relation.LESS ? 1 : 0;
      long limit = sign * (clause.right().constant() - clause.left().constant() - gap);
      OptionalLong bound = OptionalLong.of(limit);
      OptionalLong none = OptionalLong.empty();
      if (clause.modulus() > 1) {
        facts.add(
            new Fact(terms, none, none, clause.modulus(), Math.floorMod(limit, clause.modulus())));
      } else if (clause.relation() != Condition.Relation.UNEQUAL) {
        facts.add(
            new Fact(
                terms,
                clause.isEquation() || sign < 0 ? bound : none,
                clause.isEquation() || sign > 0 ? bound : none,
                1,
                0));
      }
    }
    return facts;
  }

  /** The member whose name a call has at an offset of a member's text, if it is in source. */
  public static @Nullable MemberId calledAt(Queries queries, MemberId id, int offset) {
    Lowered code = Code.lowered(queries, id);
    MemberId found = null;
    for (Expr.Invocation invocation :
        code == null ? List.<Expr.Invocation>of() : code.usage().calls()) {
      Span whole = invocation.span();
      Span name =
          invocation instanceof Expr.Call call
              ? call.nameSpan()
              : new Span(
                  whole.start(),
                  Objects.requireNonNull(code).routine().text().indexOf('(', whole.start()));
      found = name.contains(offset) ? invocation.callee().method() : found;
    }
    return found;
  }

  /** The field whose name stands at an offset of a member's text, if any. */
  public static @Nullable FieldId fieldAt(Queries queries, MemberId id, int offset) {
    Routine routine = Code.routine(queries, id);
    ClassOutline outline = Code.outline(queries, id.owner());
    if (routine == null || outline == null) {
      return null;
    }
    List<FieldId> found = new ArrayList<>();
    routine
        .body()
        .walk(
            node -> {
              if (node instanceof Expr.FieldAccess access
                  && node.span().contains(offset)
                  && offset >= node.span().end() - access.field().name().length()) {
                found.add(access.field().id());
              }
            });
    // A declaration with no initialiser has no code.
    for (Field field :
        routine.body().kind() == Body.Kind.INITIALISER ? outline.fields() : List.<Field>of()) {
      Matcher name =
          Pattern.compile("(?<![\\w$.])" + Pattern.quote(field.name()) + "(?=\\s*[,;\\[])")
              .matcher(routine.text());
      if (name.results().anyMatch(match -> match.start() <= offset && offset < match.end())) {
        found.add(field.id());
      }
    }
    return found.isEmpty() ? null : found.get(0);
  }
}
