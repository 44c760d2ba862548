package dev.zonelens.java.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.report.Suppression;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuppressionsTest {
  private static final String FINDING = "a[1 / n]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = a[1 / n]; // zonelens:ignore",
        "x = a[1 / n]; // zonelens:ignore divisor is checked",
        "x = a[1 / n]; //zonelens:ignore the caller checks the division",
        "x = a[1 / n]; // zonelens:ignore division, array-index",
        "x = a[1 / n]; // zonelens:ignore array-index division -- checked",
        "x = a[1 / n]; // zonelens:ignore false-positive",
        "x = a[1 / n]; // zonelens:ignore range is checked above",
        "x = a[1 / n]; // zonelens:ignore arguments are validated",
        "x = a[1 / n]; // zonelens:ignore index comes from a table",
        "x = a[1 / n]; // Zonelens: ignore",
        "x = a[1 / n]; /* zonelens:ignore */",
        "/* zonelens:ignore */ x = a[1 / n];",
        "/**\n * zonelens:ignore-next-line\n */\nx = a[1 / n];",
        "// zonelens:ignore\nx = g(1,\n2,\na[1 / n]);",
        "// zonelens:ignore\nif (n > 1) {\ny = 0;\nx = a[1 / n];\n}",
        "// zonelens:ignore\r\nx = a[1 / n];",
        "// zonelens:ignore division\n// zonelens:ignore array-index\n// Why.\nx = a[1 / n];",
        "@SuppressWarnings(\"zonelens\") int x = a[1 / n];",
        "@java.lang.SuppressWarnings(value = {\"unused\", \"zonelens\"}) int x = a[1 / n];",
        "@SuppressWarnings(\"zonelens\") int x = g(() -> { @SuppressWarnings(\"zonelens\") int y; }) + a[1 / n];",
        "new B() { @SuppressWarnings(\"zonelens\") int g() { return a[1 / n]; } };",
      })
  void hidesBothCodes(String statements) {
    assertThat(hidden(Sources.inMethod(statements))).containsExactly("array-index", "division");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = a[1 / n]; // zonelens:ignore division",
        "x = a[1 / n]; // zonelens:ignore Division",
        "x = a[1 / n]; // zonelens:ignore DIVISION by zero cannot happen",
        "x = a[1 / n]; // zonelens:ignore divide",
        "x = a[1 / n]; // zonelens:ignore div-by-zero",
        "x = a[1 / n]; /* zonelens:ignore(division) */",
        "x = a[1 / n]; // zonelens:ignore [division]",
        "x = a[1 / n]; // zonelens:ignore division: not the array-index",
        "@SuppressWarnings(\"zonelens:division\") int x = a[1 / n];",
      })
  void hidesOneCode(String statements) {
    assertThat(hidden(Sources.inMethod(statements))).containsExactly("division");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x = a[1 / n];",
        "x = a[1 / n]; // zonelens:ignored",
        "x = a[1 / n]; // do not write zonelens:ignore",
        "x = a[1 / n]; // zonelens:ignore array-idx",
        "x = a[1 / n]; // zonelens:ignore divison",
        "x = a[1 / n]; // zonelens:ignore range",
        "// zonelens:ignore\nif (n > 1) {\ny = 0;\n}\nx = a[1 / n];",
        "x = a[1 / n] + \"// zonelens:ignore\";",
        "y = 0; // zonelens:ignore\nx = a[1 / n];",
        "// zonelens:ignore\ny = 0;\nx = a[1 / n];",
        "x = a[1 / n];\n// zonelens:ignore",
        "@SuppressWarnings(\"zonelens\") int y; x = a[1 / n];",
        "@SuppressWarnings({\"all\", \"zonelens2\"}) int x = a[1 / n];",
        "@Named(\"zonelens\") int x = a[1 / n];",
      })
  void hidesNothing(String statements) {
    assertThat(hidden(Sources.inMethod(statements))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MARK class A { class B { int f() { return a[1 / n]; } } }",
        "class A { MARK int f() { return a[1 / n]; } }",
        "class A { MARK int x = a[1 / n]; }",
        "enum A { MARK X(a[1 / n]) }",
      })
  void anAnnotationCoversItsWholeDeclaration(String text) {
    assertThat(hidden(text.replace("MARK", "@SuppressWarnings(\"zonelens\")"))).hasSize(2);
  }

  @Test
  void anAnnotationLeavesTheNextMemberAlone() {
    assertThat(hidden("class A { @SuppressWarnings(\"zonelens\") int x; int y = a[1 / n]; }"))
        .isEmpty();
  }

  @Test
  void anAnnotationOnAClassEndsWithIt() {
    String text =
        "class A { @SuppressWarnings(\"zonelens\") class B { int x; } int y = a[1 / n]; }";
    assertThat(hidden(text)).isEmpty();
    assertThat(Sources.parse(text).suppressions())
        .extracting(suppression -> suppression.span().in(text))
        .containsExactly("\"zonelens\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          // zonelens:ignore divison          | 'divison' is not a code, so it hides nothing. Did you mean 'division'?
          // zonelens:ignore division, array-idx | 'array-idx' is not a code, so it hides nothing. Did you mean 'array-index'?
          // zonelens:ignore divide           | 'divide' is not a code. It is taken to mean division.
          @SuppressWarnings("zonelens:rnage") | 'rnage' is not a code, so it hides nothing. Did you mean 'range'?
          // zonelens:ignore ARRAY_INDEX      |
          // zonelens:ignore false-positive   |
          """)
  void saysWhenAWordLooksLikeACode(String mark, String doubt) {
    assertThat(Sources.parse(Sources.inMethod(mark + "\nint x;")).suppressions())
        .singleElement()
        .returns(doubt, Suppression::doubt);
  }

  private static List<String> hidden(String text) {
    Span finding = new Span(0, FINDING.length()).shift(text.indexOf(FINDING));
    SourceSyntax syntax = Sources.parse(text);
    return Stream.of("array-index", "division")
        .filter(code -> syntax.suppresses(finding, code))
        .toList();
  }
}
