package dev.zonelens.harness.speed;

import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.harness.support.Artifacts;
import dev.zonelens.harness.support.JsonCounts;
import dev.zonelens.harness.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A large body of the newest Java, in a small heap. */
@Command(
    name = "jdk",
    description = "Check java.base in a 1 GB heap; exit 1 on a syntax or internal problem.")
public final class JdkCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SRC_ZIP", arity = "0..1", description = "A JDK's lib/src.zip.")
  Path archive = Path.of(System.getProperty("java.home"), "lib", "src.zip");

  @Option(
      names = "--against",
      paramLabel = "LAUNCHER",
      description = "Also time another version, through its script.")
  @Nullable Path rival;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path sources = javaBase(archive);
    Launcher.prepare();
    Samples time = new Samples();
    long start = System.nanoTime();
    Path output =
        Launcher.run(Launcher.zonelens("-Xmx1g", "check", "--format=json", sources.toString()), 2);
    time.addSince(start);

    JsonCounts report = JsonCounts.read(output);
    List<String> overBudget = report.problems("limit");
    List<String> faults =
        Stream.of("read", "syntax", "internal").flatMap(c -> report.problems(c).stream()).toList();
    Stream.concat(overBudget.stream(), faults.stream()).forEach(System.out::println);
    Table table =
        new Table("files", "methods", "checks", "seconds", "over budget", "other problems");
    table.add(
        report.files().size(),
        methods(sources),
        report.checks().size(),
        time.median() / 1000,
        overBudget.size(),
        faults.size());
    table.print();
    if (rival != null) {
      ProcessBuilder other =
          new ProcessBuilder(
              rival.toAbsolutePath().toString(), "check", "--format=json", sources.toString());
      other.environment().put("ZONELENS_OPTS", "-Xmx1g");
      Launcher.run(new ProcessBuilder(rival.toAbsolutePath().toString(), "--version"), 0);
      Samples before = new Samples();
      before.time(() -> Launcher.run(other, 2));
      System.out.printf(
          "%s takes %.1f s, so the ratio is %s.%n",
          rival, before.median() / 1000, time.shareOf(before));
    }
    return faults.isEmpty() ? 0 : 1;
  }

  static Path javaBase(Path archive) throws IOException {
    return Artifacts.unpack(
        archive, "java.base", "java.base-" + Integer.toHexString(archive.toRealPath().hashCode()));
  }

  /** The methods and constructors that have a body. */
  private static int methods(Path sources) throws IOException {
    int count = 0;
    for (Path file : SourceWalk.javaFiles(List.of(sources))) {
      count +=
          ParseOnly.parse(file)
              .findAll(
                  BlockStmt.class,
                  body -> body.getParentNode().orElse(body) instanceof CallableDeclaration)
              .size();
    }
    return count;
  }
}
