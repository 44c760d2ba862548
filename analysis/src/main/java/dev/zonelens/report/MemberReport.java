package dev.zonelens.report;

import dev.zonelens.text.Span;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The results for one method, constructor, initialiser, field or enum constant, including the
 * lambdas and local classes inside it.
 */
public interface MemberReport {
  /** Its name with those of the enclosing types: {@code Outer.Inner.sum}. */
  String name();

  /** The whole declaration. */
  Span span();

  /** The declared name, or the first token of an initialiser. */
  Span nameSpan();

  /** Every check, in source order. */
  List<Check> checks();

  /** What holds when each statement starts, in source order. Worked out when first asked for. */
  List<Observation> invariants();

  /** The observations whose kind and span pass the filter, in source order. Thread-safe. */
  List<Observation> observations(BiPredicate<Observation.Kind, Span> filter);

  /**
   * The same, but cheaper: the facts need only be about some of the terms. Thread-safe.
   *
   * @param terms whether a term is of interest at the place with a span
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  default List<Observation> observations(
      BiPredicate<Observation.Kind, Span> filter,
      BiPredicate<Span, String> terms,
      BooleanSupplier cancelled) {
    return observations(filter);
  }

  /** The contract of a method or constructor that has a body. Thread-safe. */
  default @Nullable MethodContract contract() {
    return null;
  }

  /** The contract of the project's method whose name is called at an offset. Thread-safe. */
  default @Nullable MethodContract contractCalledAt(int offset) {
    return null;
  }

  /** What its class's invariant says of the field that is named at an offset. Thread-safe. */
  default List<Fact> fieldInvariantAt(int offset) {
    return List.of();
  }
}
