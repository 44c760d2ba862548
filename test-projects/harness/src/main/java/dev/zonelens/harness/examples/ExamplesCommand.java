package dev.zonelens.harness.examples;

import dev.zonelens.Options;
import dev.zonelens.harness.corpus.Folder;
import dev.zonelens.harness.corpus.Library;
import dev.zonelens.harness.support.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lets the JVM confirm the examples of the corpus, and of other code. */
@Command(
    name = "examples",
    description = "Compile and run each warning's example; exit 1 if one does not fail as it says.")
public final class ExamplesCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "LIBRARY",
      description = "${COMPLETION-CANDIDATES}; all, if no folder is given either.")
  List<Library> named = List.of();

  @Option(names = "--folder", description = "Sources that you trust, as their code will be run.")
  List<Path> folders = List.of();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, ExampleTrial> trials = new LinkedHashMap<>();
    for (Library library :
        named.isEmpty() && folders.isEmpty() ? List.of(Library.values()) : named) {
      trials.put(library.title(), run(library.sources(), library.classpath()));
    }
    for (Path folder : folders) {
      trials.put(folder.toString(), run(folder.toAbsolutePath().normalize(), List.of()));
    }
    Table table = new Table("code", "warnings", "examples", "share", "confirmed", "wrong");
    trials.forEach((title, trial) -> addRow(table, title, List.of(trial)));
    addRow(table, "all", trials.values());
    for (ExampleTrial trial : trials.values()) {
      trial.notCompiled().forEach(error -> System.out.println("Not valid Java, not run: " + error));
      trial.wrong().forEach(System.out::println);
    }
    table.print();
    return trials.values().stream().allMatch(trial -> trial.wrong().isEmpty()) ? 0 : 1;
  }

  private static ExampleTrial run(Path folder, List<Path> jars)
      throws IOException, InterruptedException {
    ExampleTrial trial = new ExampleTrial(jars);
    trial.run(folder, Folder.subjects(folder, Options.DEFAULT, false));
    return trial;
  }

  private static void addRow(Table table, String title, Collection<ExampleTrial> trials) {
    int warnings = trials.stream().mapToInt(ExampleTrial::warnings).sum();
    int examples = trials.stream().mapToInt(ExampleTrial::examples).sum();
    table.add(
        title,
        warnings,
        examples,
        Table.percent(examples, warnings),
        trials.stream().mapToInt(ExampleTrial::confirmed).sum(),
        trials.stream().mapToInt(trial -> trial.wrong().size()).sum());
  }
}
