package dev.zonelens.harness.random;

import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.random.Campaign.Failure;
import dev.zonelens.harness.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.LongStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The long run of the first oracle. */
@Command(
    name = "random",
    description = "Run random Java methods against their reports; exit 1 on a contradiction.")
public final class RandomCommand implements Callable<Integer> {
  /** Programs are compiled this many at a time, which spreads the cost of starting javac. */
  private static final int BATCH = 5;

  private static final int BATCHES_PER_PROGRESS_LINE = 10;

  @Option(names = "--methods", description = "How many methods to run, forty to a program.")
  long methods = 100_000;

  @Option(names = "--seed", description = "The first program's seed; the next has the next.")
  long seed = 1;

  @Option(names = "--shrink", description = "How many failing programs to shrink and print.")
  int shrink = 1;

  @Option(names = "--plant", description = "A fault to plant: ${COMPLETION-CANDIDATES}.")
  Plant plant = Plant.NONE;

  @Option(names = "--threads", description = "How many programs to prepare at once.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Campaign campaign = new Campaign(plant);
    // A run that is interrupted still says how far it got.
    Runtime.getRuntime().addShutdownHook(new Thread(campaign::printSummary));
    long next = seed;
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      // A further round makes up for any programs that javac rejected.
      while (campaign.methods() < methods) {
        long end = next + (methods - campaign.methods() - 1) / Program.METHODS + 1;
        follow(campaign, submit(campaign, pool, next, end));
        next = end;
      }
    } finally {
      pool.shutdownNow();
    }
    return campaign.failures().isEmpty() ? 0 : 1;
  }

  private static List<Future<List<Failure>>> submit(
      Campaign campaign, ExecutorService pool, long from, long to) {
    return LongStream.iterate(from, first -> first < to, first -> first + BATCH)
        .mapToObj(
            first -> pool.submit(() -> campaign.run(first, (int) Math.min(BATCH, to - first))))
        .toList();
  }

  private void follow(Campaign campaign, List<Future<List<Failure>>> batches)
      throws IOException, InterruptedException, ExecutionException {
    for (int i = 0; i < batches.size(); i++) {
      for (Failure failure : batches.get(i).get()) {
        report(campaign, failure);
      }
      if ((i + 1) % BATCHES_PER_PROGRESS_LINE == 0) {
        System.err.printf("%,d of %,d methods%n", campaign.methods(), methods);
      }
    }
  }

  private void report(Campaign campaign, Failure failure) throws IOException {
    Path folder = Checkout.cache("random");
    Path file = folder.resolve(failure.program().path());
    Files.createDirectories(file.getParent());
    Files.writeString(file, failure.program().text());
    System.out.println(folder + "/" + failure);
    if (shrink-- > 0) {
      System.out.println("Shrunk: " + campaign.shrink(failure).listing());
    }
  }
}
