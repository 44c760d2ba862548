package dev.zonelens;

import static dev.zonelens.fixtures.MemoryTree.path;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.fixtures.MemoryTree;
import dev.zonelens.id.MemberId;
import dev.zonelens.query.Query;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Verdict;
import dev.zonelens.summary.Reach;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An edit costs only what rests on it, and no more is kept than is still true. */
class IncrementalTest {
  private static final String PROJECT =
      """
      --- p/Limits.java
      package p;
      class Limits {
        static final int N = 2;
        static int half(int n) { return n / N; }
        static void log(int[] a, int k) { System.out.println(a[k] + 1); }
        static int third(int n) { return n / 3; }
      }
      --- p/User.java
      package p;
      class User {
        int f(int n) { return n / Limits.N; }
        int g(int[] a) { return a[Limits.half(a.length)] + "text".length(); }
      }
      --- p/Other.java
      package p;
      class Other { int h(String s) { return s.charAt(0) / Missing.M; } }
      """;

  private final MemoryTree tree = MemoryTree.of(PROJECT);
  private final Analyzer analyzer = new Analyzer(Options.DEFAULT, tree);

  @Test
  void anEditInsideABodyReanalysesNoOtherMember() {
    Session session = new Session(Options.DEFAULT, tree, Reach.PROJECT);
    Map<MemberId, Object> before = analyses(session);

    assertThat(session.changed(edit("p/Limits.java", "a[k] + 1", "a[k] \n + 200")))
        .containsExactly(path("p/Limits.java"));
    Map<MemberId, Object> after = analyses(session);

    // Computing an answer again makes a new object, even if an equal one.
    assertThat(after.keySet())
        .hasSize(7)
        .filteredOn(id -> after.get(id) != before.get(id))
        .extracting(MemberId::name)
        .containsExactly("log");
  }

  private Map<MemberId, Object> analyses(Session session) {
    Map<MemberId, Object> all = new HashMap<>();
    tree.files()
        .forEach(
            (file, text) -> {
              for (FileAnalysis.Placed member :
                  session.analyze(file, text, () -> false).members()) {
                Query<?> verdicts = new MemberAnalysis.Of(member.id());
                all.put(member.id(), session.ask(file, text, () -> false, q -> q.get(verdicts)));
              }
            });
    return all;
  }

  @Test
  void aChangeNamesTheFilesThatRestOnIt() {
    analyzeAll(analyzer);
    assertThat(analyzer.changed(edit("p/Limits.java", "N = 2", "N = 0")))
        .containsExactly(path("p/Limits.java"), path("p/User.java"));

    analyzeAll(analyzer);
    Path created =
        tree.put("p/Missing.java", "package p; class Missing { static final int M = 0; }");
    assertThat(analyzer.changed(List.of(created))).containsExactly(path("p/Other.java"));

    analyzeAll(analyzer);
    tree.files().remove(created);
    assertThat(analyzer.changed(List.of(created.getParent())))
        .containsExactly(created, path("p/Other.java"));
  }

  @Test
  void anAnnouncedTreeIsNotLookedAtAgain() {
    analyzeAll(analyzer);
    tree.takeTouched();
    analyzeAll(analyzer);
    assertThat(tree.takeTouched()).isEmpty();
    analyzer.changed(edit("p/Limits.java", "n / 3", "n / 4"));
    analyzeAll(analyzer);
    assertThat(tree.takeTouched()).containsOnly(path("p/Limits.java"));
  }

  @Test
  void aFileRestsOnWhatItNamesAndNotOnItsNeighbours() {
    analyzeAll(analyzer);
    assertThat(analyzer.dependencies(path("p/User.java")))
        .contains(path("p/User.java"), path("p/Limits.java"))
        .doesNotContain(path("p/Other.java"));
    assertThat(analyzer.dependencies(path("p/Other.java")))
        .contains(path("p/Missing.java"))
        .doesNotContain(path("p/Limits.java"));
  }

  @Test
  void aGivenTextIsSeenFromOtherFilesButOnlyByItsOwnAnalysis() {
    tree.put("p/Back.java", "package p; class Back { static final int B = Front.F; }");
    String front =
        "package p; class Front { static final int F = 1; int f() { return 1 / Back.B; } }";
    Path file = tree.put("p/Front.java", front);
    tree.put("p/Third.java", "package p; class Third { int f() { return 1 / Back.B; } }");

    FileReport given = analyzer.analyze(file, front.replace("F = 1", "F = 0"));

    assertThat(given.checks()).extracting(Check::verdict).containsExactly(Verdict.DEFINITE);
    assertThat(tree.analyze(analyzer, "p/Third.java").checks())
        .extracting(Check::verdict)
        .containsExactly(Verdict.SAFE);
  }

  @Test
  void aReportAnswersForItsOwnTextAfterAnEdit() {
    FileReport old = tree.analyze(analyzer, "p/User.java");
    List<Observation> expected = tree.analyze(analyzer, "p/User.java").invariants();
    analyzer.changed(edit("p/User.java", "return n /", "n = 3; return n /"));
    assertThat(old.invariants()).isNotEmpty().isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource(names = {"SILENT", "ANNOUNCED"})
  void afterRandomChangesWhileAnotherThreadAnalyses(SourceTree.Changes changes) {
    Random random = new Random(1);
    MemoryTree files = new MemoryTree(changes);
    Analyzer live = new Analyzer(Options.DEFAULT, files);
    Map<Path, List<Check>> shown = new HashMap<>();
    for (int round = 0; round < 60; round++) {
      int number = random.nextInt(5);
      Path file = path("p/C" + number + ".java");
      Map<Path, String> earlier = Map.copyOf(files.files());
      CompletableFuture<Void> rival =
          CompletableFuture.runAsync(() -> earlier.forEach(live::analyze));
      files
          .files()
          .compute(file, (k, v) -> random.nextInt(6) == 0 ? null : randomClass(random, number));
      Set<Path> stale = new HashSet<>(Set.of(file));
      stale.addAll(
          changes == SourceTree.Changes.SILENT ? earlier.keySet() : live.changed(List.of(file)));
      rival.join();
      stale.retainAll(files.files().keySet());
      shown.keySet().retainAll(files.files().keySet());
      stale.forEach(each -> shown.put(each, live.analyze(each, files.files().get(each)).checks()));

      Analyzer fresh = new Analyzer(Options.DEFAULT, files);
      files
          .files()
          .forEach(
              (each, text) ->
                  assertThat(shown.get(each))
                      .as("%s", files.files())
                      .isEqualTo(fresh.analyze(each, text).checks()));
    }
  }

  /**
   * Classes that inherit from one another and define constants through one another, or in cycles.
   */
  private static String randomClass(Random random, int number) {
    Supplier<String> other = () -> "C" + random.nextInt(5);
    Supplier<String> value =
        () ->
            List.of("0", "1", other.get() + ".K", other.get() + ".K - 1", "Aside.K")
                .get(random.nextInt(5));
    return "package p; class C%d %s { %s static int v() { return %s; } int f(int n) { return n / K + n / (%s) + n / %s.v(); } } %s"
        .formatted(
            number,
            random.nextInt(3) == 0 ? "extends " + other.get() : "",
            random.nextInt(4) == 0 ? "" : "static final int K = " + value.get() + ";",
            value.get(),
            value.get(),
            other.get(),
            random.nextInt(5) == 0 ? "class Aside { static final int K = 0; }" : "");
  }

  private List<Path> edit(String name, String before, String after) {
    assertThat(tree.files().get(path(name))).contains(before);
    return List.of(tree.put(name, tree.files().get(path(name)).replace(before, after)));
  }

  private void analyzeAll(Analyzer with) {
    tree.files().forEach(with::analyze);
  }
}
