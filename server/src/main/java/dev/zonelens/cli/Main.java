package dev.zonelens.cli;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.cli.result.ExitStatus;
import dev.zonelens.cli.result.Version;
import dev.zonelens.cli.terminal.Streams;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code zonelens} command. */
@Command(
    name = "zonelens",
    description =
        "Finds out-of-range indexes and division by zero in Java source, or proves there are none.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  zonelens check src       Check every Java file below src.",
      "  zonelens check --help    List the options, with more examples."
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  public static void main(String[] args) {
    // Setting up picocli would hold up an editor's first diagnostic by a quarter of a second.
    if (LspCommand.isPlain(List.of(args))) {
      System.exit(new LspCommand().call());
    }
    if (args.length > 0 && args[0].equals("check")) {
      warmUp();
    }
    // No option needs them, and looking them up loads java.sql and java.time at every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(Streams.ofProcess(), args));
  }

  /** Has another core load the analysis and its tables while this one reads the options. */
  private static void warmUp() {
    String sample = "class A { int f(String s, int[] a) { return a[s.length() - 1]; } }";
    Thread loader = new Thread(() -> Analyzer.analyze(sample, Options.DEFAULT), "zonelens-warm-up");
    loader.setDaemon(true);
    // Whatever goes wrong here does so again for the user's files, and is reported there.
    loader.setUncaughtExceptionHandler((thread, fault) -> {});
    loader.start();
  }

  /** Runs one command and returns its exit status. */
  public static int run(Streams streams, String... args) {
    CommandLine commands =
        new CommandLine(new Main())
            .addSubcommand(new CheckCommand(streams))
            .addSubcommand(new LspCommand())
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(streams.out()))
            .setErr(streams.err())
            .setColorScheme(
                CommandLine.Help.defaultColorScheme(streams.colorOut() ? Ansi.ON : Ansi.OFF))
            .setParameterExceptionHandler((wrong, unused) -> explain(wrong, streams))
            .setExitCodeExceptionMapper(unexpected -> ExitStatus.ERROR);
    commands.getCommandSpec().version("zonelens " + Version.CURRENT);
    return commands.execute(args);
  }

  private static int explain(ParameterException wrong, Streams streams) {
    CommandLine command = wrong.getCommandLine();
    streams.complain(String.valueOf(wrong.getMessage()));
    UnmatchedArgumentException.printSuggestions(wrong, streams.err());
    if (command.getParent() == null) {
      command.usage(streams.err(), Ansi.OFF);
    } else {
      streams.err().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitStatus.ERROR;
  }
}
