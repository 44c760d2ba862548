package dev.zonelens.harness.random;

import dev.zonelens.harness.random.Campaign.Failure;
import dev.zonelens.harness.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The long run of the first oracle. */
@Command(
    name = "random",
    description = "Run random Java methods against their reports; exit 1 on a contradiction.")
public final class RandomCommand implements Callable<Integer> {
  private static final int METHODS_PER_PROGRESS_LINE = 2000;

  @Option(names = "--methods", description = "How many methods to run, ten to a program.")
  long methods = 100_000;

  @Option(names = "--seed", description = "The first program's seed; the next has the next.")
  long seed = 1;

  @Option(names = "--shrink", description = "How many failing programs to shrink and print.")
  int shrink = 1;

  @Option(names = "--plant", description = "Plant an unsound rule: ignore wrap-around.")
  boolean plant;

  @Override
  public Integer call() throws IOException {
    Campaign campaign = new Campaign(plant);
    long next = seed;
    while (campaign.methods() < methods) {
      long before = campaign.methods();
      int count = (int) Math.min(Campaign.BATCH, (methods - before - 1) / Program.METHODS + 1);
      for (Failure failure : campaign.run(next, count)) {
        report(campaign, failure);
      }
      next += count;
      if (campaign.methods() / METHODS_PER_PROGRESS_LINE > before / METHODS_PER_PROGRESS_LINE) {
        System.err.printf(
            "%,d methods, %d failures%n", campaign.methods(), campaign.failures().size());
      }
    }
    campaign
        .rejected()
        .forEach(error -> System.err.println("Not valid Java, not counted: " + error));
    System.out.printf("%,d methods, seeds %d to %d%n%n", campaign.methods(), seed, next - 1);
    campaign.tally().print(campaign.failures().size());
    return campaign.failures().isEmpty() ? 0 : 1;
  }

  private void report(Campaign campaign, Failure failure) throws IOException {
    Path folder = Checkout.cache("random/seed" + failure.program().seed());
    Files.writeString(folder.resolve("Program.java"), failure.program().text());
    System.out.println(folder.getParent() + "/" + failure);
    if (shrink-- > 0) {
      System.out.println("Shrunk: " + campaign.shrink(failure).listing());
    }
  }
}
