package dev.zonelens.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathPatternTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a/lib/*        | a/lib/x.jar a/lib/y[1].jar
          */lib/x.jar    | a/lib/x.jar b/lib/x.jar
          a/lib/y[*.jar  | a/lib/y[1].jar
          */lib          | a/lib b/lib
          missing/*      |
          missing.jar    | missing.jar
          """)
  void aStarStandsForPartOfOneName(String entry, String expected) throws IOException {
    for (String name :
        List.of("a/lib/x.jar", "a/lib/y[1].jar", "a/lib/notes.txt", "b/lib/x.jar", "c")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.createFile(folder.resolve(name));
    }
    assertThat(PathPattern.classes(folder, entry))
        .isEqualTo(
            expected == null
                ? List.of()
                : Stream.of(expected.split(" ")).map(folder::resolve).toList());
  }
}
