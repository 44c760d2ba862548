package dev.zonelens.report.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.report.Fact;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JVM judges the conditions, on values at the edges of their types. */
class JavaConditionTest {
  private static final Map<String, Long> VALUES =
      Map.of(
          "low",
          (long) Integer.MIN_VALUE,
          "high",
          (long) Integer.MAX_VALUE,
          "small",
          -7L,
          "wideLow",
          Long.MIN_VALUE,
          "wideHigh",
          Long.MAX_VALUE);

  @Test
  void theConditionOfATrueFactIsTrue(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    List<String> tests = new ArrayList<>();
    while (tests.size() < 600) {
      FactWording.javaCondition(trueFact(random), term -> !term.startsWith("wide"))
          .ifPresent(java -> tests.add("if (!(%s)) return \"%s\";".formatted(java, java)));
    }
    String source =
        """
        public class Conditions {
          public static String firstFalse() {
            int low = Integer.MIN_VALUE, high = Integer.MAX_VALUE, small = -7;
            long wideLow = Long.MIN_VALUE, wideHigh = Long.MAX_VALUE;
            %s
            return "none";
          }
        }
        """
            .formatted(String.join("\n", tests));
    Path file = Files.writeString(folder.resolve("Conditions.java"), source);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, file.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      assertThat(loader.loadClass("Conditions").getMethod("firstFalse").invoke(null))
          .isEqualTo("none");
    }
  }

  private static Fact trueFact(Random random) {
    List<String> names = VALUES.keySet().stream().sorted().toList();
    Map<String, Long> terms = new LinkedHashMap<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      terms.put(
          names.get(random.nextInt(names.size())),
          random.nextLong(1, 3) * (random.nextBoolean() ? 1 : -1));
    }
    BigInteger sum =
        terms.entrySet().stream()
            .map(
                t ->
                    BigInteger.valueOf(VALUES.get(t.getKey()))
                        .multiply(BigInteger.valueOf(t.getValue())))
            .reduce(BigInteger.ZERO, BigInteger::add);
    long modulus = random.nextInt(1, 6);
    return new Fact(
        terms,
        bound(sum.subtract(BigInteger.valueOf(random.nextInt(2))).min(nearZero(random, sum))),
        bound(sum.add(BigInteger.valueOf(random.nextInt(2))).max(nearZero(random, sum))),
        modulus,
        sum.mod(BigInteger.valueOf(modulus)).longValue());
  }

  /** Half of the time a small number, so that bounds are not all tight. */
  private static BigInteger nearZero(Random random, BigInteger otherwise) {
    return random.nextBoolean() ? BigInteger.valueOf(random.nextInt(-3, 4)) : otherwise;
  }

  private static OptionalLong bound(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? OptionalLong.of(value.longValue())
        : OptionalLong.empty();
  }
}
