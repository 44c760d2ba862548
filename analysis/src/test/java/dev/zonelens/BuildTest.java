package dev.zonelens;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.fixtures.MemoryTree;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The class path and the release. */
class BuildTest {
  private static final String LIBRARY =
      """
      package lib;
      public class Limits {
        static { if (true) throw new AssertionError("loaded"); }
        public static final int NONE = 0;
        public static final char ONE = 1;
        public static final String NAME = "abc";
        public static final int COMPUTED = "".length();
        public static byte small() { return 0; }
        public enum Colour { RED, GREEN }
        public static class Base { protected static final int SIZE = 0; }
      }
      """;
  private static final String USER =
      """
      --- app/Use.java
      package app;
      import lib.*;
      class Use {
        static final int SIZE = 1;
        int f(int n, Limits.Colour c) {
          n /= Limits.ONE; // expect: safe
          n += Limits.NAME.charAt(2); // expect: safe
          n /= Limits.COMPUTED; // expect: unproven
          n /= Limits.small() + 129; // expect: safe
          n += (new int[2])[c.ordinal()]; // expect: safe
          n += Limits.Colour.values()[1].hashCode(); // expect: safe
          return n / Limits.NONE; // expect: definite
        }
        class Heir extends Limits.Base {
          int g(int n) {
            return n / SIZE; // expect: definite
          }
        }
      }
      """;
  private static final String DIVISION = "class A { int f() { return 1 / lib.Limits.NONE; } }";

  @TempDir static Path classes;
  @TempDir Path folder;

  @BeforeAll
  static void compileLibrary() throws IOException {
    compile(LIBRARY, classes);
  }

  private static void compile(String text, Path into) throws IOException {
    Path source = Files.writeString(into.resolve("Limits.java"), text);
    String[] arguments = {"-proc:none", "-d", into.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  private Path jar(String name, UnaryOperator<byte[]> damage) throws IOException {
    Path jar = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(classes.resolve("lib"))) {
      for (Path file : files.sorted().toList()) {
        out.putNextEntry(new ZipEntry("lib/" + file.getFileName()));
        out.write(damage.apply(Files.readAllBytes(file)));
      }
    }
    return jar;
  }

  private static Options with(int release, Path... classPath) {
    return new Options(DomainName.AUTO, false, new Build(release, List.of(), List.of(classPath)));
  }

  private static Verdict verdictOf(FileReport report) {
    assertThat(report.problems()).isEmpty();
    return report.checks().get(0).verdict();
  }

  @Test
  void typesConstantsAndEnumsComeFromJarsAndFolders() throws IOException {
    MemoryTree.of(USER).assertMarkers(with(0, classes));
    MemoryTree.of(USER).assertMarkers(with(0, jar("lib.jar", bytes -> bytes)));
  }

  @Test
  void aClassOfAFutureJavaIsRead() throws IOException {
    Path jar =
        jar(
            "future.jar",
            bytes -> {
              bytes[7] = 120;
              return bytes;
            });
    MemoryTree.of(USER).assertMarkers(with(0, jar));
  }

  @Test
  void aDamagedJarIsAProblemThatCostsNothingElse() throws IOException {
    Path damaged = Files.writeString(folder.resolve("damaged.jar"), "PK no jar", UTF_8);
    Path missing = folder.resolve("missing.jar");
    Options options = with(0, damaged, missing, folder.resolve("unbuilt"), classes);
    Analyzer analyzer = new Analyzer(options, SourceTree.EMPTY);

    MemoryTree.of(USER).assertMarkers(options);
    assertThat(analyzer.buildProblems())
        .extracting(Build.Problem::path)
        .containsExactly(damaged, missing);
  }

  @Test
  void aDamagedClassIsAProblemAndGivesNoFact() throws IOException {
    Path jar = jar("cut.jar", bytes -> Arrays.copyOf(bytes, 40));
    MemoryTree tree = MemoryTree.of("--- A.java\n" + DIVISION);
    Analyzer analyzer = new Analyzer(with(0, jar, classes), tree);

    assertThat(verdictOf(tree.analyze(analyzer, "A.java"))).isEqualTo(Verdict.UNPROVEN);
    assertThat(analyzer.buildProblems())
        .containsExactly(new Build.Problem(jar, "Cannot be read: lib.Limits is damaged."));
  }

  @Test
  void noDamageToAClassCausesAFault() throws IOException {
    Random random = new Random(1);
    MemoryTree tree = MemoryTree.of(USER);
    for (int round = 0; round < 50; round++) {
      Path jar =
          jar(
              round + ".jar",
              bytes -> {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(128);
                return bytes;
              });
      assertThat(tree.analyze(new Analyzer(with(0, jar), tree), "app/Use.java").problems())
          .isEmpty();
    }
  }

  @Test
  void aClassThatIsCompiledAgainIsReadAgain() throws IOException {
    MemoryTree tree = MemoryTree.of("--- A.java\n" + DIVISION);
    Analyzer analyzer = new Analyzer(with(0, folder), tree);
    assertThat(verdictOf(tree.analyze(analyzer, "A.java"))).isEqualTo(Verdict.UNPROVEN);

    compile(LIBRARY, folder);
    assertThat(analyzer.changed(List.of(folder))).containsExactly(MemoryTree.path("A.java"));
    assertThat(verdictOf(tree.analyze(analyzer, "A.java"))).isEqualTo(Verdict.DEFINITE);
  }

  @Test
  void sourceComesBeforeTheClassPathUnlessItIsOnlyASiblingModule() {
    String limits = "package lib; public class Limits { public static final int NONE = 1; }";
    MemoryTree tree =
        MemoryTree.of("--- settings.gradle\n\n--- a/src/main/java/A.java\n" + DIVISION);
    Supplier<Verdict> verdict =
        () ->
            verdictOf(tree.analyze(new Analyzer(with(0, classes), tree), "a/src/main/java/A.java"));

    Path sibling = tree.put("b/src/main/java/lib/Limits.java", limits);
    assertThat(verdict.get()).isEqualTo(Verdict.DEFINITE);

    tree.files().remove(sibling);
    tree.put("a/src/main/java/lib/Limits.java", limits);
    assertThat(verdict.get()).isEqualTo(Verdict.SAFE);
  }

  @Test
  void overloadsAreThoseOfTheRelease() {
    String text =
        """
        --- A.java
        class A {
          void f(long t, int[] a) {
            long nanos = Math.floorMod(t, 86400) * 1000000000;
            if (nanos > Integer.MAX_VALUE) a[5] = 1; // expect: %s
            a = new int[1 + new StringBuilder("x").length()];
            a[0] = 1; // expect: safe
          }
        }
        """;
    MemoryTree.of(text.formatted("undecided")).assertMarkers(with(8));
    MemoryTree.of(text.formatted("unreachable")).assertMarkers(with(9));
    MemoryTree.of(text.formatted("unreachable")).assertMarkers(with(0));
  }

  @Test
  void aReleaseThatTheJdkDoesNotDescribeIsAProblem() {
    assertThat(new Analyzer(with(11), SourceTree.EMPTY).buildProblems()).isEmpty();
    assertThat(new Analyzer(with(99), SourceTree.EMPTY).buildProblems())
        .singleElement()
        .matches(problem -> problem.path() == null && problem.message().contains("release 99"));
  }
}
