package dev.zonelens.report.facts;

import static dev.zonelens.report.facts.Facts.fact;
import static dev.zonelens.report.facts.Facts.facts;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactWordingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x : 3..3                   | x = 3
          x : 0..                    | x ≥ 0
          x : ..-1                   | x ≤ -1
          x : 0..1                   | x ∈ {0, 1}
          x : 0..255                 | x ∈ [0, 255]
          x : -5..5 : 1 mod 2        | x ∈ {-5, -3, …, 5}
          x : -1..10 : 0 mod 4       | x ∈ {0, 4, 8}
          x : 0.. : 0 mod 3          | x ∈ {0, 3, 6, …}
          x : ..8 : 1 mod 3          | x ∈ {…, 4, 7}
          x : .. : 1 mod 2           | x is odd
          x : .. : 0 mod 8           | x is a multiple of 8
          x : .. : 2 mod 3           | x ≡ 2 (mod 3)
          i, -1*a.length : ..-1      | i < a.length
          a.length, -1*i : 3..       | i + 2 < a.length
          i, -1*n : ..1              | i ≤ n + 1
          i, -1*n : 0..4             | n ≤ i ≤ n + 4
          -1*n, i : 1..1             | n = i - 1
          i, j, -1*n : -1..-1        | i + j = n - 1
          j, -2*i : 0..0             | j = 2 * i
          x, i : 1..                 | x + i ≥ 1
          -1*x, m : .. : 1 mod 3     | x ≡ m + 2 (mod 3)
          h & 15, -1*n : ..-1        | (h & 15) < n
          x + 5 : 0..10              | x + 5 ∈ [0, 10]
          -1*x : ..-9223372036854775808 | x ≥ 9223372036854775808
          """)
  void wordsOneFact(String notation, String text) {
    assertThat(FactWording.text(fact(notation))).isEqualTo(text);
  }

  @Test
  void chainsBoundsThatShareASide() {
    assertThat(
            FactWording.phrases(
                facts("lo : 0.. : 0 mod 2", "hi, -1*a.length : ..-1", "lo, -1*hi : ..0")))
        .containsExactly("0 ≤ lo ≤ hi < a.length", "lo is even");
  }

  @Test
  void doesNotChainThroughAConstant() {
    assertThat(FactWording.phrases(facts("x : ..0", "y : 0.."))).containsExactly("x ≤ 0", "y ≥ 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i, -1*n : ..-1          | i < n
          i, -1*n : ..-3          | i + 2L < n
          i, j, -1*n : -1..-1     | (long) i + j == n - 1L
          j, -2*i : 0..0          | j == 2L * i
          x : -5..5 : 1 mod 2     | x >= -5 && x <= 5 && x % 2 != 0
          x : .. : 2 mod 3        | (x - 2L) % 3 == 0
          x, -1*m : .. : 0 mod 3  | ((long) x - m) % 3 == 0
          wide : ..5000000000     | wide <= 5000000000L
          wide, -1*n : 0..4       | n <= wide && wide <= n + 4L
          n, -1*wide : 0..4       | wide <= n
          wide, n : ..0           |
          """)
  void writesJavaThatCannotOverflow(String notation, String java) {
    assertThat(FactWording.javaCondition(fact(notation), term -> !term.equals("wide")).orElse(null))
        .isEqualTo(java);
  }
}
