package dev.zonelens.basis;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;

/** Random numbers and sets for the property tests, and membership worked out independently. */
public final class Numbers {
  private static final List<Long> EDGES =
      List.of(
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          1L << 62,
          -(1L << 62),
          1L << 32,
          -(1L << 32),
          1L << 31,
          -(1L << 31),
          1L << 30,
          Long.MAX_VALUE / 3);

  private Numbers() {}

  public static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public static long small(Random random) {
    return random.nextInt(-4, 5);
  }

  /** A small number, or one at or next to a place where arithmetic overflows. */
  public static long extreme(Random random) {
    return random.nextBoolean() ? small(random) : pick(random, EDGES) + random.nextInt(-2, 3);
  }

  /** A non-empty set that holds the given number. */
  public static StridedInterval around(Random random, long member, boolean extreme) {
    long below = Math.min(member, extreme ? extreme(random) : member - random.nextInt(5));
    long above = Math.max(member, extreme ? extreme(random) : member + random.nextInt(5));
    long modulus =
        switch (random.nextInt(8)) {
          case 0 -> 0;
          case 1, 2 -> random.nextInt(2, 5);
          case 3 -> extreme ? extreme(random) : 1;
          default -> 1;
        };
    return StridedInterval.of(
        random.nextInt(3) == 0 ? Long.MIN_VALUE : below,
        random.nextInt(3) == 0 ? Long.MAX_VALUE : above,
        modulus,
        member);
  }

  public static boolean holds(StridedInterval set, BigInteger value) {
    BigInteger fromResidue = value.subtract(BigInteger.valueOf(set.residue()));
    return !set.isEmpty()
        && (!set.hasLo() || value.compareTo(BigInteger.valueOf(set.lo())) >= 0)
        && (!set.hasHi() || value.compareTo(BigInteger.valueOf(set.hi())) <= 0)
        && (set.isConstant() ? fromResidue : fromResidue.mod(BigInteger.valueOf(set.modulus())))
                .signum()
            == 0;
  }
}
