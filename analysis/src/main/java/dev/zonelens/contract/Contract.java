package dev.zonelens.contract;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a call does.
 *
 * @param always what holds on each normal return
 * @param cases besides that, one of these holds in full; there is none if it never returns
 * @param effects what it may have changed when it returns, and {@code abrupt} when it throws
 * @param alias the path whose very object or value it returns, as a getter does
 * @param terms every term of the clauses, and the alias
 */
public record Contract(
    List<Clause> always,
    List<List<Clause>> cases,
    Effects effects,
    Effects abrupt,
    @Nullable Term alias,
    Set<Trait> traits,
    Set<Term> terms) {
  /** The cases of a call that may return, and has but one way to. */
  public static final List<List<Clause>> RETURNS = List.of(List.of());

  /** What a contract says besides its clauses. */
  public enum Trait {
    /** The result is an array or a collection of the JDK's that no other code has seen. */
    FRESH,

    /** It may throw to refuse its arguments. */
    REJECTS
  }

  public Contract(
      List<Clause> always,
      List<List<Clause>> cases,
      Effects effects,
      Effects abrupt,
      @Nullable Term alias,
      Set<Trait> traits) {
    this(always, cases, effects, abrupt, alias, traits, termsOf(always, cases, alias));
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  private static Set<Term> termsOf(
      List<Clause> always, List<List<Clause>> cases, @Nullable Term alias) {
    Set<Term> terms = new LinkedHashSet<>();
    always.forEach(clause -> terms.addAll(clause.terms()));
    cases.forEach(way -> way.forEach(clause -> terms.addAll(clause.terms())));
    if (alias != null) {
      terms.add(alias);
    }
    return terms.isEmpty() ? Set.of() : terms;
  }
}
