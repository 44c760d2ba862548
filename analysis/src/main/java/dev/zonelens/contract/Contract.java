package dev.zonelens.contract;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a call does.
 *
 * @param always what holds on each normal return
 * @param cases besides that, one of these holds in full; there is none if it never returns
 * @param effects what it may have changed when it returns, and {@code abrupt} when it throws
 * @param alias the path whose very object or value it returns, as a getter does
 */
public record Contract(
    List<Clause> always,
    List<List<Clause>> cases,
    Effects effects,
    Effects abrupt,
    @Nullable Term alias,
    Set<Trait> traits) {
  /** The cases of a call that may return, and has but one way to. */
  public static final List<List<Clause>> RETURNS = List.of(List.of());

  /** What a contract says besides its clauses. */
  public enum Trait {
    /** The result is an array or a collection of the JDK's that no other code has seen. */
    FRESH,

    /** It may throw to refuse its arguments. */
    REJECTS
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  public Stream<Clause> clauses() {
    return Stream.concat(always.stream(), cases.stream().flatMap(List::stream));
  }

  /** Every term of the clauses, and the alias. */
  public Set<Term> terms() {
    Set<Term> terms = new LinkedHashSet<>();
    clauses().forEach(clause -> terms.addAll(clause.terms()));
    if (alias != null) {
      terms.add(alias);
    }
    return terms;
  }
}
