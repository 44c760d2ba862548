package dev.zonelens.lsp.workspace;

import dev.zonelens.Analyzer;
import dev.zonelens.Document;
import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.gate.Gate;
import dev.zonelens.lsp.feature.Results;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The gate and the analyzer for the files that one {@code zonelens.json}, or none, governs. */
record Project(Gate gate, Analyzer analyzer, DiskSourceTree disk) {
  /** Analyses a text. What keeps it from that becomes a problem in the report. */
  FileReport analyze(Document document, String text, BooleanSupplier cancelled) {
    try {
      return document.analyze(text, cancelled);
    } catch (OutOfMemoryError e) {
      String message =
          "Zonelens ran out of memory on this file. Give it more with -Xmx in JDK_JAVA_OPTIONS.";
      return new FileReport(
          new LineMap(text),
          List.of(),
          List.of(new Problem(new Span(0, 0), Problem.Cause.LIMIT, message)));
    }
  }

  Results judge(@Nullable Path path, FileReport report, boolean isExcluded) {
    return new Results(path == null ? Path.of("") : path, report, gate, isExcluded);
  }
}
