package dev.zonelens.fuzz;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;

/**
 * Runs seeded rounds, each on one file of a {@link Corpus}. {@code -Dfuzz.rounds} and {@code
 * -Dfuzz.seed} give longer and other runs.
 */
public final class Fuzzer {
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final int MAX_SOURCE_LENGTH = 40_000;

  private final int rounds;
  private final List<String> sources;

  public Fuzzer(int defaultRounds, Path... defaultSources) {
    rounds = Integer.getInteger("fuzz.rounds", defaultRounds);
    sources =
        Corpus.read(defaultSources).values().stream()
            .filter(s -> s.length() < MAX_SOURCE_LENGTH)
            .toList();
  }

  public void run(BiConsumer<Random, String> round) {
    assertAll(LongStream.range(SEED, SEED + rounds).mapToObj(seed -> () -> run(round, seed)));
  }

  private void run(BiConsumer<Random, String> round, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    try {
      round.accept(random, sources.get(random.nextInt(sources.size())));
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("Fails with -Dfuzz.rounds=1 -Dfuzz.seed=" + seed, e);
    }
  }
}
