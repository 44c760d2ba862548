package dev.zonelens.harness.suites;

import dev.zonelens.DomainName;
import dev.zonelens.harness.corpus.Folder;
import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.oracle.Trial;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The process that {@link SuitesCommand} starts: it instruments one library and runs its tests. */
public final class SuiteTrial {
  private SuiteTrial() {}

  /** Takes the suite, a folder on the class path, and the command's three options. */
  public static void main(String[] args) throws IOException, InterruptedException {
    // Some tests leave threads behind, which would keep a crashed run from ending.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, crash) -> {
              crash.printStackTrace();
              System.exit(2);
            });
    Suite suite = Suite.valueOf(args[0]);
    Trial trial = instrument(suite, Plant.valueOf(args[4]), Boolean.parseBoolean(args[3]));
    write(trial.classes(), Path.of(args[1]));
    trial.install();
    String outcome = TestRun.run(TestClasses.offline(suite.tests(), args[2]));

    List<Contradiction> found = trial.contradictions();
    found.forEach(System.out::println);
    System.out.printf("%s: %s%n%n", suite.library().title(), outcome);
    trial.tally().print(found.size());
    Files.write(Path.of("needless-preconditions.txt"), trial.needlessPreconditions());
    System.exit(found.isEmpty() ? 0 : 1);
  }

  private static Trial instrument(Suite suite, Plant plant, boolean withHovers)
      throws IOException, InterruptedException {
    List<Subject> subjects =
        Folder.subjects(
            suite.library().sources(), plant.options(DomainName.AUTO, false), withHovers);
    Trial trial = new Trial(subjects.stream().map(plant::corrupt).toList(), List.of());
    if (!trial.rejected().isEmpty()) {
      throw new IOException("The library does not compile: " + trial.rejected());
    }
    return trial;
  }

  private static void write(Map<String, byte[]> classes, Path root) throws IOException {
    for (Map.Entry<String, byte[]> each : classes.entrySet()) {
      Path file = root.resolve(each.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, each.getValue());
    }
  }
}
