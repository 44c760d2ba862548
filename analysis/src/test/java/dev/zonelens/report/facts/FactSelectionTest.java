package dev.zonelens.report.facts;

import static dev.zonelens.report.facts.Facts.facts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.report.Fact;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FactSelectionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "i : -2147483647..2147483646",
        "half : -1073741824..1073741823",
        "third : ..715827882",
        "wide : -9223372036854775808..9223372036854775806",
        "millis : ..9223372036854",
        "i, -1*j : ..4294967294",
        "i, -1*j : .. : 1 mod 4294967296",
        "a.length : 0..",
        "a.length, s.length() : 0.."
      })
  void dropsWhatTheTypesAlreadySay(String notation) {
    assertThat(selected(notation)).isEmpty();
  }

  @Test
  void keepsLargeNumbersThatTheProgramChose() {
    assertThat(selected("h : 0..1000000006", "n : ..1000000", "best : 2147483647..2147483647"))
        .containsExactly("0 ≤ h ≤ 1000000006", "n ≤ 1000000", "best = 2147483647");
  }

  @Test
  void dropsWhatFollowsFromTheRest() {
    assertThat(
            selected(
                "lo : 0..2147483646",
                "hi : 0..2147483646",
                "a.length : 1..",
                "lo, -1*hi : ..0",
                "lo, -1*a.length : ..-1",
                "hi, -1*a.length : ..-1"))
        .containsExactly("0 ≤ lo ≤ hi < a.length");
  }

  @Test
  void dropsACongruenceThatTheTermsGive() {
    assertThat(selected("i : .. : 0 mod 4", "j : .. : 1 mod 2", "i, -1*j : ..-1 : 1 mod 2"))
        .containsExactly("i is a multiple of 4", "j is odd", "i < j");
  }

  @Test
  void dropsAGapThatTheRangesNearlyGive() {
    assertThat(selected("peak : 0..255", "i : 0..", "peak, -1*i : ..252"))
        .containsExactly("0 ≤ peak ≤ 255", "i ≥ 0");
    assertThat(selected("peak : 0..255", "i : 0..", "peak, -1*i : ..8"))
        .anyMatch(phrase -> phrase.endsWith("peak ≤ i + 8"));
  }

  @Test
  void prefersOrderToTheRoundingThatImpliesIt() {
    assertThat(selected("lo, -1*mid : ..0", "mid, -1*hi : ..-1", "lo, hi, -2*mid : 0..1"))
        .containsExactly("lo ≤ mid < hi");
  }

  @Test
  void aCopyOfALengthIsNotSaidToBeAtLeastZero() {
    assertThat(selected("n : 0..", "n, -1*a.length : 0..0")).containsExactly("n = a.length");
  }

  @Test
  void prefersALengthToItsCopy() {
    List<Fact> facts = facts("i, -1*n : ..-1", "i, -1*a.length : ..-1", "n, -1*a.length : 0..0");
    assertThat(FactWording.phrases(FactSelection.relations("i", facts, 4)))
        .containsExactly("i < a.length");
  }

  @Test
  void putsTheSubjectFirstAndStopsAtTheLimit() {
    List<Fact> facts = facts("x, y : ..7", "k, -1*x : 1..1", "y : 0..3", "x : 0..");
    assertThat(FactWording.phrases(FactSelection.about(List.of("x"), facts, 2)))
        .containsExactly("x ≥ 0", "x = k - 1");
  }

  private static List<String> selected(String... notations) {
    return FactWording.phrases(FactSelection.select(facts(notations), 10));
  }
}
