package dev.zonelens.basis;

import dev.zonelens.basis.RationalCongruence.Coset;
import dev.zonelens.basis.RationalCongruence.Extreme;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A basis with some small elements and their meaning, for tests by enumeration.
 *
 * <p>Numbers are points of a grid: point k stands for k / {@code scale}. The grid is wide and fine
 * enough that if constraints made of the elements on three variables have a solution that puts a
 * difference on one of the {@link #probes}, they have one on the grid.
 *
 * @param radius the largest point of the grid
 * @param probeStep the distance between probes, in points
 */
public record Model<T>(
    String name,
    Basis<T> basis,
    List<T> elements,
    BiPredicate<T, Rational> meaning,
    Function<Rational, T> singleton,
    int scale,
    int radius,
    int probeStep) {

  /** Exact fractions are slow, and the same few elements come up again and again. */
  private static final Map<List<Object>, BitSet> MEMBERS = new ConcurrentHashMap<>();

  /** The bases of the paper's Theorem 12. */
  public static Stream<Model<?>> acceptable() {
    return Stream.of(
        of(IntegerBasis.CONSTANT),
        of(IntegerBasis.INTERVAL),
        of(IntegerBasis.CONGRUENCE),
        rationalIntervals(),
        rationalCongruences());
  }

  public static Stream<Model<?>> all() {
    return Stream.concat(acceptable(), Stream.of(of(IntegerBasis.INTERVAL_CONGRUENCE)));
  }

  public static Model<StridedInterval> of(IntegerBasis basis) {
    List<Long> ends = List.of(Long.MIN_VALUE, -2L, -1L, 0L, 1L, 3L, Long.MAX_VALUE);
    List<StridedInterval> sets = new ArrayList<>();
    for (long lo : ends.subList(0, ends.size() - 1)) {
      for (long hi : ends.subList(1, ends.size())) {
        for (int modulus : List.of(1, 2, 3, 4, 6)) {
          for (int residue = 0; residue < modulus; residue++) {
            sets.add(basis.approximate(StridedInterval.of(lo, hi, modulus, residue)));
          }
        }
      }
    }
    return new Model<>(
        basis.name(),
        basis,
        sets.stream()
            .filter(set -> !set.isConstant() || Math.abs(set.lo()) <= 3)
            .distinct()
            .toList(),
        (set, value) -> Numbers.holds(set, value.numerator()),
        value -> basis.approximate(StridedInterval.of(value.numerator().longValueExact())),
        1,
        30,
        1);
  }

  private static Model<RationalInterval> rationalIntervals() {
    List<RationalInterval> floors = new ArrayList<>(List.of(RationalInterval.ALL));
    List<RationalInterval> ceilings = new ArrayList<>(floors);
    for (int half = -1; half <= 1; half++) {
      Rational limit = Rational.of(half, 2);
      floors.addAll(List.of(RationalInterval.atLeast(limit), RationalInterval.above(limit)));
      ceilings.addAll(List.of(RationalInterval.atMost(limit), RationalInterval.below(limit)));
    }
    return new Model<>(
        "rational intervals",
        RationalInterval.BASIS,
        floors.stream().flatMap(floor -> ceilings.stream().map(floor::meet)).distinct().toList(),
        (set, value) -> admits(set.upper(), value) && admits(set.negated(), value.negate()),
        value -> RationalInterval.atLeast(value).meet(RationalInterval.atMost(value)),
        16,
        48,
        4);
  }

  private static boolean admits(RationalInterval.Bound bound, Rational value) {
    return bound.limit() == null || value.compareTo(bound.limit()) < (bound.strict() ? 0 : 1);
  }

  private static Model<RationalCongruence> rationalCongruences() {
    List<RationalCongruence> sets = new ArrayList<>(List.of(Extreme.values()));
    for (int sixths : List.of(0, 2, 3, 4, 6, 12)) {
      for (int residue = -2; residue <= 3; residue++) {
        sets.add(new Coset(Rational.of(sixths, 6), Rational.of(residue, 6)));
      }
    }
    return new Model<>(
        "rational congruences",
        RationalCongruence.BASIS,
        sets.stream().distinct().toList(),
        (set, value) -> set instanceof Coset coset ? isMember(coset, value) : set == Extreme.ALL,
        value -> new Coset(Rational.ZERO, value),
        12,
        60,
        1);
  }

  private static boolean isMember(Coset coset, Rational value) {
    Rational gap = value.minus(coset.residue());
    BigInteger step = coset.modulus().numerator().multiply(gap.denominator());
    BigInteger distance = gap.numerator().multiply(coset.modulus().denominator());
    return (step.signum() == 0 ? distance : distance.mod(step)).signum() == 0;
  }

  public Rational number(int point) {
    return Rational.of(point, scale);
  }

  public boolean holds(T element, int point) {
    return meaning.test(element, number(point));
  }

  /** Points near 0, where the grid's edge hides no solution. */
  public int[] probes() {
    return IntStream.rangeClosed(-radius / 3, radius / 3).filter(k -> k % probeStep == 0).toArray();
  }

  /**
   * The members up to twice the radius, which is as far as two points can be apart. Bit 0 is the
   * least point.
   */
  public BitSet members(T element) {
    return (BitSet)
        MEMBERS.computeIfAbsent(List.of(name, element), key -> enumerate(element)).clone();
  }

  private BitSet enumerate(T element) {
    BitSet members = new BitSet();
    for (int point = -2 * radius; point <= 2 * radius; point++) {
      members.set(point + 2 * radius, holds(element, point));
    }
    return members;
  }

  @Override
  public String toString() {
    return name;
  }
}
