package dev.zonelens.domain;

import dev.zonelens.basis.Numbers;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The concrete semantics that the domains abstract: explicit points, in exact arithmetic. */
record Valuations(List<List<Long>> points) {
  /** Every choice of one candidate for each variable. */
  static Valuations of(int count, IntFunction<List<Long>> candidates) {
    Valuations result = new Valuations(List.of(Collections.nCopies(count, 0L)));
    for (int x = 0; x < count; x++) {
      result = result.forget(x, candidates.apply(x));
    }
    return result;
  }

  static BigInteger evaluate(LinearForm form, List<Long> point) {
    BigInteger sum = BigInteger.ZERO;
    for (int term = 0; term < form.size(); term++) {
      BigInteger value = BigInteger.valueOf(point.get(form.variable(term)));
      sum = sum.add(value.multiply(BigInteger.valueOf(form.coefficient(term))));
    }
    return sum;
  }

  Valuations guard(LinearForm form, StridedInterval range) {
    return new Valuations(
        points.stream().filter(point -> Numbers.holds(range, evaluate(form, point))).toList());
  }

  /** Tries the given values for x, and those that the finite ends of the offset give. */
  Valuations assign(
      int x, LinearForm form, StridedInterval offset, StridedInterval limit, List<Long> tried) {
    List<List<Long>> results = new ArrayList<>();
    for (List<Long> point : points) {
      BigInteger base = evaluate(form, point);
      Stream.concat(
              tried.stream().map(BigInteger::valueOf),
              Stream.of(offset.lo(), offset.hi(), offset.residue())
                  .map(end -> base.add(BigInteger.valueOf(end)))
                  .flatMap(sum -> Stream.of(sum, BigInteger.valueOf(sum.intValue()))))
          .filter(value -> value.bitLength() < 64 && Numbers.holds(limit, value))
          .filter(value -> Numbers.holds(offset, value.subtract(base)))
          .forEach(value -> results.add(with(point, x, value.longValue())));
    }
    return distinct(results.stream());
  }

  Valuations forget(int x, List<Long> candidates) {
    return distinct(
        points.stream().flatMap(point -> candidates.stream().map(value -> with(point, x, value))));
  }

  Valuations union(Valuations other) {
    return distinct(Stream.concat(points.stream(), other.points.stream()));
  }

  Valuations intersection(Valuations other) {
    return distinct(points.stream().filter(new HashSet<>(other.points)::contains));
  }

  private static Valuations distinct(Stream<List<Long>> points) {
    return new Valuations(points.distinct().toList());
  }

  private static List<Long> with(List<Long> point, int x, long value) {
    List<Long> changed = new ArrayList<>(point);
    changed.set(x, value);
    return changed;
  }
}
