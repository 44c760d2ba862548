package dev.zonelens.cli.run;

import dev.zonelens.Options;
import dev.zonelens.cli.baseline.BaselineDraft;
import dev.zonelens.gate.Gate;
import org.jspecify.annotations.Nullable;

/**
 * How a run goes, beyond what a project file can say.
 *
 * @param draft the baseline that is being written
 */
public record Plan(boolean idealIntegers, int threads, @Nullable BaselineDraft draft) {
  public Options options(Gate gate) {
    return gate.settings().options(idealIntegers);
  }
}
