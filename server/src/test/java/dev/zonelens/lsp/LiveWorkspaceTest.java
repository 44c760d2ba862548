package dev.zonelens.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.files.SourceWalk;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Does to a small project what a user might. After each step, Problems must equal a fresh check.
 */
class LiveWorkspaceTest {
  private static final int STEPS = 30;

  /** The forms that each class may take. They rest on each other's constants and methods. */
  private static final Map<String, List<String>> FORMS =
      new TreeMap<>(
          Map.of(
              "Limits",
              List.of(
                  "static final int SLOTS = 4;",
                  "static final int SLOTS = 0;",
                  "static final int SLOTS = 2; int none = SLOTS / 0;"),
              "Helper",
              List.of(
                  "static int size() { return Limits.SLOTS; }",
                  "static int size() { return 0; }",
                  "static int size() { return 8 / Limits.SLOTS; }"),
              "Table",
              List.of(
                  "int last() { int[] t = new int[Limits.SLOTS]; return t[3]; }",
                  "\n\nint share(int n) { return n / Helper.size(); }",
                  "int share(int n) { return n / ; }"),
              "Search",
              List.of(
                  "int at(int[] a, int h) { return a.length == 0 ? 0 : a[Math.abs(\"\".concat(\"\" + h).hashCode()) % a.length]; }",
                  "void all(int[] a) {\nfor (int i = 0; i <= a.length; i++) a[i] = 0; }",
                  "void all(int[] a) {\nfor (int i = 0; i < a.length; i++) a[i] = 0; }")));

  @TempDir private Path root;
  private final Map<Path, Tab> tabs = new TreeMap<>();
  private Random random;
  private Session session;
  private Path folder;
  private String run;
  private boolean isIdeal;

  @ParameterizedTest
  @CsvSource({"on-type, 1", "on-save, 3"})
  void problemsEqualAFreshCheck(String mode, long seed) throws IOException {
    run = mode;
    random = new Random(seed);
    folder = Files.createDirectory(root.resolve("src0"));
    for (String name : FORMS.keySet()) {
      Files.writeString(folder.resolve(name + ".java"), text(name));
    }
    session = Session.start(root, settings());
    Set<List<String>> states = new HashSet<>();
    try {
      for (int step = 1; step <= STEPS; step++) {
        act(step);
        List<String> expected = freshCheck();
        session.awaitProblems(root, expected.toArray(String[]::new));
        states.add(expected);
      }
      assertThat(session.unread())
          .noneMatch(message -> Session.isCall(message, "window/logMessage"));
    } finally {
      session.close();
    }
    assertThat(states).hasSizeGreaterThan(STEPS / 4);
  }

  private void act(int step) throws IOException {
    String name = List.copyOf(FORMS.keySet()).get(random.nextInt(FORMS.size()));
    Path file = folder.resolve(name + ".java");
    switch (random.nextInt(9)) {
      case 0, 1 -> edit(file, name, true);
      case 2 -> {
        edit(file, name, random.nextBoolean());
        tabs.remove(file).close();
      }
      case 3 -> edit(file, name, run.equals("on-save"));
      case 4 -> {
        // A checkout, after which the editor reloads the file if it is open.
        session.changed(Files.writeString(file, text(name)));
        Tab tab = tabs.get(file);
        if (tab != null) {
          tab.edit(0, tab.text().length(), Files.readString(file));
        }
      }
      case 5 -> {
        Optional.ofNullable(tabs.remove(file)).ifPresent(Tab::close);
        Files.deleteIfExists(file);
        session.changed(file);
      }
      case 6 -> {
        closeAll();
        Path old = folder;
        folder = Files.move(old, root.resolve("src" + step));
        session.changed(old, folder);
      }
      case 7 -> {
        isIdeal = !isIdeal;
        session.configure(settings());
      }
      default -> {
        closeAll();
        session.close();
        session = Session.start(root, settings());
      }
    }
  }

  private void edit(Path file, String name, boolean saves) throws IOException {
    if (!Files.exists(file)) {
      session.changed(Files.writeString(file, ""));
    }
    if (!tabs.containsKey(file)) {
      tabs.put(file, session.open(file));
    }
    Tab tab = tabs.get(file);
    tab.edit(0, tab.text().length(), text(name));
    if (saves) {
      Files.writeString(file, tab.text());
      tab.save();
      session.changed(file);
    }
  }

  private void closeAll() {
    tabs.values().forEach(Tab::close);
    tabs.clear();
  }

  private String text(String name) {
    List<String> forms = FORMS.get(name);
    return "class " + name + " {\n" + forms.get(random.nextInt(forms.size())) + "\n}\n";
  }

  private String settings() {
    return "run: " + run + ", idealIntegers: " + isIdeal;
  }

  private List<String> freshCheck() throws IOException {
    Map<Path, String> texts = new TreeMap<>();
    for (Path file : SourceWalk.javaFiles(List.of(root))) {
      texts.put(file, tabs.containsKey(file) ? tabs.get(file).text() : Files.readString(file));
    }
    Analyzer analyzer = new Analyzer(new Options(DomainName.AUTO, isIdeal), SourceTree.of(texts));
    List<String> rows = new ArrayList<>();
    texts.forEach(
        (file, text) -> {
          FileReport report = analyzer.analyze(file, text);
          report.checks().stream()
              .filter(check -> check.verdict().isFault())
              .map(
                  check ->
                      "%s/%s:%s %s"
                          .formatted(
                              folder.getFileName(),
                              file.getFileName(),
                              report.source().line(check.span().start()),
                              check.kind().id()))
              .forEach(rows::add);
        });
    return rows;
  }
}
