package dev.zonelens;

import static dev.zonelens.fixtures.MemoryTree.path;

import dev.zonelens.fixtures.MemoryTree;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which other folders a file takes its classes from. */
class SourceRootsTest {
  private static final String LIMITS =
      "package lib; public class Limits { public static final int NONE = 0; }";
  private static final String MAVEN =
      """
      --- pom.xml
      <project><modules><module>app</module><module>libs</module></modules></project>
      --- libs/pom.xml
      <project><modules>
        <module> core </module> <module>more/pom.xml</module> <!-- <module>old</module> -->
      </modules></project>
      """;

  private static void assertSees(MemoryTree tree, String root, String verdict, Build build) {
    tree.put(
        root + "/app/Use.java",
        "package app; import lib.Limits; class Use { int f(int n) {\n"
            + " return n / Limits.NONE; // expect: "
            + verdict
            + "\n}}");
    tree.assertMarkers(new Options(DomainName.AUTO, false, build));
  }

  private static MemoryTree withLimitsIn(String listing, String... roots) {
    MemoryTree tree = MemoryTree.of(listing);
    Stream.of(roots).forEach(root -> tree.put(root + "/lib/Limits.java", LIMITS));
    return tree;
  }

  @Test
  void testsSeeTheMainSourcesButNotTheOtherWayRound() {
    assertSees(withLimitsIn("", "src/main/java"), "src/test/java", "definite", Build.NONE);
    assertSees(withLimitsIn("", "src/test/java"), "src/main/java", "unproven", Build.NONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {MAVEN, "--- settings.gradle\n\n", "--- settings.gradle.kts\n\n"})
  void aModuleSeesItsSiblings(String build) {
    for (String root : List.of("app/src/main/java", "app/src/test/java")) {
      assertSees(withLimitsIn(build, "libs/core/src/main/java"), root, "definite", Build.NONE);
    }
  }

  @Test
  void aFolderThatIsNoModuleOfTheBuildIsNotSeen() {
    String own = "app/src/main/java";
    assertSees(withLimitsIn(MAVEN, "libs/old/src/main/java"), own, "unproven", Build.NONE);
    assertSees(withLimitsIn("", "libs/src/main/java"), own, "unproven", Build.NONE);
    assertSees(withLimitsIn(MAVEN, own), "sample/src/main/java", "unproven", Build.NONE);
  }

  @Test
  void aClassThatTwoRootsDeclareGivesNoFact() {
    String own = "app/src/main/java";
    for (String second : List.of("libs/more/src/main/java", own)) {
      assertSees(
          withLimitsIn(MAVEN, "libs/core/src/main/java", second), own, "unproven", Build.NONE);
    }
  }

  @Test
  void theSourcePathIsSeenFromAnywhere() {
    Build build = new Build(0, List.of(path("elsewhere")), List.of());
    assertSees(withLimitsIn("", "elsewhere"), "src", "definite", build);
    assertSees(withLimitsIn("", "elsewhere"), "misplaced/app", "definite", build);
    assertSees(withLimitsIn("", "elsewhere"), "elsewhere", "definite", build);
  }

  @Test
  void aSiblingThatTheModuleMayNotDependOnHidesNothing() {
    MemoryTree.of(
            MAVEN
                + """
                --- libs/core/src/main/java/app/Byte.java
                package app;
                class Byte { static final int MAX_VALUE = 1; }
                --- app/src/main/java/app/Use.java
                package app;
                class Use {
                  int f() {
                    return new int[2][Byte.MAX_VALUE].length / (Byte.MAX_VALUE - 127); // expect: undecided
                  }
                }
                """)
        .assertMarkers(Options.DEFAULT);
  }
}
