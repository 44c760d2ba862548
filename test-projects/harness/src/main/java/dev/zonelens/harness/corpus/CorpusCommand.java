package dev.zonelens.harness.corpus;

import dev.zonelens.Options;
import dev.zonelens.harness.corpus.Census.Entry;
import dev.zonelens.harness.support.Table;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The precision tables. */
@Command(
    name = "corpus",
    description = "Print the share of real code that is proved or warned of, and what stays open.")
public final class CorpusCommand implements Callable<Integer> {
  @Mixin LibraryChoice choice = new LibraryChoice();

  @Option(
      names = "--domains",
      description = "Print the share that each domain proves instead (ten minutes).")
  boolean domains;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (domains) {
      DomainShares.of(choice.libraries()).print();
      return 0;
    }
    Census census = Census.of(choice.libraries(), Options.DEFAULT);
    Map<String, List<Entry>> rows = new LinkedHashMap<>();
    for (Library library : choice.libraries()) {
      rows.put(library.title(), census.where(entry -> entry.library() == library));
    }
    rows.put("all", census.entries());
    overview(rows).print();
    byCode(rows, census).print();
    byCause(census.where(entry -> entry.isAccess() && !entry.isProved())).print();
    census.problems().forEach(System.out::println);
    return 0;
  }

  private static Table overview(Map<String, List<Entry>> rows) {
    Table table =
        new Table(
            "library",
            "accesses",
            "proved",
            "or with requires",
            "checks",
            "possible",
            "definite",
            "warned of");
    rows.forEach(
        (title, entries) -> {
          List<Entry> accesses = only(entries, Entry::isAccess);
          table.add(
              title,
              accesses.size(),
              share(accesses, Entry::isProved),
              share(accesses, Entry::isProvedOrConditional),
              entries.size(),
              only(entries, entry -> entry.check().verdict() == Verdict.POSSIBLE).size(),
              only(entries, entry -> entry.check().verdict() == Verdict.DEFINITE).size(),
              share(entries, entry -> entry.check().verdict().isFault()));
        });
    return table;
  }

  private static Table byCode(Map<String, List<Entry>> rows, Census census) {
    Table table = table("proved", Stream.of(CheckKind.values()).map(CheckKind::id));
    rows.forEach(
        (title, entries) -> table.add(codeRow(title, entries, all -> share(all, Entry::isProved))));
    table.add(
        codeRow(
            "or with requires", census.entries(), all -> share(all, Entry::isProvedOrConditional)));
    table.add(codeRow("checks", census.entries(), List::size));
    return table;
  }

  private static Object[] codeRow(
      String title, List<Entry> entries, Function<List<Entry>, Object> cell) {
    return row(
        title,
        Stream.of(CheckKind.values())
            .map(kind -> cell.apply(only(entries, entry -> entry.check().kind() == kind))));
  }

  private Table byCause(List<Entry> open) {
    Stream<String> names = choice.libraries().stream().map(CorpusCommand::lowerCase);
    Table table = table("open accesses by cause", Stream.concat(Stream.of("all"), names));
    Stream.of(Obstacle.values())
        .map(cause -> only(open, entry -> entry.check().obstacle() == cause))
        .filter(entries -> !entries.isEmpty())
        .sorted(Comparator.comparing(entries -> -entries.size()))
        .forEach(entries -> table.add(causeRow(entries)));
    return table;
  }

  private Object[] causeRow(List<Entry> entries) {
    Obstacle cause = entries.get(0).check().obstacle();
    Stream<Integer> counts =
        choice.libraries().stream()
            .map(library -> only(entries, entry -> entry.library() == library).size());
    return row(
        cause == Obstacle.NONE ? "definite" : lowerCase(cause),
        Stream.concat(Stream.of(entries.size()), counts));
  }

  private static Table table(String corner, Stream<String> headings) {
    return new Table(Stream.concat(Stream.of(corner), headings).toArray(String[]::new));
  }

  private static Object[] row(String title, Stream<?> cells) {
    return Stream.concat(Stream.of(title), cells).toArray();
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String share(List<Entry> entries, Predicate<Entry> wanted) {
    return Table.percent(only(entries, wanted).size(), entries.size());
  }

  private static List<Entry> only(List<Entry> entries, Predicate<Entry> wanted) {
    return entries.stream().filter(wanted).toList();
  }
}
