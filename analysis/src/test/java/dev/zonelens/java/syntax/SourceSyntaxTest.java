package dev.zonelens.java.syntax;

import static dev.zonelens.java.syntax.Sources.parse;
import static dev.zonelens.java.syntax.Sources.workingMembers;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceSyntaxTest {
  private static final String FILE =
      """
      class A {
        static final int N = 4;

        int f(int[] a) {
          return a[0];
        }

        int g(int[] a) {
          return a[1];
        }
      }
      """;

  @Test
  void listsEveryKindOfMemberInSourceOrder() {
    String text =
        """
        class A {
          int x, y;
          static {}
          A() {}
          enum E { ONE, TWO(2) {}; void f() {} }
          record R(int r) { R {} }
          @interface T { int value() default 1; }
          abstract void last();
        }
        """;
    assertThat(workingMembers(text))
        .containsExactly(
            "A.x",
            "A.static",
            "A.A",
            "A.E.ONE",
            "A.E.TWO",
            "A.E.f",
            "A.R.R",
            "A.T.value",
            "A.last");
  }

  @Test
  void theOutlineHasEmptyBodiesButFullInitialisers() {
    SourceSyntax syntax = parse(FILE);
    assertThat(syntax.outline().toString()).contains("N = 4").doesNotContain("return");
    Member method = syntax.members().get(1);
    assertThat(method.declaration()).isInstanceOf(MethodDeclaration.class);
    assertThat(Sources.fileSpan(method, method.declaration())).isEqualTo(method.span());
  }

  @Test
  void aCompactSourceFileIsOneClass() {
    String text = "import module java.base;\nint n = 1;\nrecord P(int x) {}\nvoid main() {}\n";
    assertThat(workingMembers(text)).containsExactly("$COMPACT_CLASS.n", "$COMPACT_CLASS.main");
    assertThat(parse(text).outline().getType(0).getMembers()).hasSize(3);
    assertThat(SourceSyntax.topLevelTypes(text)).isEmpty();
  }

  @Test
  void findsTopLevelTypesWithoutParsing() {
    String text = "package p; class A { class B {} int x = ; } @interface C {} record D() {}";
    assertThat(SourceSyntax.topLevelTypes(text)).containsExactly("A", "C", "D");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "// nothing",
        ";",
        "\uFEFFclass A {}",
        "class A {}\n\u001A",
        "@Deprecated package p;",
        "import a.B; @B open module m.n { requires transitive x; provides a.B with a.C; }",
        "enum E { ; } enum F { , } enum G { A, }"
      })
  void readsFilesWithLittleInThem(String text) {
    assertThat(Sources.allProblems(parse(text))).isEmpty();
  }

  @Test
  void anEditInOneBodyReusesAllTheRest() {
    SourceSyntax before = parse(FILE);
    String text = FILE.replace("return a[0];", "int i = 2;\n    return a[i];");
    SourceSyntax after = SourceSyntax.parse(text, before);

    assertThat(after.outline()).isSameAs(before.outline());
    assertThat(reused(before, after)).containsExactly(true, false, true);
    Member moved = after.members().get(2);
    ArrayAccessExpr access = moved.code().body().findFirst(ArrayAccessExpr.class).orElseThrow();
    assertThat(Sources.fileSpan(moved, access).start()).isEqualTo(text.indexOf("a[1]"));
  }

  @Test
  void aBodyLeftOpenReusesAllTheRest() {
    SourceSyntax before = parse(FILE);
    SourceSyntax after = SourceSyntax.parse(FILE.replace("return a[0];", "if (true) {"), before);
    assertThat(reused(before, after)).containsExactly(true, false, true);
  }

  @Test
  void aCommentBetweenMembersChangesNone() {
    SourceSyntax before = parse(FILE);
    SourceSyntax after = SourceSyntax.parse(FILE.replace("  int f", "  // f\n  int f"), before);
    assertThat(reused(before, after)).containsOnly(true);
  }

  @Test
  void aChangedDeclarationRenewsEveryMember() {
    SourceSyntax before = parse(FILE);
    SourceSyntax after = SourceSyntax.parse(FILE.replace("N = 4", "N = 0"), before);
    assertThat(after.outline().toString()).contains("N = 0");
    assertThat(before.outline().toString()).contains("N = 4", "int g(");
    assertThat(reused(before, after)).containsOnly(false);
  }

  @Test
  void mentionsSeesNamesButNotCommentsOrStrings() {
    String text = Sources.inMethod("\\u0078 = g(\"y\"); // z");
    MemberCode code = parse(text).members().get(0).code();
    assertThat(List.of("x", "g", "y", "z"))
        .filteredOn(code.names()::contains)
        .containsExactly("x", "g");
  }

  private static List<Boolean> reused(SourceSyntax before, SourceSyntax after) {
    List<Boolean> reused = new ArrayList<>();
    for (int i = 0; i < after.members().size(); i++) {
      reused.add(before.members().get(i).code() == after.members().get(i).code());
    }
    return reused;
  }
}
