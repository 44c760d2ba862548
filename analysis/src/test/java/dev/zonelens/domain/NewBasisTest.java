package dev.zonelens.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.basis.StridedInterval;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The example of docs/domains.md. */
class NewBasisTest {
  @Test
  void theFunctorRelatesTheParitiesOfTwoCounters() {
    Scenario head =
        Scenario.in(Domains.weaklyRelational(new Parity()))
            .run("x = 0", "i = 1")
            .loop(s -> s.run("x = x + 1").or(s.run("x = x - 1")).run("i = i + 1"));
    assertThat(head.values("x - i").modulus()).isEqualTo(2);
    assertThat(head.assume("i == 6").values("x"))
        .matches(StridedInterval.congruent(2, 1)::includes);
  }

  @Test
  void thePageShowsTheClassThatIsTested() throws IOException {
    String source = Files.readString(Path.of("src/test/java/dev/zonelens/domain/Parity.java"));
    assertThat(Files.readString(Path.of("../docs/domains.md")))
        .contains(source.substring(source.indexOf("/**")));
  }
}
