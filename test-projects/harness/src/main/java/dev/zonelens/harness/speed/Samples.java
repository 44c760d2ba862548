package dev.zonelens.harness.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The times that some action took, in milliseconds. */
final class Samples {
  private final List<Double> times = new ArrayList<>();

  interface Action {
    void run() throws IOException, InterruptedException;
  }

  void time(Action action) throws IOException, InterruptedException {
    long start = System.nanoTime();
    action.run();
    addSince(start);
  }

  /** Adds the time since a reading of {@link System#nanoTime}. */
  void addSince(long start) {
    times.add((System.nanoTime() - start) / 1e6);
  }

  /** Times the actions in turn, so that a busy spell of the machine slows them all alike. */
  static List<Samples> inTurn(int rounds, List<Action> actions)
      throws IOException, InterruptedException {
    List<Samples> all = actions.stream().map(action -> new Samples()).toList();
    for (int i = 0; i < rounds * actions.size(); i++) {
      all.get(i % actions.size()).time(actions.get(i % actions.size()));
    }
    return all;
  }

  int count() {
    return times.size();
  }

  double median() {
    return percentile(50);
  }

  /** The ratio of two medians, as text. */
  String shareOf(Samples whole) {
    return String.format(Locale.ROOT, "%.3f", median() / whole.median());
  }

  /** By the nearest rank. */
  double percentile(int percent) {
    int rank = (times.size() * percent + 99) / 100;
    return times.stream().sorted().toList().get(rank - 1);
  }
}
