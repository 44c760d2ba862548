package dev.zonelens.java.repair;

import dev.zonelens.report.Fact;
import dev.zonelens.report.Precondition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The calls of {@code Objects.checkIndex} and its kin that test parts of some preconditions. */
final class IndexChecks {
  /** The bounds that are needed with no excuse, each as a sum that must not be negative. */
  private final Set<Sum> needed = new LinkedHashSet<>();

  private final Set<Sum> tested = new HashSet<>();
  private final List<String> calls = new ArrayList<>();

  IndexChecks(List<Precondition> requires, Predicate<String> isInt) {
    requires.stream().filter(IndexChecks::isPlain).forEach(plain -> needed.addAll(bounds(plain)));
    List<String> terms =
        needed.stream()
            .flatMap(bound -> bound.terms().keySet().stream())
            .distinct()
            .filter(isInt)
            .sorted()
            .toList();
    for (String a : terms) {
      for (String limit : terms) {
        Sum from = Sum.of(a);
        Sum length = Sum.of(limit);
        add(
            "checkIndex(%s, %s)".formatted(a, limit),
            List.of(from, length.minus(from).plus(-1)),
            List.of(length.plus(-1)));
        for (String b : terms) {
          Sum other = Sum.of(b);
          List<Sum> implied = List.of(other, length.minus(from), length.minus(other));
          add(
              "checkFromToIndex(%s, %s, %s)".formatted(a, b, limit),
              List.of(from, other.minus(from), length.minus(other)),
              implied);
          if (!a.equals(b) && isOffset(a, b, requires)) {
            add(
                "checkFromIndexSize(%s, %s, %s)".formatted(a, b, limit),
                List.of(from, other, length.minus(from).minus(other)),
                implied);
          }
        }
      }
    }
  }

  List<String> calls() {
    return calls;
  }

  /** Whether the calls test all of a precondition. */
  boolean cover(Precondition precondition) {
    return isPlain(precondition) && tested.containsAll(bounds(precondition));
  }

  /** A call fits if all that it tests is needed, so that it refuses no input that was allowed. */
  private void add(String call, List<Sum> tests, List<Sum> implied) {
    if (needed.containsAll(tests) && !tested.containsAll(tests)) {
      calls.add(call);
      tested.addAll(tests);
      tested.addAll(implied);
    }
  }

  /** The test is the same either way round; the offset is the one that is named first. */
  private static boolean isOffset(String one, String other, List<Precondition> requires) {
    return requires.stream()
        .flatMap(precondition -> precondition.needs().stream())
        .flatMap(fact -> fact.terms().keySet().stream())
        .filter(term -> term.equals(one) || term.equals(other))
        .findFirst()
        .equals(Optional.of(one));
  }

  private static boolean isPlain(Precondition precondition) {
    return precondition.excuses().isEmpty()
        && !precondition.needs().isEmpty()
        && precondition.needs().stream().allMatch(fact -> fact.modulus() == 1);
  }

  private static List<Sum> bounds(Precondition precondition) {
    List<Sum> bounds = new ArrayList<>();
    for (Fact fact : precondition.needs()) {
      Sum sum = new Sum(fact.terms(), 0);
      fact.min().ifPresent(min -> bounds.add(sum.plus(-min)));
      fact.max().ifPresent(max -> bounds.add(Sum.of(max).minus(sum)));
    }
    return bounds;
  }
}
