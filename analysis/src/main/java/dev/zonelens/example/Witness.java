package dev.zonelens.example;

import dev.zonelens.example.run.Frame;
import dev.zonelens.example.trace.Failure;
import dev.zonelens.report.Example;
import org.jspecify.annotations.Nullable;

/**
 * A run that fails at a check.
 *
 * @param example null if the run needs data from outside, or no other class could make it
 * @param frame the run of the check's own member
 * @param isMisuse whether its input is not ordinary, or it is for the script to prevent the failure
 */
public record Witness(@Nullable Example example, Failure failure, Frame frame, boolean isMisuse) {}
