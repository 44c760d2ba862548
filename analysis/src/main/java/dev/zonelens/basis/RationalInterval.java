package dev.zonelens.basis;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An interval of ℚ, each end of which is included, excluded or missing.
 *
 * @param negated the upper bound of −x, so that both ends follow the same rules
 * @param upper the upper bound of x
 */
public record RationalInterval(Bound negated, Bound upper) {
  public static final RationalInterval ALL = new RationalInterval(Bound.NONE, Bound.NONE);
  public static final RationalInterval EMPTY = below(Rational.ZERO).meet(above(Rational.ZERO));

  /** The paper's basis of intervals with strict and non-strict bounds. It is acceptable. */
  public static final Basis<RationalInterval> BASIS = new Operations();

  /** {@code x < limit} or {@code x ≤ limit}; with no limit, no constraint. */
  public record Bound(@Nullable Rational limit, boolean strict) {
    static final Bound NONE = new Bound(null, false);

    boolean implies(Bound other) {
      if (limit == null || other.limit == null) {
        return other.limit == null;
      }
      int order = limit.compareTo(other.limit);
      return order < 0 || (order == 0 && (strict || !other.strict));
    }

    Bound and(Bound other) {
      return implies(other) ? this : other;
    }

    Bound or(Bound other) {
      return implies(other) ? other : this;
    }

    Bound plus(Bound other) {
      return limit == null || other.limit == null
          ? NONE
          : new Bound(limit.plus(other.limit), strict || other.strict);
    }

    Bound widen(Bound next) {
      return next.implies(this) ? this : NONE;
    }

    /** The integers that the bound lets through. */
    StridedInterval integers() {
      if (limit == null) {
        return StridedInterval.ALL;
      }
      BigInteger last =
          limit.floor().subtract(BigInteger.valueOf(strict && limit.isInteger() ? 1 : 0));
      return StridedInterval.atMost(StridedInterval.saturate(last));
    }
  }

  /** Gives every empty interval the same two bounds, so that equal sets are equal records. */
  public RationalInterval {
    Bound negative = new Bound(Rational.ZERO, true);
    if (negated.plus(upper).implies(negative)) {
      negated = negative;
      upper = negative;
    }
  }

  public static RationalInterval atMost(Rational limit) {
    return new RationalInterval(Bound.NONE, new Bound(limit, false));
  }

  public static RationalInterval below(Rational limit) {
    return new RationalInterval(Bound.NONE, new Bound(limit, true));
  }

  public static RationalInterval atLeast(Rational limit) {
    return atMost(limit.negate()).negate();
  }

  public static RationalInterval above(Rational limit) {
    return below(limit.negate()).negate();
  }

  public RationalInterval meet(RationalInterval other) {
    return new RationalInterval(negated.and(other.negated), upper.and(other.upper));
  }

  private RationalInterval negate() {
    return new RationalInterval(/* negated= */ upper, /* upper= */ negated);
  }

  private static final class Operations implements Basis<RationalInterval> {
    @Override
    public RationalInterval top() {
      return ALL;
    }

    @Override
    public RationalInterval approximate(StridedInterval set) {
      RationalInterval from = set.hasLo() ? atLeast(Rational.of(set.lo())) : ALL;
      return set.hasHi() ? from.meet(atMost(Rational.of(set.hi()))) : from;
    }

    @Override
    public StridedInterval integers(RationalInterval element) {
      return element.upper.integers().meet(element.negated.integers().negate());
    }

    @Override
    public boolean isBottom(RationalInterval element) {
      return element.equals(EMPTY);
    }

    @Override
    public boolean includes(RationalInterval outer, RationalInterval inner) {
      return outer.meet(inner).equals(inner);
    }

    @Override
    public RationalInterval meet(RationalInterval a, RationalInterval b) {
      return a.meet(b);
    }

    @Override
    public RationalInterval join(RationalInterval a, RationalInterval b) {
      if (isBottom(a) || isBottom(b)) {
        return isBottom(a) ? b : a;
      }
      return new RationalInterval(a.negated.or(b.negated), a.upper.or(b.upper));
    }

    @Override
    public RationalInterval plus(RationalInterval a, RationalInterval b) {
      return isBottom(a) || isBottom(b)
          ? EMPTY
          : new RationalInterval(a.negated.plus(b.negated), a.upper.plus(b.upper));
    }

    @Override
    public RationalInterval negate(RationalInterval element) {
      return element.negate();
    }

    /** The paper's widening: a bound that grows is dropped at once. */
    @Override
    public RationalInterval widen(
        RationalInterval previous, RationalInterval next, long[] thresholds) {
      RationalInterval both = join(previous, next);
      return isBottom(previous)
          ? next
          : new RationalInterval(
              previous.negated.widen(both.negated), previous.upper.widen(both.upper));
    }
  }
}
