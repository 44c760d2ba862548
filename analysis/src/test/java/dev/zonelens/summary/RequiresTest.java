package dev.zonelens.summary;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.report.Check;
import org.junit.jupiter.api.Test;

/** A precondition is Java that means, at the method's entry, what the analysis meant. */
class RequiresTest {
  private static String requiresIn(String members) {
    var checks = Analyzer.analyze("class Outer { " + members + " }", Options.DEFAULT).checks();
    assertThat(checks).hasSize(1);
    Check only = checks.get(0);
    return only.requires();
  }

  @Test
  void twoBoxesAreComparedByValue() {
    assertThat(requiresIn("int f(Integer a, Integer b) { return 1 / (a - b); }"))
        .startsWith("(long) ");
  }

  @Test
  void aHiddenFieldIsNotNamed() {
    String heir = "int n; class Heir extends Outer { %s int f() { return 1 / super.n; } }";

    assertThat(requiresIn(heir.formatted(""))).isEqualTo("this.n != 0");
    assertThat(requiresIn(heir.formatted("int n;"))).isNull();
  }

  @Test
  void aClassThatAParameterObscuresIsNotNamed() {
    String method = "static int n; int f(String %s) { return 1 / n; }";

    assertThat(requiresIn(method.formatted("other"))).isEqualTo("Outer.n != 0");
    assertThat(requiresIn(method.formatted("Outer"))).isNull();
  }

  @Test
  void aReassignedParameterIsTakenAtTheEntry() {
    assertThat(requiresIn("int f(int[] a, int i) { i++; return a[i]; }"))
        .isEqualTo("i >= -1 && i <= a.length - 2");
  }

  @Test
  void aConditionThatNoCallerCanMeetIsNotGiven() {
    assertThat(requiresIn("native int[] load(); int f(int i) { return load()[i]; }")).isNull();
  }

  @Test
  void aSumCannotWrap() {
    assertThat(requiresIn("int f(int[] a, int i, int n) { return a[i + n]; }"))
        .isEqualTo("0 <= (long) i + n && (long) i + n < a.length");
  }
}
