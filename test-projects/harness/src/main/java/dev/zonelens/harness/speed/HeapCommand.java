package dev.zonelens.harness.speed;

import dev.zonelens.files.SourceWalk;
import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for a leak in the server. */
@Command(name = "heap", description = "Follow the language server's live heap over a long day.")
public final class HeapCommand implements Callable<Integer> {
  private static final int STAGES = 5;

  @Option(names = "--edits", description = "How many edits to make.")
  int edits = 10_000;

  @Option(names = "--files", description = "How many files to open and close.")
  int files = 1000;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path edited = Library.LANG3.sources().resolve("org/apache/commons/lang3/Conversion.java");
    List<Path> others =
        SourceWalk.javaFiles(List.of(Library.MATH3.sources(), Library.ZXING.sources()));
    LoopEdits loops = new LoopEdits(edited);
    Table table = new Table("edits", "files opened and closed", "live heap, MB");
    Launcher.prepare();
    try (Editor editor = new Editor()) {
      editor.open(edited);
      int editsMade = 0;
      int filesSeen = 0;
      for (int stage = 1; stage <= STAGES; stage++) {
        for (; filesSeen < files * stage / STAGES; filesSeen++) {
          Path file = others.get(filesSeen % others.size());
          editor.open(file);
          editor.closeFile(file);
        }
        for (; editsMade < edits * stage / STAGES; editsMade++) {
          loops.editNext(editor);
          loops.hover(editor);
        }
        table.add(editsMade, filesSeen, editor.liveMegabytes());
      }
    }
    table.print();
    return 0;
  }
}
