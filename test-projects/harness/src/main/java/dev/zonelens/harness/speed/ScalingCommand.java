package dev.zonelens.harness.speed;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.speed.Samples.Action;
import dev.zonelens.harness.support.Checkout;
import dev.zonelens.harness.support.Table;
import dev.zonelens.report.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** What ten times the input costs. */
@Command(name = "scaling", description = "Compare time and memory on ten times the input.")
public final class ScalingCommand implements Callable<Integer> {
  /** Ten statements that add two locals, a loop, a branch and four checks to a method. */
  private static final String PARAGRAPH =
      """
      int n# = Math.min(a.length, limit + #);
      int last# = 0;
      for (int i = 0; i < n#; i++) {
        if (a[i] > sum) {
          last# = i;
        } else {
          sum += a[i] / (i + 1);
        }
      }
      if (last# < n#) {
        sum -= a[last#];
      }
      sum ^= last#;
      limit--;
      """;

  /** Lays out sources of a size. */
  private interface Shape {
    void layOut(Path root, int size) throws IOException, InterruptedException;
  }

  private final Table table =
      new Table("input", "ms", "ten times, ms", "ratio", "heap, MB", "ten times, MB", "ratio");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Launcher.prepare();
    grow("copy of commons-codec", 1, ScalingCommand::copies);
    grow("files that call a helper", 300, Generated::callers);
    grow("callers of a private method", 300, Generated::privateCallers);
    grow("calls in a chain", 200, Generated::calls);
    grow("pairs of fields in a class", 200, Generated::fields);
    grow("subclasses in a chain", 100, Generated::subclasses);
    grow("users of a huge class", 10, Generated::usersOfHugeClass);
    grow("packages for 2,000 classes", 1, Generated::packages);
    // In this process, since starting a JVM would hide the analysis of so little code.
    List<Samples> times = Samples.inTurn(31, List.of(analysis(20), analysis(200)));
    table.add(
        "200 statements in a method",
        times.get(0).median(),
        times.get(1).median(),
        times.get(1).median() / times.get(0).median(),
        "",
        "",
        "");
    table.print();
    return 0;
  }

  private void grow(String title, int size, Shape shape) throws IOException, InterruptedException {
    Path once = Checkout.scratch("speed/once");
    Path tenfold = Checkout.scratch("speed/tenfold");
    shape.layOut(once, size);
    shape.layOut(tenfold, 10 * size);
    Samples small = new Samples();
    Samples large = new Samples();
    double less = heapAfter(once, small);
    double more = heapAfter(tenfold, large);
    table.add(
        size + " " + title,
        small.median(),
        large.median(),
        large.median() / small.median(),
        less,
        more,
        more / less);
  }

  /** Checks a folder in a new server, and gives the heap that all its results then take. */
  private static double heapAfter(Path folder, Samples time)
      throws IOException, InterruptedException {
    try (Editor editor = new Editor(folder, "")) {
      time.time(editor::checkWorkspace);
      return editor.liveMegabytes();
    }
  }

  private static void copies(Path root, int count) throws IOException, InterruptedException {
    for (int i = 0; i < count; i++) {
      Generated.copy(Library.CODEC.sources(), root.resolve("copy" + i));
    }
  }

  private static Action analysis(int paragraphs) {
    String text =
        "class Tall { void m(int[] a, int limit, int sum) {"
            + Generated.repeat(PARAGRAPH, paragraphs)
            + "}}";
    return () -> {
      List<Problem> problems = Analyzer.analyze(text, Options.DEFAULT).problems();
      if (!problems.isEmpty()) {
        throw new IOException("The method was not analysed in full: " + problems);
      }
    };
  }
}
