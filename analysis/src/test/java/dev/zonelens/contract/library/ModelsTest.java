package dev.zonelens.contract.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.IntType;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs each model against every real method that it may stand for. */
class ModelsTest {
  private static final int CALLS_PER_MODEL = 1500;

  /** The methods that some supported JDKs lack, with the release that brought each. */
  private static final Map<String, Integer> SINCE =
      Map.of(
          "Math.clamp",
          21,
          "List.getFirst",
          21,
          "List.getLast",
          21,
          "List.removeFirst",
          21,
          "List.removeLast",
          21,
          "List.addFirst",
          21,
          "List.addLast",
          21);

  @TestFactory
  Stream<DynamicTest> eachModelHoldsOfTheRealMethod() {
    return Models.all().stream()
        .filter(model -> model.owner().startsWith("java.") && !model.contract().cases().isEmpty())
        .filter(
            model ->
                !model.requires().isEmpty()
                    || model.operator() != null
                    || !model.contract().terms().isEmpty())
        .map(
            model ->
                dynamicTest(
                    model.owner() + '.' + model.name() + model.parameters(),
                    () -> {
                      String name =
                          model.owner().replaceAll(".*\\.(Strict)?", "") + '.' + model.name();
                      assumeTrue(Runtime.version().feature() >= SINCE.getOrDefault(name, 0));
                      assertThat(contradictions(model)).isEmpty();
                    }));
  }

  @Test
  void eachDigestHasItsLength() throws java.security.NoSuchAlgorithmException {
    for (Map.Entry<String, Integer> known : Digests.LENGTHS.entrySet()) {
      assertThat(java.security.MessageDigest.getInstance(known.getKey()).digest())
          .hasSize(known.getValue());
    }
  }

  @Test
  void aPromiseThatIsWrongAtOneEdgeIsCaught() throws ReflectiveOperationException {
    assertThat(contradictions("java.lang.Math\n  abs(int): r >= 0\n"))
        .containsOnly("returns: a=-2147483648, r=-2147483648");
  }

  @Test
  void aRequirementThatIsOffByOneEitherWayIsCaught() throws ReflectiveOperationException {
    String table = "java.lang.String\n  charAt(int) string-index requires a >= 0, %s\n";
    assertThat(contradictions(table.formatted("a <= this")))
        .isNotEmpty()
        .allMatch(found -> found.startsWith("refuses"));
    assertThat(contradictions(table.formatted("a + 1 < this")))
        .isNotEmpty()
        .allMatch(found -> found.startsWith("accepts"));
  }

  private static Set<String> contradictions(String table) throws ReflectiveOperationException {
    return contradictions(ModelReader.read(table).get(0));
  }

  /** The calls that break a model, and the boundaries that no call tried. */
  private static Set<String> contradictions(Model model) throws ReflectiveOperationException {
    Samples samples = new Samples();
    Set<String> found = new TreeSet<>();
    Set<String> untried = new TreeSet<>(Set.of("no call returned"));
    model.requires().forEach(clause -> untried.add("nothing broke " + clause));
    List<Executable> methods = Trial.methodsOf(model);
    for (Executable method : methods) {
      for (int call = 0; call < CALLS_PER_MODEL / methods.size(); call++) {
        Trial trial = new Trial(model, method, samples);
        List<Clause> broken =
            model.requires().stream().filter(clause -> !trial.meets(clause)).toList();
        broken.forEach(clause -> untried.remove("nothing broke " + clause));
        if (trial.hasReturned()) {
          untried.remove("no call returned");
          if (!broken.isEmpty() && !model.has(Model.Trait.LENIENT)) {
            found.add("accepts: " + trial);
          } else if (!keeps(model, trial)) {
            found.add("returns: " + trial);
          }
        } else if (broken.isEmpty() && model.kind() != null && trial.wasRefused()) {
          found.add("refuses: " + trial);
        }
      }
    }
    found.addAll(untried);
    return found;
  }

  private static boolean keeps(Model model, Trial trial) {
    if (model.operator() != null) {
      long left = trial.valueOf(Term.argument(0));
      long right = model.parameters().size() == 1 ? left : trial.valueOf(Term.argument(1));
      return model.operator().apply(left, right, trial.isLong() ? IntType.LONG : IntType.INT)
          == trial.valueOf(Term.RESULT);
    }
    return model.contract().always().stream().allMatch(trial::meets)
        && model.contract().cases().stream().anyMatch(way -> way.stream().allMatch(trial::meets));
  }
}
