package dev.zonelens.harness.speed;

import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.corpus.LibraryChoice;
import dev.zonelens.harness.speed.Samples.Action;
import dev.zonelens.harness.support.Jvm;
import dev.zonelens.harness.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The time of {@code zonelens check}, as a whole process, beside that of other tools. */
@Command(name = "speed", description = "Time 'zonelens check' on the corpus against parsing alone.")
public final class SpeedCommand implements Callable<Integer> {
  /** The options of Zonelens's script that speed up any short run. */
  private static final List<String> TUNED = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  @Mixin LibraryChoice choice = new LibraryChoice();

  @Option(names = "--rounds", description = "How many runs to take the median of.")
  int rounds = 3;

  @Option(names = "--rivals", description = "Also run SpotBugs and the Index Checker, once each.")
  boolean rivals;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Launcher.prepare();
    Table floor =
        new Table("seconds", "Zonelens", "JavaParser", "ratio", "JavaParser, tuned JVM", "ratio");
    Table others = new Table("seconds", "SpotBugs", "ratio", "Index Checker", "ratio");
    for (Library library : choice.libraries()) {
      Path sources = library.sources();
      List<Double> times =
          seconds(
              rounds,
              () -> Launcher.check(sources),
              parse(sources, List.of()),
              parse(sources, TUNED));
      double own = times.get(0);
      floor.add(
          library.title(), own, times.get(1), own / times.get(1), times.get(2), own / times.get(2));
      if (rivals) {
        times = seconds(1, run(Rivals.spotBugs(library)), run(Rivals.indexChecker(library)));
        others.add(
            library.title(), times.get(0), own / times.get(0), times.get(1), own / times.get(1));
      }
    }
    floor.print();
    if (rivals) {
      others.print();
    }
    return 0;
  }

  private static Action parse(Path sources, List<String> options) {
    String classpath = Jvm.classpath(Jvm.ownClasspath());
    return run(Jvm.tool("java", options, "-cp", classpath, ParseOnly.class.getName(), sources));
  }

  private static Action run(List<String> command) {
    return () -> Launcher.run(new ProcessBuilder(command), 0);
  }

  private static List<Double> seconds(int rounds, Action... actions)
      throws IOException, InterruptedException {
    return Samples.inTurn(rounds, List.of(actions)).stream().map(s -> s.median() / 1000).toList();
  }
}
