package dev.zonelens.harness.corpus;

import dev.zonelens.Options;
import dev.zonelens.harness.corpus.Census.Entry;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists checks of the corpus for someone to read. */
@Command(
    name = "findings",
    description = "List every definite check of the corpus, and a random sample of the possible.")
public final class FindingsCommand implements Callable<Integer> {
  @Mixin LibraryChoice choice = new LibraryChoice();

  @Option(names = "--sample", description = "How many to draw.")
  int sample = 50;

  @Option(names = "--seed", description = "The same seed draws the same sample.")
  long seed = 1;

  @Option(names = "--cause", description = "Draw from the open checks with this cause instead.")
  @Nullable Obstacle cause;

  @Option(names = "--code", description = "The kind of open check to draw with --cause.")
  CheckKind code = CheckKind.ARRAY_INDEX;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Census census = Census.of(choice.libraries(), Options.DEFAULT);
    if (cause != null) {
      draw(
          "open",
          census.where(
              e -> !e.isProved() && e.check().kind() == code && e.check().obstacle() == cause),
          sample);
    } else {
      draw(
          "definite",
          census.where(e -> e.check().verdict() == Verdict.DEFINITE),
          Integer.MAX_VALUE);
      draw("possible", census.where(e -> e.check().verdict() == Verdict.POSSIBLE), sample);
    }
    return 0;
  }

  private void draw(String what, List<Entry> all, int limit) {
    List<Entry> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(seed));
    List<Entry> drawn = shuffled.subList(0, Math.min(limit, all.size()));
    System.out.printf("%d of %d %s%n%n", drawn.size(), all.size(), what);
    all.stream().filter(drawn::contains).forEach(entry -> System.out.println(entry.describe()));
  }
}
