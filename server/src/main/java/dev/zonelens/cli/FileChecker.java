package dev.zonelens.cli;

import dev.zonelens.Analyzer;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.UnreadableException;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Reads and analyses a file, and holds its findings against the baseline. Thread-safe. */
final class FileChecker {
  private final Request request;
  private final DiskSourceTree tree;
  private final Baseline baseline;
  private final Analyzer analyzer;

  FileChecker(Request request, DiskSourceTree tree, Baseline baseline) {
    this.request = request;
    this.tree = tree;
    this.baseline = baseline;
    this.analyzer = new Analyzer(request.options(), tree);
  }

  CheckedFile check(Path path) {
    FileReport report;
    try {
      report = analyzer.analyze(PathNames.absolute(path), tree.text(path));
    } catch (UnreadableException e) {
      return unchecked(path, e.problem());
    }
    List<Check> findings =
        report.checks().stream().filter(check -> request.isFinding(check.verdict())).toList();
    List<Check> shown = findings.stream().filter(check -> !check.suppressed()).toList();
    return new CheckedFile(path, report, findings, baseline.accept(path, report, shown));
  }

  /** A file of which nothing is known but the problem that kept it from being analysed. */
  static CheckedFile unchecked(Path path, Problem problem) {
    FileReport report = new FileReport(new LineMap(""), List.of(), List.of(problem));
    return new CheckedFile(path, report, List.of(), Set.of());
  }
}
