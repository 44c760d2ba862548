package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;

/** A kind of abstract state. {@link Domains} has the instances. */
public interface Domain {
  /**
   * The state that knows only that each variable {@code v} lies in {@code limits[v]}, as it always
   * will. States share the array, so it must not change afterwards.
   */
  AbstractState top(StridedInterval[] limits);
}
