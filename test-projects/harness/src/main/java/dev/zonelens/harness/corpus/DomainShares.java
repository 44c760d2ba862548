package dev.zonelens.harness.corpus;

import dev.zonelens.Ablation;
import dev.zonelens.Analyzer;
import dev.zonelens.Build;
import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.harness.support.Table;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.SourceTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each domain proves, by itself and with contracts. */
final class DomainShares {
  /** The calls that are checks depend on the domain, so those are left out. */
  private static final class Tally {
    int accesses;
    int accessesProved;
    int checks;
    int proved;

    void add(Check check) {
      int isProved = check.verdict().isProved() ? 1 : 0;
      if (check.kind() != CheckKind.PRECONDITION) {
        checks++;
        proved += isProved;
      }
      if (check.kind() == CheckKind.ARRAY_INDEX) {
        accesses++;
        accessesProved += isProved;
      }
    }
  }

  private DomainShares() {}

  static Table of(List<Library> libraries) throws IOException, InterruptedException {
    List<Path> roots = new ArrayList<>();
    for (Library library : libraries) {
      roots.add(library.sources());
    }
    Table table =
        new Table("proved by", "accesses", "with contracts", "all checks", "with contracts");
    Stream.of(DomainName.values())
        .parallel()
        .map(domain -> row(domain, roots))
        .toList()
        .forEach(table::add);
    return table;
  }

  private static Object[] row(DomainName domain, List<Path> roots) {
    Options options = new Options(domain, false, Build.NONE, false);
    Tally alone = tally(roots, tree -> Ablation.withoutContracts(options, tree));
    Tally all = tally(roots, tree -> new Analyzer(options, tree));
    return new Object[] {
      domain.id(),
      Table.percent(alone.accessesProved, alone.accesses),
      Table.percent(all.accessesProved, all.accesses),
      Table.percent(alone.proved, alone.checks),
      Table.percent(all.proved, all.checks)
    };
  }

  private static Tally tally(List<Path> roots, Function<SourceTree, Analyzer> analyzers) {
    Tally tally = new Tally();
    try {
      for (Path root : roots) {
        Folder.analyze(root, analyzers, (file, report) -> report.checks().forEach(tally::add));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tally;
  }
}
