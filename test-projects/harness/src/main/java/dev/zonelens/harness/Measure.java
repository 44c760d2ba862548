package dev.zonelens.harness;

import dev.zonelens.harness.corpus.CorpusCommand;
import dev.zonelens.harness.corpus.FindingsCommand;
import dev.zonelens.harness.domains.DomainsCommand;
import dev.zonelens.harness.examples.ExamplesCommand;
import dev.zonelens.harness.names.NamesCommand;
import dev.zonelens.harness.random.RandomCommand;
import dev.zonelens.harness.speed.EditorCommand;
import dev.zonelens.harness.speed.HeapCommand;
import dev.zonelens.harness.speed.JdkCommand;
import dev.zonelens.harness.speed.ScalingCommand;
import dev.zonelens.harness.speed.SpeedCommand;
import dev.zonelens.harness.speed.WorkspaceCommand;
import dev.zonelens.harness.suites.SuitesCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code test-projects/measure}. */
@Command(
    name = "measure",
    description = "Measures Zonelens's soundness, precision and speed.",
    showDefaultValues = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      CorpusCommand.class,
      FindingsCommand.class,
      ExamplesCommand.class,
      RandomCommand.class,
      NamesCommand.class,
      SuitesCommand.class,
      SpeedCommand.class,
      EditorCommand.class,
      WorkspaceCommand.class,
      ScalingCommand.class,
      HeapCommand.class,
      DomainsCommand.class,
      JdkCommand.class
    })
public final class Measure {
  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, hidden = true)
  boolean help;

  private Measure() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Measure()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
