package dev.zonelens.java.syntax;

import static dev.zonelens.java.syntax.Sources.allProblems;
import static dev.zonelens.java.syntax.Sources.body;
import static dev.zonelens.java.syntax.Sources.inMethod;
import static dev.zonelens.java.syntax.Sources.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.type.VarType;
import dev.zonelens.fuzz.Corpus;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Valid Java gets the right tree, and what has no meaning gets none. */
class GrammarTest {
  @Test
  void wholeFilesHaveTheShapeThatJavacSees() {
    assertAll(
        Corpus.read(Corpus.SAMPLE).entrySet().stream()
            .map(file -> () -> assertParsesAsInJavac(file.getKey(), file.getValue())));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Object r = (Runnable) this::run;",
        "Object r = c ? (F) a::b : (F & G) a.b::<T>c;",
        "Object r = c ? x -> x + 1 : x -> x - 1;",
        "Object r = (F) x -> x + 1;",
        "Object r = (F) () -> { return a[0]; };",
        "int x = (a) - b + (int) - c + (a) + (b);",
        "int x = a - -b - - -c + +d+++e;",
        "int x = 0xE+1, y = 1e+1 + 0x1p-1 > 1. ? 1 : 2;",
        "x >>>= a >> b >>> c; y = a < b == c > d;",
        "int non = 1, sealed = 2, x = non-sealed;",
        "int record = 1, to = 2, when = 3, module = 4; record = to / when; yield[0] = module;",
        "switch (x) { case A ? 1 : 2 -> f(); case B -> g(); default -> {} }",
        "int y = switch (x) { default: yield (1) + 2; };",
        "int y = switch (x) { case 1: yield -x; case 2: yield ++x; default: yield x++; };",
        "switch (x) { case A + (int) B -> f(); default -> y = (int) switch (z) { default: yield (1); }; }",
        "if (a) if (b) f(); else g();",
        "int x = new int[] {1}[0] + new int[2][3].length + (new int[1])[0];",
        "enum E { A, B(1 / 0) { int f() { return 1; } }, ; E(int... x) {} }",
        "enum E { A } enum F {} strictfp enum G implements H { @I J }",
        "new Object() { enum E { A } record R(int x) { R { x++; } } };",
        "interface I { enum E { A } } abstract class B {} final record R<T>(T t) {}",
        "String s = \"\\s\\0\\177\\\\u0041\\u005c\\u005c\" + '\\u005c'' + '\"';",
        "String s = \"\"\"\r\n  a\\\r\n  \\\"\"\" \\s\r\n   \"\"\";",
        "// \\u000a x = 5;",
        "/* \\u002a/ x = 5; /* */",
        "// \\\\u000a x = 5;",
        "\\u0069f (x \\u003c\\uu003d 1) \\u007b x++; }",
        "int π = 1, 𝒳 = π / 2; String s = \"😀\"; 𝒳++;",
        "int min = -2147483648, bits = 0xFFFF_FFFF; long m = -9223372036854775808L;",
      })
  void trickyStatementsHaveTheShapeThatJavacSees(String statements) {
    assertParsesAsInJavac(statements, inMethod(statements));
  }

  /** These are too new for the javac that the tests may be running on. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "switch (o) { case null, default -> f(); }",
        "switch (o) { case Integer i when i > 0 -> f(); case final String s -> {} default -> {} }",
        "switch (o) { case Integer i when b -> f(); case Long l when (b) -> f(); default -> {} }",
        "switch (o) { case P(int x, Q(var y, _)) when x < y: f(); default: g(); }",
        "switch (o) { case E.A, E.B -> f(); case Box<?>(String _) -> g(); }",
        "if (o instanceof P(int x, int[] y) && y[x] > 0) f();",
        "int _ = f(); g((_, _) -> 1); try (var _ = h()) {} catch (E _) {}",
        "class B extends C { B(int x) { if (x < 0) throw e; super(x); f(); } }",
        "for (var x : xs) for (final int y[] : x) ;",
        "@A(1) int @B [] x = new @C int @D [1]; Object o = (@E String) s, p = new @F G() {};",
        "outer.new Inner<>(1) { void f(Inner this) {} }; A.super.f(); this.<T>g();",
      })
  void newerJavaGetsTheTreeThatJavaParserGives(String statements) {
    JavaParser parser =
        new JavaParser(new ParserConfiguration().setLanguageLevel(LanguageLevel.BLEEDING_EDGE));
    BlockStmt expected = parser.parseBlock("{" + statements + "}").getResult().orElseThrow();
    assertThat(body(statements)).hasToString(expected.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x = o == (F) () -> {};                 | x = o == ((F) () -> {});
          x = o != (F & G) y -> y + 1, z = 2;    | x = o != ((F & G) y -> y + 1), z = 2;
          g(c ? s + (F) () -> new H<A, B>() : t) | g(c ? s + ((F) () -> new H<A, B>()) : t)
          x = o == (F) (a, b) -> a ? b::f : c;   | x = o == ((F) (a, b) -> a ? b::f : c);
          """)
  void aCastLambdaCanBeAnOperand(String written, String enclosed) {
    assertThat(body("for (" + written.replace(";", "") + ";;);").toString())
        .isEqualTo(body("for (" + enclosed.replace(";", "") + ";;);").toString());
  }

  @Test
  void aLocalEnumBecomesTheClassThatTheCompilerWouldMake() {
    assertThat(body("enum E { A, B(1) {} }").toString())
        .isEqualToIgnoringWhitespace(
            """
            { static final class E extends java.lang.Enum<E> {
              public static final E A = new E();
              public static final E B = new E(1) {};
            } }
            """);
  }

  @Test
  void varIsATypeOnlyWhereATypeIsInferred() {
    BlockStmt body = body("var a = var.f(); g((var b) -> 1); if (o instanceof P(var c)) {}");
    assertThat(body.findAll(VarType.class)).hasSize(3);
  }

  @Test
  void charactersThatJavaIgnoresAreNoPartOfAName() {
    assertThat(body("i\u200Bx++; \\u0069x++; $++;").findAll(NameExpr.class))
        .map(NameExpr::getNameAsString)
        .containsExactly("ix", "ix", "$");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 = x;",
        "f()++;",
        "x = a ? b : c = d;",
        "x = a + b = c;",
        "x = 2147483648;",
        "x = -(2147483648);",
        "x = 0x1_0000_0000;",
        "x = 9223372036854775808L;",
        "x = 09;",
        "x = '';",
        "x = 'ab';",
        "x = \"\\q\";",
        "x = \"\\u000a\";",
        "x = a > > b;",
        "x = (a, b);",
        "x = ();",
        "x = new int[];",
        "x = new int[][2];",
        "x = new int[2] {1};",
        "x = 1 y = 2;",
      })
  void refusesWhatHasNoMeaning(String statements) {
    MemberCode code = parse(inMethod(statements)).members().get(0).code();
    assertThat(code.body()).isNull();
    assertThat(code.problems()).singleElement().matches(problem -> !problem.isLimit());
  }

  private static void assertParsesAsInJavac(String name, String text) {
    SourceSyntax syntax = parse(text);
    assertThat(allProblems(syntax)).as(name).isEmpty();
    assertThat(JavacOracle.differences(text, syntax)).as(name).contains(List.of());
  }
}
