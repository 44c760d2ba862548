package dev.zonelens.domain;

import dev.zonelens.basis.Basis;
import dev.zonelens.basis.StridedInterval;

/** Bit 0 of an element allows the even numbers, and bit 1 the odd ones. */
final class Parity implements Basis<Integer> {
  @Override
  public Integer top() {
    return 0b11;
  }

  @Override
  public Integer approximate(StridedInterval set) {
    return set.isEmpty() ? 0 : set.modulus() % 2 == 0 ? 1 << (set.residue() & 1) : 0b11;
  }

  @Override
  public StridedInterval integers(Integer element) {
    return element == 0
        ? StridedInterval.EMPTY
        : StridedInterval.congruent(element == 0b11 ? 1 : 2, element >> 1);
  }

  @Override
  public boolean isBottom(Integer element) {
    return element == 0;
  }

  @Override
  public boolean includes(Integer outer, Integer inner) {
    return (inner & ~outer) == 0;
  }

  @Override
  public Integer meet(Integer a, Integer b) {
    return a & b;
  }

  @Override
  public Integer join(Integer a, Integer b) {
    return a | b;
  }

  @Override
  public Integer plus(Integer a, Integer b) {
    return approximate(integers(a).plus(integers(b)));
  }

  @Override
  public Integer negate(Integer element) {
    return element;
  }
}
