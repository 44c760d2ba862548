package dev.zonelens.harness.speed;

import com.google.gson.JsonObject;
import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.support.Checkout;
import dev.zonelens.harness.support.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The server's response times while it also has a folder to check. */
@Command(
    name = "workspace",
    description =
        "Time edits to a helper with 1,000 callers, and edits while java.base is checked.")
public final class WorkspaceCommand implements Callable<Integer> {
  private static final int CALLERS = 1000;
  private static final int CONTRACT_EDITS = 9;
  private static final int LOOP_EDITS = 60;

  /** Long enough for the check of the folder to go on between two edits. */
  private static final int PAUSE_MILLIS = 250;

  private static final String HELPER = "  public static int reach() { return %d; }";

  @Parameters(
      paramLabel = "SRC_ZIP",
      arity = "0..1",
      description = "A JDK's lib/src.zip; without it, only the helper is timed.")
  @Nullable Path archive;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Launcher.prepare();
    timeCallers();
    return archive == null ? 0 : timeLargeFolder(JdkCommand.javaBase(archive));
  }

  /** Each edit of the helper makes every caller's index fail, or pass again. */
  private static void timeCallers() throws IOException, InterruptedException {
    Path root = Checkout.scratch("speed/callers");
    Path file = layOutCallers(root);
    LineEdits edits =
        new LineEdits(file, HELPER.formatted(0), n -> HELPER.formatted(n % 2 == 0 ? n : -n));
    Samples open = new Samples();
    Samples own = new Samples();
    Samples rest = new Samples();
    try (Editor alone = new Editor()) {
      alone.open(file.resolveSibling("CharSetUtils.java"));
      open.time(() -> alone.open(file));
    }
    try (Editor editor = new Editor(root, "")) {
      editor.open(file);
      editor.checkWorkspace();
      for (int i = 0; i < CONTRACT_EDITS; i++) {
        editor.awaitClosedFiles(0);
        own.time(() -> edits.editNext(editor));
        rest.time(() -> editor.awaitClosedFiles(CALLERS));
      }
    }
    Table table = new Table("milliseconds", "p50", "p50 / opening");
    table.add("open ArrayUtils", open.median(), open.shareOf(open));
    table.add("change the contract of a helper in it", own.median(), own.shareOf(open));
    table.add("then until 1,000 callers have followed", rest.median(), rest.shareOf(open));
    table.print();
  }

  /** Copies commons-lang3, adds the helper and its callers, and gives the helper's file. */
  private static Path layOutCallers(Path root) throws IOException, InterruptedException {
    Generated.copy(Library.LANG3.sources(), root);
    Path file = root.resolve("org/apache/commons/lang3/ArrayUtils.java");
    String text = Files.readString(file);
    Files.writeString(
        file, text.substring(0, text.lastIndexOf('}')) + HELPER.formatted(0) + "\n}\n");
    Generated.write(
        root.resolve("users"),
        CALLERS,
        "User",
        """
        package users;
        import org.apache.commons.lang3.ArrayUtils;
        class User# { int last() { return (new int[100])[ArrayUtils.reach()]; } }
        """);
    return file;
  }

  private static int timeLargeFolder(Path root) throws IOException, InterruptedException {
    Path file = root.resolve("java/util/Arrays.java");
    LoopEdits edits = new LoopEdits(file);
    Samples open = new Samples();
    Samples during = new Samples();
    Samples after = new Samples();
    try (Editor editor = new Editor(root, "-Xmx1g -XX:+ExitOnOutOfMemoryError")) {
      open.time(() -> editor.open(file));
      type(editor, edits, during);
      JsonObject counts = editor.checkWorkspace();
      type(editor, edits, after);
      Table table = new Table("java.base in 1 GB, milliseconds", "p50", "p95", "p50 / opening");
      table.add("open Arrays", open.median(), "", open.shareOf(open));
      table.add(
          "edit it during the check", during.median(), during.percentile(95), during.shareOf(open));
      table.add("edit it afterwards", after.median(), after.percentile(95), after.shareOf(open));
      table.print();
      System.out.printf("Live heap: %.0f MB, after %s%n", editor.liveMegabytes(), counts);
      return 0;
    }
  }

  private static void type(Editor editor, LoopEdits edits, Samples times)
      throws IOException, InterruptedException {
    for (int i = 0; i < LOOP_EDITS; i++) {
      Thread.sleep(PAUSE_MILLIS);
      times.time(() -> edits.editNext(editor));
    }
  }
}
