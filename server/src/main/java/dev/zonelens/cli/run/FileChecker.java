package dev.zonelens.cli.run;

import dev.zonelens.Analyzer;
import dev.zonelens.Build;
import dev.zonelens.GeneratedCode;
import dev.zonelens.cli.baseline.BaselineDraft;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.PathNames;
import dev.zonelens.files.UnreadableException;
import dev.zonelens.gate.Findings;
import dev.zonelens.gate.Gate;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads and analyses the files of one project, and takes them through its gate. Thread-safe. */
final class FileChecker {
  private static final GeneratedCode NOTHING = new GeneratedCode(false, List.of());

  private final Gate gate;
  private final Plan plan;
  private final DiskSourceTree tree;
  private final Analyzer analyzer;

  FileChecker(Gate gate, Plan plan) {
    this.gate = gate;
    this.plan = plan;
    this.tree = new DiskSourceTree(gate.settings().encoding(), SourceTree.Changes.NEVER);
    this.analyzer = new Analyzer(plan.options(gate), tree);
  }

  /** The results for a file, unless it is generated, or nothing that it rests on has changed. */
  Optional<CheckedFile> check(Path path) {
    Changes changes = plan.changes();
    String text;
    try {
      text = tree.text(path);
    } catch (UnreadableException e) {
      return Optional.of(CheckedFile.unchecked(path, e.problem()))
          .filter(file -> changes == null || changes.include(path));
    }
    GeneratedCode skipped = plan.checksGenerated() ? NOTHING : GeneratedCode.in(text);
    if (skipped.isWholeFile()) {
      return Optional.empty();
    }
    FileReport report = analyzer.analyze(PathNames.absolute(path), text);
    if (changes != null
        && !changes.include(path)
        && analyzer.dependencies(path).stream().noneMatch(changes::include)) {
      return Optional.empty();
    }
    Findings findings = gate.judge(path, report, skipped);
    BaselineDraft draft = plan.draft();
    return Optional.of(
        new CheckedFile(
            path, report, draft == null ? findings : draft.accept(path, report, findings)));
  }

  /** What could not be used of the class path or the release, for the files checked so far. */
  List<Build.Problem> buildProblems() {
    return analyzer.buildProblems();
  }
}
