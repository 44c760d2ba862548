package dev.zonelens.harness.names;

import dev.zonelens.files.DiskSourceTree;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.corpus.LibraryChoice;
import dev.zonelens.harness.names.Tally.Kind;
import dev.zonelens.harness.support.Table;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the {@link NameOracle} on libraries, or on random trees. */
@Command(name = "names", description = "Compare resolved names, callees and types with javac's.")
public final class NamesCommand implements Callable<Integer> {
  private static final int TREES_PER_RUN = 50;
  private static final int MAX_PRINTED = 20;

  @Mixin LibraryChoice choice = new LibraryChoice();

  @Option(names = "--random", description = "Take so many generated trees instead.")
  int trees;

  @Option(names = "--seed", description = "That of the first generated tree.")
  long seed = 1;

  private final Table table =
      new Table(
          "sources", "locals", "fields", "constants", "types", "callees", "of calls", "wrong");
  private int wrong;

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (int done = 0; done < trees; done += TREES_PER_RUN) {
      Map<String, String> sources =
          RandomTrees.generate(seed + done, Math.min(TREES_PER_RUN, trees - done));
      add(
          "from seed " + (seed + done),
          new NameOracle(sources, List.of()).compare(sources, List.of()));
    }
    for (Library library : trees > 0 ? List.<Library>of() : choice.libraries()) {
      Map<String, String> sources = read(library.sources());
      List<Path> jars = library.classpath();
      List<Path> dependencies = jars.subList(1, jars.size());
      NameOracle oracle = new NameOracle(sources, dependencies);
      add(library.title(), oracle.compare(sources, List.of()));
      if (!dependencies.isEmpty()) {
        add("  with its class path", oracle.compare(sources, dependencies));
      }
    }
    table.print();
    return wrong == 0 ? 0 : 1;
  }

  static Map<String, String> read(Path root) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    DiskSourceTree disk = new DiskSourceTree();
    for (Path file : SourceWalk.javaFiles(List.of(root))) {
      String text = disk.read(file);
      if (text != null && !file.endsWith("module-info.java")) {
        sources.put(root.relativize(file).toString().replace(File.separatorChar, '/'), text);
      }
    }
    return sources;
  }

  private void add(String title, Tally tally) {
    tally.mismatches().stream().limit(MAX_PRINTED).forEach(System.out::println);
    wrong += tally.mismatches().size();
    table.add(
        title,
        tally.compared(Kind.LOCAL),
        tally.compared(Kind.FIELD),
        tally.compared(Kind.CONSTANT),
        tally.compared(Kind.TYPE),
        tally.compared(Kind.CALLEE),
        Table.percent(tally.compared(Kind.CALLEE), tally.calls()),
        tally.mismatches().size());
  }
}
