package dev.zonelens.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each domain finds at the two marked points of the paper's random walk. */
class PaperTest {
  private static final Path WALK = Run.PROJECT.resolve("test-projects/paper/RandomWalk.java");
  private static final Path SYMBOLIC = WALK.resolveSibling("SymbolicWalk.java");

  @Test
  void intervalsBoundOnlyTheCounter() throws IOException {
    assertThat(ideal(WALK, "interval", "star")).containsExactlyInAnyOrder("i >= 1", "i <= 5");
    assertThat(ideal(WALK, "interval", "bullet")).isEmpty();
  }

  @Test
  void congruencesFindNothing() throws IOException {
    assertThat(ideal(WALK, "congruence", "star")).isEmpty();
    assertThat(ideal(WALK, "congruence", "bullet")).isEmpty();
  }

  @Test
  void theProductFindsTheUpperBoundAndTheParity() throws IOException {
    assertThat(ideal(WALK, "product", "bullet")).containsExactlyInAnyOrder("x <= 5", "x = 1 mod 2");
  }

  @Test
  void theProductRelatesTheWalkToASymbolicBound() throws IOException {
    assertThat(ideal(SYMBOLIC, "product", "bullet")).contains("m-x >= 0", "m-x = 0 mod 2");
  }

  @Test
  void autoFindsBothBoundsInRealJava() throws IOException {
    assertThat(facts(WALK, "bullet")).containsExactlyInAnyOrder("x >= -5", "x <= 5", "x = 1 mod 2");
    assertThat(facts(SYMBOLIC, "bullet")).contains("m+x >= 0", "m-x >= 0", "m-x = 0 mod 2");
  }

  @ParameterizedTest
  @CsvSource({"5, 11, safe", "8, 17, safe", "1001, 2003, safe", "8, 16, open"})
  void autoProvesTheAccessForAnyConstantsAndNames(
      int steps, int cells, String expected, @TempDir Path folder) throws IOException {
    String source =
        Files.readString(WALK)
            .replace("[11]", "[" + cells + "]")
            .replaceAll("\\b5\\b", Integer.toString(steps))
            .replaceAll("\\bx\\b", "position")
            .replaceAll("\\bi\\b", "step");
    Run run = Run.zonelens("check", "--strict", Sources.write(folder, "RandomWalk.java", source));
    assertThat(run.status()).isEqualTo(expected.equals("safe") ? 0 : 1);
  }

  private static List<String> ideal(Path file, String domain, String point) throws IOException {
    return facts(file, point, "--ideal-integers", "--domain", domain);
  }

  /** The facts on x, i and m before the marked statement, one bound or congruence to a string. */
  private static List<String> facts(Path file, String point, String... options) throws IOException {
    List<String> lines = Files.readAllLines(file);
    Stream<Object> command = Stream.of("check", "--format", "json", "--invariants", file);
    JsonObject marked =
        Run.zonelens(Stream.concat(command, Stream.of(options)).toArray())
            .all("invariants")
            .stream()
            .filter(at -> lines.get(at.get("line").getAsInt() - 1).endsWith("// point: " + point))
            .findFirst()
            .orElseThrow();
    return Run.objects(marked, "facts").stream()
        .filter(fact -> Set.of("x", "i", "m").containsAll(fact.getAsJsonObject("terms").keySet()))
        .flatMap(fact -> claims(fact).stream())
        .toList();
  }

  /** A fact can be written with either sign; here its first term, by name, is positive. */
  private static List<String> claims(JsonObject fact) {
    JsonObject terms = fact.getAsJsonObject("terms");
    List<String> names = terms.keySet().stream().sorted().toList();
    int sign = terms.get(names.get(0)).getAsInt();
    StringBuilder sum = new StringBuilder(names.get(0));
    for (String name : names.subList(1, names.size())) {
      sum.append(terms.get(name).getAsInt() == sign ? '+' : '-').append(name);
    }
    List<String> claims = new ArrayList<>();
    if (fact.has("min")) {
      claims.add(sum + (sign > 0 ? " >= " : " <= ") + sign * fact.get("min").getAsLong());
    }
    if (fact.has("max")) {
      claims.add(sum + (sign > 0 ? " <= " : " >= ") + sign * fact.get("max").getAsLong());
    }
    if (fact.has("modulus")) {
      long modulus = fact.get("modulus").getAsLong();
      claims.add(
          sum
              + " = "
              + Math.floorMod(sign * fact.get("residue").getAsLong(), modulus)
              + " mod "
              + modulus);
    }
    return claims;
  }
}
