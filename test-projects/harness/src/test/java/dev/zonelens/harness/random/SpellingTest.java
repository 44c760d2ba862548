package dev.zonelens.harness.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Build;
import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.harness.javac.Javac;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reformatting, commenting and renaming change no verdict. {@code -Dprograms=N} tries more. */
class SpellingTest {
  private static final Path FIXTURES = Path.of("..", "fixtures");

  /** The search for examples would take too long on programs that fail in so many places. */
  private static final Options WITHOUT_SEARCH =
      new Options(DomainName.AUTO, false, Build.NONE, false);

  static List<Path> fixtures() throws IOException {
    try (Stream<Path> files = Files.walk(FIXTURES)) {
      return files.filter(each -> each.toString().endsWith(".java")).sorted().toList();
    }
  }

  static IntStream seeds() {
    return IntStream.range(2, 2 + Integer.getInteger("programs", 1));
  }

  @ParameterizedTest
  @MethodSource("fixtures")
  void spellingChangesNoVerdictOfAFixture(Path fixture) throws IOException {
    assertSpellingChangesNothing(Files.readString(fixture), Options.DEFAULT);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void spellingChangesNoVerdictOfARandomProgram(int seed) {
    assertSpellingChangesNothing(Program.generate(seed).text(), WITHOUT_SEARCH);
  }

  @Test
  void onlyTheNamesThatAFileOwnsAreChanged() {
    String text =
        """
        class Box implements Runnable {
          int size, length;
          public void run() { fail(new int[size].length); }
          void fail(int code) { Runnable max = () -> Math.max(code, 1); }
        }
        """;
    assertThat(ownNames(text)).containsExactlyInAnyOrder("size", "fail", "code");
  }

  private static void assertSpellingChangesNothing(String text, Options options) {
    FileReport original = Analyzer.analyze(text, options);
    Respelling respelling = new Respelling(text);
    Random random = new Random(text.hashCode());

    assertSameVerdicts("squeezed", original, options, respelling.squeezed());
    assertSameVerdicts("padded", original, options, respelling.padded(random));
    assertSameVerdicts("renamed", original, options, respelling.renamed(ownNames(text), random));
  }

  /** None, for a file that needs others or a newer compiler. */
  private static Set<String> ownNames(String text) {
    Matcher type =
        Pattern.compile("(?m)^public (?:\\w+ )*?(?:class|record|enum|interface) (\\w+)")
            .matcher(text);
    String path = (type.find() ? type.group(1) : "Text") + ".java";
    Javac javac = new Javac(Map.of(path, text), List.of(), List.of());
    TypedFile file = javac.analyze().get(path);
    return javac.errors().isEmpty() ? Respelling.ownNames(file) : Set.of();
  }

  private static void assertSameVerdicts(
      String how, FileReport original, Options options, String respelt) {
    List<Check> before = original.checks();
    List<Check> after = Analyzer.analyze(respelt, options).checks();
    assertThat(after.size()).as("checks when " + how).isEqualTo(before.size());
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      Check was = before.get(i);
      if (was.verdict() != after.get(i).verdict() || was.kind() != after.get(i).kind()) {
        changes.add(
            "line %d: '%s' went from %s to %s"
                .formatted(
                    original.source().line(was.span().start()),
                    was.span().in(original.source().text()),
                    was.verdict().id(),
                    after.get(i).verdict().id()));
      }
    }
    assertThat(changes).as(how).isEmpty();
  }
}
