package dev.zonelens.basis;

/**
 * The paper's bases on ℤ. Each is a family of strided intervals, so it is defined by how it rounds
 * one up into the family.
 */
public enum IntegerBasis implements Basis<StridedInterval> {
  /** Nothing, one value, or everything. */
  CONSTANT,
  /** [a, b], where either end may be missing. */
  INTERVAL,
  /** aℤ + b. */
  CONGRUENCE,
  /** The reduced product of the last two: the only one of the four that is not acceptable. */
  INTERVAL_CONGRUENCE;

  @Override
  public StridedInterval approximate(StridedInterval set) {
    if (set.isEmpty() || set.isConstant()) {
      return set;
    }
    return switch (this) {
      case CONSTANT -> StridedInterval.ALL;
      case INTERVAL -> set.modulus() == 1 ? set : StridedInterval.between(set.lo(), set.hi());
      case CONGRUENCE -> StridedInterval.congruent(set.modulus(), set.residue());
      case INTERVAL_CONGRUENCE -> set;
    };
  }

  @Override
  public StridedInterval top() {
    return StridedInterval.ALL;
  }

  @Override
  public StridedInterval integers(StridedInterval element) {
    return element;
  }

  @Override
  public boolean isBottom(StridedInterval element) {
    return element.isEmpty();
  }

  @Override
  public boolean includes(StridedInterval outer, StridedInterval inner) {
    return outer.includes(inner);
  }

  @Override
  public StridedInterval meet(StridedInterval a, StridedInterval b) {
    return approximate(a.meet(b));
  }

  @Override
  public StridedInterval join(StridedInterval a, StridedInterval b) {
    return approximate(a.join(b));
  }

  @Override
  public StridedInterval plus(StridedInterval a, StridedInterval b) {
    return approximate(a.plus(b));
  }

  @Override
  public StridedInterval negate(StridedInterval element) {
    return approximate(element.negate());
  }

  @Override
  public StridedInterval widen(StridedInterval previous, StridedInterval next, long[] thresholds) {
    return switch (this) {
      case CONSTANT, CONGRUENCE -> join(previous, next);
      case INTERVAL, INTERVAL_CONGRUENCE ->
          approximate(previous.widen(join(previous, next), thresholds));
    };
  }
}
