package dev.zonelens.java.syntax;

import static dev.zonelens.java.syntax.Sources.allProblems;
import static dev.zonelens.java.syntax.Sources.inMethod;
import static dev.zonelens.java.syntax.Sources.parse;
import static dev.zonelens.java.syntax.Sources.workingMembers;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Half-typed code costs only the member that it is in. */
class RecoveryTest {
  private static final String AROUND =
      """
      package p;

      class A {
        int before() {
          return 1;
        }

        BROKEN

        /** Documented. */
        int after() {
          return 2;
        }

        class B {
          int inner;
        }
      }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "void f() {",
        "<T>\n  void f() {\n    if (x) {\n  }",
        "static int\n  f() {\n    if (x) {\n  }",
        "void f() {\n    if (x) {\n  }",
        "void f() {\n    x = 1;\n    }\n    x = 2;\n  }",
        "void f() {\n    x = 1;\n  }}",
        "void f() {\n    g(1,\n  }",
        "void f() {\n    g(\"open);\n  }",
        "void f() {\n    g(\"\"\"\n  }",
        "void f() {\n    /* open\n  }",
        "void f() {\n    g(() -> {\n  }",
        "void f() { if (x) { g(); }",
        "void f( {\n    x = 1;\n  }",
        "void f(int) {\n    x = 1;\n  }",
        "void (int x) {\n    x = 1;\n  }",
        "void f()\n    x = 1;\n  }",
        "void f(",
        "void f()",
        "void",
        "private int x",
        "int x =",
        "int[] x = {1, 2",
        "int[] x = {\n    {1}}, 2},\n  };",
        "String s = \"open;",
        "class",
        "class C",
        "class C {",
        "}",
        "};",
        "int } f();",
        ")",
        "x = 1;",
        "for (;;) {}",
        "<<<<<<< HEAD",
      })
  void theOtherMembersStillWork(String broken) {
    String text = AROUND.replace("BROKEN", broken);
    assertThat(workingMembers(text)).containsExactly("A.before", "A.after", "A.B.inner");
    assertThat(allProblems(parse(text))).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A { int f() { return (1; } int g() { return 2; } }",
        "class A { int f( { return 1; } int g() { return 2; } }",
        "class A { int f() { if (x) { return 1; } int g() { return 2; } }",
        "class A { int f() { if (x) { new B() { int h() {} }; } int g() { return 2; } }",
        "class A { int f() { return 1; } } int g() { return 2; } }",
        "class A { int f() { return 1 } int g() { return 2; } }",
        "class A {\nint f() {\nif (x) {\nreturn 1;\n}\nint g() {\nreturn 2;\n}\n}\n",
        "class A {\nint f() {\nreturn 1;\n}\n}\nint g() {\nreturn 2;\n}\n}\n",
        "class A {\n  int f() {\n    if (x) {\n      return 1;\n  }\n  int g() { return 2; }\n}",
        "class A\n{\n\tint f()\n\t{\n\t\tif (x)\n\t\t{\n\t}\n\tint g()\n\t{\n\t}\n}\n",
        "class A {\n  int g() { return 2; }\n",
        "class A {\n    class B {\n    }\n     int g() { return 2; }\n    int[] x = {1;\n}",
        "class A {\n  int g() { return 2; }\n      private int[] x = {1;\n}",
        "class A {\n  int g() { return 2; }\n}\n}",
        "class A {\n  int g() { return 2; }\n  int f() { return",
        "import java.util.\nclass A {\n  int g() { return 2; }\n}",
        "package p\nclass A {\n  int g() { return 2; }\n}",
        "class A extends {\n  int g() { return 2; }\n}",
        "enum A {\n  X,\n  Y\n  int g() { return 2; }\n}",
      })
  void recoversInAnyLayout(String text) {
    assertThat(workingMembers(text)).contains("A.g");
    assertThat(allProblems(parse(text))).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<<<<<<< HEAD\n  int a() { return 1; }\n=======\n  int a() { return 2; }\n>>>>>>> it's",
        "<<<<<<< HEAD\n||||||| base\n  int a;\n=======\n  int b;\n>>>>>>> topic",
        "<<<<<<< HEAD\n  int a() {\n    return 1;\n=======\n  int b() {\n    return 2;\n>>>>>>> x\n  }",
        "  int a() {\n<<<<<<< HEAD\n    if (x) {\n=======\n    if (y) {\n>>>>>>> x\n    }\n  }",
        "  int a() {\n<<<<<<< HEAD\n  }\n=======\n    f();\n  }\n>>>>>>> x",
        "<<<<<<< HEAD\n  int a() {\n=======\n  int a(int x) {\n>>>>>>> x\n    return 1;\n  }",
      })
  void aMergeConflictCostsNoMemberOutsideIt(String conflict) {
    String text = AROUND.replace("  BROKEN", conflict);
    for (String each : List.of(text, text.replace("\n", "\r\n"))) {
      assertThat(workingMembers(each)).containsSubsequence("A.before", "A.after", "A.B.inner");
      assertThat(allProblems(parse(each)))
          .isNotEmpty()
          .allMatch(problem -> problem.message().equals("This merge conflict is not resolved."));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "class A {|class A",
        "class A {|public class A<T>\\n    extends X<T>\\n    implements Y,\\n      Z",
        "class A {|record A(int x)",
        "class B {|static class B",
        "class B {|interface B extends X"
      })
  void aHeaderWithoutItsBraceCostsNoMember(String header, String broken) {
    String text = AROUND.replace("BROKEN", "").replace(header, broken.replace("\\n", "\n"));
    for (String each : List.of(text, text.replaceAll("(?m)^ +", ""))) {
      assertThat(workingMembers(each)).containsExactly("A.before", "A.after", "A.B.inner");
      assertThat(allProblems(parse(each)))
          .extracting(SyntaxProblem::message)
          .containsExactly("Missing '{' after this header.");
    }
  }

  @Test
  void sloppyIndentationIsNoDamage() {
    String text =
        "class A {\n    void e() {\n   }\n    void f() {\n        {\n    }\n    void g() {\n}\n}";
    assertThat(workingMembers(text)).containsExactly("A.e", "A.g");
  }

  @Test
  void validCodeMayBeIndentedInAnyWay() {
    String text = "    class A {\nvoid f() {\n      }\n  class B {\nint x; }\n        int y;\n  }";
    assertThat(workingMembers(text)).containsExactly("A.f", "A.B.x", "A.y");
  }

  @Test
  void aBrokenEnumConstantLeavesTheNext() {
    assertThat(workingMembers("enum E {\n  A 1),\n  B(2);\n  int x;\n}"))
        .containsExactly("E.B", "E.x");
  }

  @Test
  void namesThatABrokenDeclarationMightDeclareAreKnown() {
    SourceSyntax syntax = parse("import a.Math\nclass A {\n  int size = ;\n  void f( { g(); }\n}");
    assertThat(syntax.lostNames()).contains("Math", "size", "f").doesNotContain("g");
  }

  @Test
  void aTypeWithABrokenHeaderMayInheritAnything() {
    assertThat(parse("class A extends B, {}").outline().toString()).contains("extends $Unknown");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          int x = 1      | 1       | Missing ';' after '1'.
          g(x)           | )       | Missing ';' after ')'.
          int x = ;      | ;       | Unexpected ';'.
          x = y z;       | z       | Unexpected 'z'.
          g(x;           | (       | This '(' is never closed.
          g(x));         | )       | This ')' closes nothing.
          g("open);      | "open); | This string is never closed.
          x = #;         | #       | Illegal character '#'.
          g(() -> { 1 = 2; }); | 1 | Only a variable can be assigned.
          """)
  void saysWhatIsWrongAndWhere(String statement, String place, String message) {
    String text = inMethod(statement);
    SyntaxProblem problem = allProblems(parse(text)).get(0);
    assertThat(problem.message()).isEqualTo(message);
    assertThat(problem.span().in(text)).isEqualTo(place);
  }
}
