package dev.zonelens.harness.corpus;

import dev.zonelens.harness.corpus.Census.Entry;
import dev.zonelens.harness.support.Table;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The precision tables. */
@Command(
    name = "corpus",
    description = "Print the share of real code that is proved or warned of, and what stays open.")
public final class CorpusCommand implements Callable<Integer> {
  @Mixin LibraryChoice choice = new LibraryChoice();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Census census = Census.of(choice.libraries());
    Table table =
        new Table(
            "library",
            "accesses",
            "proved",
            "Index Checker",
            "checks",
            "possible",
            "definite",
            "warned of");
    for (Library library : choice.libraries()) {
      List<Entry> entries = census.where(entry -> entry.library() == library);
      addRow(table, library.title(), indexCheckerShare(library), entries);
    }
    addRow(table, "all", "-", census.entries());
    table.print();
    causes(census.where(Entry::isOpenAccess)).print();
    census.problems().forEach(System.out::println);
    return 0;
  }

  /** The accesses that version 4.4.0 left without a warning, counted apart from this command. */
  private static String indexCheckerShare(Library library) {
    return switch (library) {
      case LANG3 -> "at most 50%";
      case ZXING -> "32%";
      case CODEC -> "23%";
      case JAMA -> "4%";
      case MATH3 -> "not measured";
    };
  }

  private static void addRow(Table table, String title, String indexChecker, List<Entry> entries) {
    long accesses = count(entries, Entry::isAccess);
    long possible = count(entries, entry -> entry.check().verdict() == Verdict.POSSIBLE);
    long definite = count(entries, entry -> entry.check().verdict() == Verdict.DEFINITE);
    table.add(
        title,
        accesses,
        Table.percent(accesses - count(entries, Entry::isOpenAccess), accesses),
        indexChecker,
        entries.size(),
        possible,
        definite,
        Table.percent(possible + definite, entries.size()));
  }

  private Table causes(List<Entry> open) {
    Stream<String> names = choice.libraries().stream().map(CorpusCommand::lowerCase);
    Table table =
        new Table(
            Stream.concat(Stream.of("open accesses by cause", "all"), names)
                .toArray(String[]::new));
    Stream.of(Obstacle.values())
        .map(cause -> open.stream().filter(entry -> entry.check().obstacle() == cause).toList())
        .filter(entries -> !entries.isEmpty())
        .sorted(Comparator.comparing(entries -> -entries.size()))
        .forEach(entries -> table.add(causeRow(entries)));
    return table;
  }

  private Object[] causeRow(List<Entry> entries) {
    Obstacle cause = entries.get(0).check().obstacle();
    return Stream.concat(
            Stream.of(cause == Obstacle.NONE ? "definite" : lowerCase(cause), entries.size()),
            choice.libraries().stream()
                .map(library -> count(entries, entry -> entry.library() == library)))
        .toArray();
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static long count(List<Entry> entries, Predicate<Entry> wanted) {
    return entries.stream().filter(wanted).count();
  }
}
