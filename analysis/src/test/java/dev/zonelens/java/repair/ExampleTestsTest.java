package dev.zonelens.java.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.report.Example;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleTestsTest {
  private static final String SOURCE =
      "package p;\n\nclass Stats {\n  static int mean(int[] a) {\n    return 1 / a.length;\n  }\n}\n";
  private static final Example EXAMPLE =
      new Example(
          "int[] a = new int[0];\nStats.mean(a);",
          "java.lang.ArithmeticException",
          "mean(new int[0])",
          "/ by zero");
  private static final ExampleTests TESTS = new ExampleTests(EXAMPLE, "mean", false);

  @Test
  void aNewTestFailsUntilTheFaultIsMended() {
    String test = TESTS.newFile(new CodeFile(SOURCE, null), "StatsTest");
    assertThat(test)
        .contains("import org.junit.jupiter.api.Test;", "\n  @Test\n  void meanDoesNotThrow()");
    assertThat(new Compiled(SOURCE, test).call("p.StatsTest", "meanDoesNotThrow"))
        .isInstanceOf(ArithmeticException.class);
    assertThat(
            new Compiled(SOURCE.replace("1 / ", ""), test).call("p.StatsTest", "meanDoesNotThrow"))
        .isNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package p;\n\nclass StatsTest {}",
        "package p;\r\nimport java.util.List;\r\nclass StatsTest {\r\n\tvoid meanDoesNotThrow() {}\r\n} // End.\r\n",
        "package p; import org.junit.jupiter.api.*; class StatsTest { @Test void old() {} }"
      })
  void anOldFileKeepsAllThatItHad(String old) {
    List<Edit> edits = TESTS.addTo(new CodeFile(old, null), "StatsTest", "p").orElseThrow();
    String test = Edit.apply(edits, old);
    assertThat(edits).allMatch(edit -> edit.span().length() == 0);
    String name = old.contains("meanDoesNotThrow") ? "meanDoesNotThrow2" : "meanDoesNotThrow";
    assertThat(new Compiled(SOURCE, test).call("p.StatsTest", name))
        .isInstanceOf(ArithmeticException.class);
    assertThat(TESTS.isIn(new CodeFile(test, null))).isTrue();
  }

  @Test
  void aJUnit4FileGetsAPublicMethod() {
    String old = "package p;\n\nimport org.junit.Test;\n\npublic class StatsTest {\n}\n";
    assertThat(
            Edit.apply(TESTS.addTo(new CodeFile(old, null), "StatsTest", "p").orElseThrow(), old))
        .contains("public void meanDoesNotThrow()")
        .doesNotContain("jupiter");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "package p; class StatsTest {",
        "package q; class StatsTest {}",
        "package p; class StatsTest {} class Other {}"
      })
  void aFileOfAnotherShapeIsLeftAlone(String old) {
    assertThat(TESTS.addTo(new CodeFile(old, null), "StatsTest", "p")).isEmpty();
  }
}
