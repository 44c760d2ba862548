package dev.zonelens.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExclusionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *Test.java          | .              | src/a/BTest.java           | true
          *Test.java          | .              | src/a/Tests.java           | false
          gen                 | .              | src/gen/A.java             | true
          gen/                | .              | src/gen/A.java             | true
          gen                 | .              | src/general/A.java         | false
          **/gen/**           | .              | gen/A.java                 | true
          ./src/gen/**        | src            | src/gen/a/A.java           | true
          src/*.java          | src            | src/a/A.java               | false
          src/**/*.java       | src            | src/A.java                 | true
          src/{a,b}/**/*.java | src            | src/a/A.java               | true
          {a/**/X.java,b}     | a              | a/c/X.java                 | true
          *.{java,jav}        | A.java         | A.java                     | true
          **/test/**          | /home/test/app | /home/test/app/A.java      | false
          **/test/**          | /home/test/app | /home/test/app/test/A.java | true
          /home/app/gen/**    | /home/app      | /home/app/gen/A.java       | true
          """)
  void matchesAtAnyDepthOfTheProject(String glob, Path root, Path path, boolean expected) {
    assertThat(new Exclusion(glob).matches(root, path)).isEqualTo(expected);
  }
}
