package dev.zonelens.harness.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Options;
import dev.zonelens.harness.corpus.Folder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixtureExamplesTest {
  @ParameterizedTest
  @ValueSource(strings = {"examples", "reports"})
  void eachExampleCompilesAndFailsAsItSays(String name) throws Exception {
    Path folder = Path.of("..", "fixtures", name).toAbsolutePath().normalize();
    ExampleTrial trial = new ExampleTrial(List.of());
    trial.run(folder, Folder.subjects(folder, Options.DEFAULT, false));
    assertThat(trial.notCompiled()).isEmpty();
    assertThat(trial.wrong()).isEmpty();
    assertThat(trial.confirmed()).isPositive().isEqualTo(trial.warnings());
  }
}
