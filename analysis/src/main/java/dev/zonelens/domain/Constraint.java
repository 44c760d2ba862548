package dev.zonelens.domain;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;

/** Says that the value of a form lies in a range. */
public record Constraint(LinearForm form, StridedInterval range) {}
