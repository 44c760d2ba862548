package dev.zonelens.cli.run;

import dev.zonelens.Analyzer;
import dev.zonelens.cli.baseline.BaselineDraft;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.PathNames;
import dev.zonelens.files.UnreadableException;
import dev.zonelens.gate.Findings;
import dev.zonelens.gate.Gate;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.SourceTree;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads and analyses the files of one project, and takes them through its gate. Thread-safe. */
final class FileChecker {
  private final Gate gate;
  private final DiskSourceTree tree;
  private final Analyzer analyzer;
  private final @Nullable BaselineDraft draft;
  private final @Nullable Changes changes;

  FileChecker(Gate gate, Plan plan) {
    this.gate = gate;
    this.tree = new DiskSourceTree(gate.settings().encoding(), SourceTree.Changes.NEVER);
    this.analyzer = new Analyzer(plan.options(gate), tree);
    this.draft = plan.draft();
    this.changes = plan.changes();
  }

  /** Whether a file that has been checked belongs in the report. */
  boolean isWanted(Path path) {
    return changes == null
        || changes.include(path)
        || !Files.exists(path)
        || analyzer.dependencies(path).stream().anyMatch(changes::include);
  }

  CheckedFile check(Path path) {
    FileReport report;
    try {
      report = analyzer.analyze(PathNames.absolute(path), tree.text(path));
    } catch (UnreadableException e) {
      return CheckedFile.unchecked(path, e.problem());
    }
    Findings findings = gate.judge(path, report);
    return new CheckedFile(
        path, report, draft == null ? findings : draft.accept(path, report, findings));
  }
}
