package dev.zonelens.example;

import org.jspecify.annotations.Nullable;

/**
 * What the runs showed of one check.
 *
 * @param witness a misuse only for a check that was suspected
 * @param passes the runs that got through it
 * @param failures the runs that failed at it
 * @param lost the runs that could not be followed as far as it
 */
public record Finding(@Nullable Witness witness, int passes, int failures, int lost) {
  public static final Finding NONE = new Finding(null, 0, 0, 0);
}
