package dev.zonelens.cli;

import dev.zonelens.report.Problem;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Takes files from their analysis, on many threads, to their place in the report. */
final class CheckRun {
  private final FileChecker checker;
  private final Report report;
  private final Streams streams;
  private final HeapShare heap = new HeapShare(Runtime.getRuntime().maxMemory());

  CheckRun(FileChecker checker, Report report, Streams streams) {
    this.checker = checker;
    this.report = report;
    this.streams = streams;
  }

  /** All that is kept of a file while it waits for its turn to be written. */
  private record Outcome(Report.Section section, String problems, Tally tally) {}

  Tally check(List<Path> files, int threads) throws IOException, InterruptedException {
    Tally total = new Tally();
    try (Progress progress = new Progress(streams, files.size(), System::nanoTime);
        OrderedWork<Path, Outcome> work = new OrderedWork<>(files, threads, this::outcome)) {
      while (work.hasNext()) {
        progress.show(total.files());
        Outcome outcome = work.next();
        progress.hide();
        outcome.section().write();
        streams.out().flush();
        streams.err().append(outcome.problems()).flush();
        total.add(outcome.tally());
      }
    }
    report.finish(total);
    streams.out().flush();
    return total;
  }

  private Outcome outcome(Path path) {
    try {
      return heap.within(path, () -> outcome(checker.check(path)));
    } catch (OutOfMemoryError e) {
      return failed(path, Problem.Cause.LIMIT, "Out of memory. Give Java a larger heap with -Xmx.");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      return failed(path, Problem.Cause.INTERNAL, "A bug in Zonelens stopped the analysis: " + e);
    }
  }

  private Outcome failed(Path path, Problem.Cause cause, String message) {
    return outcome(FileChecker.unchecked(path, new Problem(new Span(0, 0), cause, message)));
  }

  private Outcome outcome(CheckedFile file) {
    DiagnosticText problems = new DiagnosticText(file, streams.colorErr());
    file.report().problems().forEach(problems::add);
    return new Outcome(report.layOut(file), problems.toString(), Tally.of(file));
  }
}
