package dev.zonelens.harness.random;

import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.oracle.Trial;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Tally;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** Tries the programs of a range of seeds, and keeps those that contradict their reports. */
final class Campaign {
  private final Plant plant;
  private final List<Failure> failures = new ArrayList<>();
  private final List<String> rejected = new ArrayList<>();
  private final Tally tally = new Tally();
  private long methods;

  /** A program with the first thing that it contradicts. */
  record Failure(Program program, Contradiction contradiction) {
    @Override
    public String toString() {
      return contradiction + " (domain " + program.domain().id() + ")";
    }

    /** The same, followed by the program with its lines numbered. */
    String listing() {
      StringBuilder text = new StringBuilder(this + "\n");
      List<String> lines = program.text().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        if (!lines.get(i).isBlank()) {
          text.append("%4d  %s%n".formatted(i + 1, lines.get(i)));
        }
      }
      return text.toString();
    }
  }

  Campaign(Plant plant) {
    this.plant = plant;
  }

  /** Tries some programs in one run of javac, and returns their failures. Thread-safe. */
  List<Failure> run(long firstSeed, int count) {
    List<Program> programs =
        LongStream.range(firstSeed, firstSeed + count).mapToObj(Program::generate).toList();
    return record(programs, Runner.run(programs, plant));
  }

  private synchronized List<Failure> record(List<Program> programs, Trial trial) {
    trial.rejected().forEach((path, error) -> rejected.add(path + ":" + error));
    tally.add(trial.tally());
    methods += (long) Program.METHODS * (programs.size() - trial.rejected().size());
    int known = failures.size();
    List<Contradiction> found = trial.contradictions();
    for (Program program : programs) {
      found.stream()
          .filter(contradiction -> contradiction.path().equals(program.path()))
          .findFirst()
          .ifPresent(first -> failures.add(new Failure(program, first)));
    }
    return List.copyOf(failures.subList(known, failures.size()));
  }

  /** A small program that fails in the same kind of way. */
  Failure shrink(Failure failure) {
    long seed = failure.program().seed();
    Contradiction.Kind kind = failure.contradiction().kind();
    String text =
        Shrinker.shrink(
            failure.program().text(),
            candidate -> !retry(new Program(seed, candidate), kind).isEmpty());
    Program small = new Program(seed, text);
    return retry(small, kind).stream().map(c -> new Failure(small, c)).findFirst().orElse(failure);
  }

  private List<Contradiction> retry(Program program, Contradiction.Kind kind) {
    return Runner.run(List.of(program), plant).contradictions().stream()
        .filter(contradiction -> contradiction.kind() == kind)
        .toList();
  }

  synchronized void printSummary() {
    rejected.forEach(error -> System.err.println("Not valid Java, not counted: " + error));
    System.out.printf("%,d methods, not counting their helpers%n%n", methods);
    tally.print(failures.size());
  }

  List<Failure> failures() {
    return failures;
  }

  /** javac's complaints about generated programs, which are mistakes in the grammar. */
  List<String> rejected() {
    return rejected;
  }

  Tally tally() {
    return tally;
  }

  /** How many generated methods have been run. */
  synchronized long methods() {
    return methods;
  }
}
