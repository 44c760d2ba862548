package dev.zonelens.harness.speed;

import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** The server's response times, as a client sees them. */
@Command(
    name = "editor",
    description = "Time the language server's start, edits, hovers and hints.")
public final class EditorCommand implements Callable<Integer> {
  private static final int LAUNCHES = 3;
  private static final int EDITS_PER_LAUNCH = 40;
  private static final int HELPER_EDITS = 5;

  private final Samples launch = new Samples();
  private final Samples open = new Samples();
  private final Samples reopen = new Samples();
  private final Samples edit = new Samples();
  private final Samples editOfHelper = new Samples();
  private final Samples editOfContract = new Samples();
  private final Samples hover = new Samples();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path folder = Library.LANG3.sources().resolve("org/apache/commons/lang3");
    Launcher.prepare();
    for (int i = 0; i < LAUNCHES; i++) {
      long start = System.nanoTime();
      try (Editor editor = new Editor()) {
        editor.open(folder.resolve("CharSetUtils.java"));
        launch.addSince(start);
        editor.closeFile(folder.resolve("CharSetUtils.java"));
        work(editor, folder.resolve("ArrayUtils.java"));
      }
    }
    Table table = new Table("milliseconds", "samples", "p50", "p95", "p50 / opening");
    addRow(table, "launch to the diagnostics of CharSetUtils", launch);
    addRow(table, "then open ArrayUtils", open);
    addRow(table, "edit one of its loops", edit);
    addRow(table, "edit getLength, which most of it calls", editOfHelper);
    addRow(table, "the same, changing the contract", editOfContract);
    addRow(table, "hover in the edited method", hover);
    addRow(table, "open it again in the warm server", reopen);
    table.print();

    try (Editor editor = new Editor()) {
      EditorScreens.timeHints(editor);
      EditorScreens.timeFormatting(editor, folder.resolve("ArrayUtils.java"));
    }
    return 0;
  }

  private void work(Editor editor, Path file) throws IOException, InterruptedException {
    LoopEdits edits = new LoopEdits(file);
    open.time(() -> editor.open(file));
    for (int i = 0; i < EDITS_PER_LAUNCH; i++) {
      edit.time(() -> edits.editNext(editor));
      hover.time(() -> edits.hover(editor));
    }
    String helper = "return array != null ? Array.getLength(array) : 0;";
    LineEdits bodies = new LineEdits(file, helper, n -> "int unused = " + n + "; " + helper);
    LineEdits contracts = new LineEdits(file, helper, n -> helper.replace(": 0", ": " + n));
    for (int i = 0; i < HELPER_EDITS; i++) {
      editOfHelper.time(() -> bodies.editNext(editor));
    }
    for (int i = 0; i < HELPER_EDITS; i++) {
      editOfContract.time(() -> contracts.editNext(editor));
    }
    editor.closeFile(file);
    reopen.time(() -> editor.open(file));
  }

  private void addRow(Table table, String title, Samples samples) {
    table.add(
        title, samples.count(), samples.median(), samples.percentile(95), samples.shareOf(open));
  }
}
