package dev.zonelens.cli.run;

import dev.zonelens.Options;
import dev.zonelens.cli.baseline.BaselineDraft;
import dev.zonelens.gate.Gate;
import org.jspecify.annotations.Nullable;

/**
 * How a run goes, beyond what a project file can say.
 *
 * @param draft the baseline that is being written
 * @param changes if given, only the files that rest on these are reported
 */
public record Plan(
    boolean idealIntegers,
    boolean checksGenerated,
    boolean findsStale,
    int threads,
    @Nullable BaselineDraft draft,
    @Nullable Changes changes) {
  public Options options(Gate gate) {
    return gate.settings().options(idealIntegers);
  }
}
