package dev.zonelens.harness.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Count;
import dev.zonelens.harness.probe.Tally;
import dev.zonelens.harness.random.Campaign.Failure;
import org.junit.jupiter.api.Test;

class RandomOracleTest {
  @Test
  void noRunContradictsAReport() {
    Campaign campaign = new Campaign(Plant.NONE);

    campaign.run(1, 3);

    assertThat(campaign.failures())
        .withFailMessage(() -> campaign.shrink(campaign.failures().get(0)).listing())
        .isEmpty();
    assertThat(campaign.rejected()).isEmpty();
    Tally tally = campaign.tally();
    assertThat(tally.get(Count.STATEMENTS_REACHED)).isGreaterThan(tally.get(Count.STATEMENTS) / 2);
    assertThat(tally.get(Count.FACTS)).isGreaterThan(100_000);
    assertThat(tally.get(Count.VERDICTS)).isGreaterThan(1000);
  }

  @Test
  void catchesAnAnalysisThatIgnoresWrapAround() {
    assertThat(new Campaign(Plant.WRAP_AROUND).run(2, 1))
        .extracting(failure -> failure.contradiction().kind())
        .contains(Contradiction.Kind.FALSE_FACT);
  }

  @Test
  void shrinksAFailureToWhatCausesIt() {
    String text =
        """
        package seed1;
        public class Program {
          int unused;
          int m0(int[] a) {
            return a.length;
          }
          int m1(int x, int[] a) {
            int sum = 0;
            for (int cell : a) {
              sum ^= cell & 1;
            }
            if (x > 0) {
              x *= 4;
            }
            return sum ^ x;
          }
        }
        """;
    Contradiction found = new Contradiction(Contradiction.Kind.FALSE_FACT, "", 0, "");

    Failure small =
        new Campaign(Plant.WRAP_AROUND).shrink(new Failure(new Program(1, text), found));

    assertThat(small.program().text()).contains("x *= 4").doesNotContain("m0", "unused", "cell");
  }

  @Test
  void aSeedDecidesItsProgram() {
    assertThat(Program.generate(7)).isEqualTo(Program.generate(7));
  }
}
