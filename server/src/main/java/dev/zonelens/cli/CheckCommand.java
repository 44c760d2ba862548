package dev.zonelens.cli;

import dev.zonelens.cli.baseline.BaselineDraft;
import dev.zonelens.cli.baseline.Staleness;
import dev.zonelens.cli.format.Format;
import dev.zonelens.cli.format.ReportFile;
import dev.zonelens.cli.format.Reports;
import dev.zonelens.cli.result.ExitStatus;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import dev.zonelens.cli.result.Summary;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.cli.run.Changes;
import dev.zonelens.cli.run.CheckRun;
import dev.zonelens.cli.run.Plan;
import dev.zonelens.cli.run.Projects;
import dev.zonelens.cli.run.UsageException;
import dev.zonelens.cli.terminal.Streams;
import dev.zonelens.files.IoFailure;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.gate.SettingValues;
import dev.zonelens.gate.Standing;
import dev.zonelens.gate.baseline.BaselineException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code zonelens check}: its options, and the run that they describe. */
@Command(
    name = "check",
    description = {
      "Check Java files, and the folders that hold them.",
      "The nearest zonelens.json gives the settings that no option does."
    },
    customSynopsis = "zonelens check [OPTION]... PATH...",
    sortOptions = false,
    usageHelpWidth = 100,
    parameterListHeading = "%n",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:No new finding.",
      "1:A possible or definite fault; with --strict, also an unproven check.",
      "2:Wrong usage, or a file that could not be read or parsed."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  zonelens check src --exclude '**/generated/**'",
      "  zonelens check src --report report.html",
      "  zonelens check src --write-baseline zonelens-baseline.json",
      "  zonelens check src --baseline zonelens-baseline.json --only-new --report zonelens.sarif",
      "  zonelens check src --since origin/main",
      "  zonelens check Walk.java --invariants --domain zone"
    })
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, or a folder to search for .java files.")
  List<Path> roots = new ArrayList<>();

  @Mixin ReportFlags reports = new ReportFlags();

  @Mixin SettingFlags flags = new SettingFlags();

  @Mixin BaselineFlags baselines = new BaselineFlags();

  @Option(
      names = "--since",
      paramLabel = "GIT-REF",
      description = "Report only on files that differ from a revision, and on what rests on them.")
  @Nullable String since;

  @Option(names = "--generated", description = "Check code that is marked @Generated too.")
  boolean generated;

  @Option(names = "--ideal-integers", description = "Assume that no arithmetic overflows.")
  boolean idealIntegers;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.ToThreadCount.class,
      description = "How many files to analyse at once. The default is one for each core.")
  int threads = Runtime.getRuntime().availableProcessors();

  private final Streams streams;

  CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      return check();
    } catch (UsageException e) {
      String.valueOf(e.getMessage()).lines().forEach(streams::complain);
    } catch (BaselineException | SettingValues.Refusal e) {
      streams.complain(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      String reason = IoFailure.reason(e);
      // A reader such as `head` has seen enough, which needs no comment.
      if (!reason.equals("broken pipe")) {
        streams.complain("Cannot write the report: " + reason + ".");
      }
    }
    return ExitStatus.ERROR;
  }

  private int check() throws UsageException, BaselineException, IOException, InterruptedException {
    BaselineDraft draft = baselines.draft(roots);
    if (since != null && draft != null) {
      throw new UsageException("A baseline is written from all the files. Leave out --since.");
    }
    Changes changes = since == null ? null : Changes.since(since, roots);
    Plan plan = new Plan(idealIntegers, generated, reports.stale, threads, draft, changes);
    Projects projects =
        new Projects(flags.settings(baselines.read), draft == null && !baselines.ignored);
    for (Path root : roots) {
      projects.gateOf(root);
    }
    List<Path> files = projects.files(roots);
    List<Path> certain =
        files.stream().filter(file -> changes == null || changes.include(file)).toList();
    CheckRun run =
        new CheckRun(
            changes != null && changes.isEmpty() ? certain : files, projects, plan, streams);
    List<Gate> gates = projects.gates();
    refuseToOverwrite(files, gates);
    if (files.isEmpty()) {
      streams.complain("Found no Java file to check.");
    }
    Request request = new Request(roots, certain, plan.options(gates.get(0)), reports.details());
    Tally total;
    try (Report report = Reports.open(request, reports.format, streams, reports.files)) {
      total = run.writeTo(report);
      if (reports.stale) {
        total.addStale(Staleness.lostFiles(roots, gates));
      }
      report.finish(total);
    }
    streams.out().flush();
    if (draft != null) {
      streams.complain(draft.save(total));
    } else if (!baselines.ignored && total.count(Standing.NEW) > 0) {
      Staleness.remarks(gates).forEach(streams::complain);
    }
    if (reports.format != Format.TEXT) {
      Summary.newerCodes(total).ifPresent(streams::complain);
    }
    return total.exitStatus();
  }

  /** A slip after {@code --report} must cost no source, baseline or project file. */
  private void refuseToOverwrite(List<Path> sources, List<Gate> gates) throws UsageException {
    if (reports.files.isEmpty()) {
      return;
    }
    Set<Path> taken = new HashSet<>();
    Stream.of(
            sources.stream(),
            gates.stream().map(gate -> gate.settings().baseline()),
            Stream.of(baselines.written, baselines.updated))
        .flatMap(paths -> paths.filter(Objects::nonNull))
        .forEach(path -> taken.add(PathNames.real(path)));
    for (ReportFile report : reports.files) {
      Path path = PathNames.real(report.path());
      if (!taken.add(path)
          || path.endsWith(ProjectFile.NAME)
          || path.toString().endsWith(".java")) {
        throw new UsageException(
            PathNames.of(report.path())
                + " is a source, a project file, a baseline or another report. Give --report another name.");
      }
    }
  }
}
