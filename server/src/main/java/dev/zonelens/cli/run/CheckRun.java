package dev.zonelens.cli.run;

import dev.zonelens.Build;
import dev.zonelens.cli.format.text.DiagnosticText;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Stale;
import dev.zonelens.cli.result.Tally;
import dev.zonelens.cli.terminal.Progress;
import dev.zonelens.cli.terminal.Streams;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.Gate;
import dev.zonelens.gate.baseline.BaselineException;
import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Takes files from their analysis, on many threads, to their place in the report. */
public final class CheckRun {
  private final Map<Path, FileChecker> checkers = new LinkedHashMap<>();
  private final Plan plan;
  private final Streams streams;
  private final HeapShare heap = new HeapShare(Runtime.getRuntime().maxMemory());

  /** Reads every project file and baseline, so that a bad one is met before anything is written. */
  public CheckRun(List<Path> files, Projects projects, Plan plan, Streams streams)
      throws UsageException, BaselineException {
    this.plan = plan;
    this.streams = streams;
    IdentityHashMap<Gate, FileChecker> byGate = new IdentityHashMap<>();
    for (Path file : files) {
      checkers.put(
          file, byGate.computeIfAbsent(projects.gateOf(file), gate -> new FileChecker(gate, plan)));
    }
  }

  /** All that is kept of a file while it waits for its turn to be written. */
  private record Outcome(Report.Section section, String problems, Tally tally) {
    static final Outcome LEFT_OUT = new Outcome(() -> {}, "", new Tally());
  }

  /** Writes the section of each file, and leaves the report to be finished. */
  public Tally writeTo(Report report) throws IOException, InterruptedException {
    Tally total = new Tally();
    try (Progress progress = new Progress(streams, checkers.size(), System::nanoTime);
        OrderedWork<Map.Entry<Path, FileChecker>, Outcome> work =
            new OrderedWork<>(
                checkers.entrySet(),
                plan.threads(),
                job -> outcome(job.getKey(), job.getValue(), report))) {
      for (int done = 0; work.hasNext(); done++) {
        progress.show(done);
        Outcome outcome = work.next();
        progress.hide();
        write(outcome, total);
      }
    }
    List<Build.Problem> problems =
        checkers.values().stream()
            .distinct()
            .flatMap(checker -> checker.buildProblems().stream())
            .distinct()
            .toList();
    for (Build.Problem problem : problems) {
      write(outcome(problem, report), total);
    }
    return total;
  }

  private void write(Outcome outcome, Tally total) throws IOException {
    outcome.section().write();
    streams.out().flush();
    streams.err().append(outcome.problems()).flush();
    total.add(outcome.tally());
  }

  /** A damaged jar is a file that cannot be read. A missing one may just not be built yet. */
  private Outcome outcome(Build.Problem problem, Report report) {
    Path path = problem.path();
    if (path == null || !Files.exists(path)) {
      streams.complain((path == null ? "" : PathNames.shown(path) + ": ") + problem.message());
      return Outcome.LEFT_OUT;
    }
    Path shown =
        PathNames.isWithin(PathNames.WORKING_FOLDER, path)
            ? PathNames.wayTo(PathNames.WORKING_FOLDER, path)
            : path;
    return outcome(
        CheckedFile.unchecked(shown, problem(Problem.Cause.READ, problem.message())), report);
  }

  private Outcome outcome(Path path, FileChecker checker, Report report) {
    Problem failure;
    try {
      return heap.within(
          path,
          () -> checker.check(path).map(file -> outcome(file, report)).orElse(Outcome.LEFT_OUT));
    } catch (OutOfMemoryError e) {
      failure = problem(Problem.Cause.LIMIT, "Out of memory. Give Java a larger heap with -Xmx.");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      failure = problem(Problem.Cause.INTERNAL, "A bug in Zonelens stopped the analysis: " + e);
    }
    return outcome(CheckedFile.unchecked(path, failure), report);
  }

  private Outcome outcome(CheckedFile file, Report report) {
    DiagnosticText problems = new DiagnosticText(file, streams.colorErr());
    file.report().problems().forEach(problems::add);
    file.report().suppressions().forEach(problems::addDoubt);
    Tally tally = Tally.of(file);
    if (plan.findsStale()) {
      tally.addStale(Stale.in(file));
    }
    return new Outcome(report.layOut(file), problems.toString(), tally);
  }

  private static Problem problem(Problem.Cause cause, String message) {
    return new Problem(new Span(0, 0), cause, message);
  }
}
