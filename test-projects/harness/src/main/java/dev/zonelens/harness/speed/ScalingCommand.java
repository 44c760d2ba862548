package dev.zonelens.harness.speed;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.speed.Samples.Action;
import dev.zonelens.harness.support.Checkout;
import dev.zonelens.harness.support.Table;
import dev.zonelens.report.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;

/** What ten times the input costs. */
@Command(name = "scaling", description = "Compare time and memory on ten times the input.")
public final class ScalingCommand implements Callable<Integer> {
  private static final int[] HEAP_MEGABYTES = {16, 24, 32, 48, 64, 96, 128, 256, 512};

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

  @Override
  public Integer call() throws IOException, InterruptedException {
    Launcher.prepare();
    Path one = copies(1);
    Path ten = copies(10);
    Table table = new Table("input", "once", "ten times", "ratio");
    addTimes(table, "commons-codec, ms", 3, () -> Launcher.check(one), () -> Launcher.check(ten));
    int small = smallestHeap(one);
    int large = smallestHeap(ten);
    table.add("commons-codec, smallest heap in MB", small, large, (double) large / small);
    // In this process, since starting a JVM would hide the analysis of so little code.
    addTimes(table, "a method of 200 statements, ms", 31, analysis(20), analysis(200));
    Path spread = smallClasses(40);
    Path together = smallClasses(1);
    addTimes(
        table,
        "2,000 classes in forty packages, then in one, ms",
        3,
        () -> Launcher.check(spread),
        () -> Launcher.check(together));
    Path few = usersOfHugeClass(10);
    Path many = usersOfHugeClass(100);
    addTimes(
        table,
        "ten users of a huge class, ms",
        3,
        () -> Launcher.check(few),
        () -> Launcher.check(many));
    table.print();
    return 0;
  }

  private static void addTimes(Table table, String title, int rounds, Action once, Action tenfold)
      throws IOException, InterruptedException {
    List<Samples> times = Samples.inTurn(rounds, List.of(once, tenfold));
    double small = times.get(0).median();
    double large = times.get(1).median();
    table.add(title, small, large, large / small);
  }

  private static Path copies(int count) throws IOException, InterruptedException {
    Path sources = Library.CODEC.sources();
    Path root = Checkout.scratch("speed/copies" + count);
    for (Path file : SourceWalk.javaFiles(List.of(sources))) {
      for (int i = 0; i < count; i++) {
        Path copy = root.resolve("copy" + i).resolve(sources.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    return root;
  }

  private static Path smallClasses(int packages) throws IOException {
    Path root = Checkout.scratch("speed/packages" + packages);
    for (int i = 0; i < 2000; i++) {
      String name = "p" + i % packages;
      Files.writeString(
          Files.createDirectories(root.resolve(name)).resolve("C" + i + ".java"),
          "package %s;%nclass C%d { int f(String s, int n) { return s.charAt(Math.abs(n)); } }%n"
              .formatted(name, i));
    }
    return root;
  }

  /** A class of over a million characters, and small files that each use one of its constants. */
  private static Path usersOfHugeClass(int users) throws IOException {
    Path root = Checkout.scratch("speed/users" + users);
    Files.writeString(
        root.resolve("Huge.java"),
        IntStream.range(0, 30_000)
            .mapToObj(i -> "  static final int CONSTANT_%d = %d;%n".formatted(i, i + 1))
            .collect(Collectors.joining("", "class Huge {", "}")));
    for (int i = 0; i < users; i++) {
      Files.writeString(
          root.resolve("User" + i + ".java"),
          "class User%d { int f(int n) { return n / Huge.CONSTANT_%d; } }".formatted(i, i));
    }
    return root;
  }

  /** The first heap size that gives the same report as an ample one. */
  private static int smallestHeap(Path folder) throws IOException, InterruptedException {
    String expected = Files.readString(Launcher.check(folder));
    for (int megabytes : HEAP_MEGABYTES) {
      String options = "-XX:+ExitOnOutOfMemoryError -Xmx" + megabytes + "m";
      ProcessBuilder check = Launcher.zonelens(options, "check", folder.toString());
      if (Files.readString(Launcher.run(check, Integer.MAX_VALUE)).equals(expected)) {
        return megabytes;
      }
    }
    throw new IOException("No heap was large enough for " + folder);
  }

  private static Action analysis(int paragraphs) {
    String text =
        IntStream.range(0, paragraphs)
            .mapToObj(i -> PARAGRAPH.replace("#", Integer.toString(i)))
            .collect(
                Collectors.joining("", "class Tall { void m(int[] a, int limit, int sum) {", "}}"));
    return () -> {
      List<Problem> problems = Analyzer.analyze(text, Options.DEFAULT).problems();
      if (!problems.isEmpty()) {
        throw new IOException("The method was not analysed in full: " + problems);
      }
    };
  }
}
