package dev.zonelens.harness.names;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.JavaParser;
import dev.zonelens.Analyzer;
import dev.zonelens.harness.names.Tally.Kind;
import dev.zonelens.harness.names.Tally.Mismatch;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;

class NameOracleTest {
  private static final Map<String, String> TREES = RandomTrees.generate(1, 15);
  private static final NameOracle ORACLE = new NameOracle(TREES, List.of());

  @Test
  void namesInRandomTreesMeanWhatJavacSays() {
    assertAgrees(ORACLE.compare(TREES, List.of()));
  }

  @Test
  void namesInZonelensItselfMeanWhatJavacSays() throws IOException {
    Map<String, String> sources = NamesCommand.read(Path.of("../../analysis/src/main/java"));
    sources.keySet().removeIf(path -> !path.matches("dev/zonelens/(query|java/sy\\w+)/.*"));
    List<Path> jars =
        Stream.of(Analyzer.class, JavaParser.class, ClassReader.class, Nullable.class)
            .map(
                type ->
                    Path.of(
                        URI.create(
                            type.getProtectionDomain().getCodeSource().getLocation().toString())))
            .toList();
    NameOracle oracle = new NameOracle(sources, jars);
    assertAgrees(oracle.compare(sources, jars));
    assertAgrees(oracle.compare(sources, List.of()));
  }

  @Test
  void aLookUpThatMissesInheritedMembersIsCaught() {
    Map<String, String> planted = new HashMap<>(TREES);
    planted.replaceAll(
        (path, text) ->
            Pattern.compile("(?m)^extends .*|extends [\\w.]+(?= \\{)")
                .matcher(text)
                .replaceAll(clause -> " ".repeat(clause.group().length())));
    assertThat(ORACLE.compare(planted, List.of()).mismatches())
        .extracting(Mismatch::kind)
        .contains(Kind.values());
  }

  private static void assertAgrees(Tally tally) {
    assertThat(tally.mismatches()).isEmpty();
    assertThat(Kind.values()).allMatch(kind -> tally.compared(kind) > 20);
    assertThat(tally.compared(Kind.CALLEE)).isGreaterThan(tally.calls() / 2);
  }
}
