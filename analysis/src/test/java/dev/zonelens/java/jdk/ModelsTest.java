package dev.zonelens.java.jdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.zonelens.ir.IntType;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs each model against every real method that it may stand for. */
class ModelsTest {
  private static final int CALLS = 1500;
  private static final Set<Class<?>> INTS = Set.of(byte.class, short.class, char.class, int.class);

  /** The methods that some supported JDKs lack, with the release that brought each. */
  private static final Map<String, Integer> SINCE = Map.of("clamp", 21);

  @TestFactory
  Stream<DynamicTest> eachModelHoldsOfTheRealMethod() {
    return Models.all().stream()
        .map(
            model ->
                dynamicTest(
                    model.owner() + '.' + model.name() + model.parameters(),
                    () -> {
                      assumeTrue(
                          Runtime.version().feature() >= SINCE.getOrDefault(model.name(), 0));
                      assertThat(contradictions(model)).as("%s", model).isEmpty();
                    }));
  }

  @Test
  void aModelThatIsWrongAtOneEdgeIsCaught() throws ReflectiveOperationException {
    List<Clause> none = List.of();
    List<Clause> notNegative = List.of(Clause.parse("r >= 0"));
    Model abs =
        new Model(
            "java.lang.Math", "abs", List.of("int"), Set.of(), null, notNegative, null, none, none);
    assertThat(contradictions(abs)).containsOnly("{a=-2147483648, r=-2147483648}");
  }

  /** The measures of each call that breaks the model. */
  private static List<String> contradictions(Model model) throws ReflectiveOperationException {
    Class<?> owner = Class.forName(model.owner());
    Samples samples = new Samples();
    List<String> contradictions = new ArrayList<>();
    int returns = 0;
    for (Method method : methodsOf(model, owner)) {
      for (int call = 0; call < CALLS; call++) {
        Object receiver = Modifier.isStatic(method.getModifiers()) ? null : samples.of(owner);
        Map<String, Long> measures = call(model, method, receiver, samples);
        if (measures.containsKey(Clause.RESULT)) {
          returns++;
          if (!holds(model, method, measures)) {
            contradictions.add(measures.toString());
          }
        }
      }
    }
    return returns > 0 ? contradictions : List.of("no call returned");
  }

  private static List<Method> methodsOf(Model model, Class<?> owner) {
    int arity = model.parameters().size();
    return Arrays.stream(owner.getMethods())
        .filter(m -> m.getName().equals(model.name()) && m.getParameterCount() == arity)
        .filter(m -> IntStream.range(0, arity).allMatch(i -> takes(m, i, model)))
        .sorted(Comparator.comparing(Method::toString))
        .toList();
  }

  private static boolean takes(Method method, int position, Model model) {
    Class<?> type = method.getParameterTypes()[position];
    if (model.has(Model.Trait.TRUNCATED)) {
      return type == double.class;
    }
    return switch (model.parameters().get(position)) {
      case "int" -> INTS.contains(type);
      case "long" -> INTS.contains(type) || type == long.class;
      case "String" -> type.isAssignableFrom(String.class);
      case "array" -> type.isArray() || type == Object.class;
      default -> true;
    };
  }

  /** The measures of one call; they lack a result if it throws. */
  private static Map<String, Long> call(
      Model model, Method method, Object receiver, Samples samples) throws IllegalAccessException {
    Map<String, Long> measures = new HashMap<>();
    measure(measures, Clause.RECEIVER, receiver);
    Object[] arguments = new Object[method.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(model.parameters().get(i), method, i, samples);
      measure(measures, String.valueOf((char) ('a' + i)), arguments[i]);
    }
    if (measures.containsKey("b") && measures.containsKey(Clause.RECEIVER)) {
      measures.put(Clause.FROM, Math.min(measures.get("b"), measures.get(Clause.RECEIVER)));
    }
    try {
      Object result = method.invoke(receiver, arguments);
      if (model.has(Model.Trait.SAME)) {
        assertThat(result).hasSameClassAs(arguments[0]);
      }
      measures.put(Clause.RESULT, 0L);
      measure(measures, Clause.RESULT, result instanceof Double real ? real.intValue() : result);
    } catch (InvocationTargetException | IllegalArgumentException thrown) {
      // Once it is compiled, JDK 25 reports a failed arraycopy as the latter, with a cause.
      assertThat(thrown.getCause()).isInstanceOf(Exception.class);
    }
    return measures;
  }

  private static Object argument(String kind, Method method, int position, Samples samples) {
    Class<?> type = method.getParameterTypes()[position];
    if (type == int.class && method.getName().startsWith("copyOf")) {
      return (int) (samples.number() % Samples.LARGEST_SIZE);
    } else if (type == double.class && !kind.equals("any")) {
      return samples.of(kind.equals("int") ? int.class : long.class);
    } else if (type == Object.class && kind.equals("array")) {
      return samples.array(int.class);
    }
    return kind.equals("String") ? samples.text() : samples.of(type);
  }

  private static void measure(Map<String, Long> measures, String name, Object value) {
    if (value instanceof Number number) {
      measures.put(name, number.longValue());
    } else if (value instanceof Character character) {
      measures.put(name, (long) character.charValue());
    } else if (value instanceof Boolean truth) {
      measures.put(name, truth ? 1L : 0L);
    } else if (value instanceof CharSequence text) {
      measures.put(name, (long) text.length());
    } else if (value != null && value.getClass().isArray()) {
      measures.put(name, (long) Array.getLength(value));
    }
  }

  private static boolean holds(Model model, Method method, Map<String, Long> measures) {
    if (model.operator() != null) {
      boolean isLong = List.of(method.getParameterTypes()).contains(long.class);
      long left = measures.get("a");
      long right = measures.getOrDefault("b", left);
      long result = model.operator().apply(left, right, isLong ? IntType.LONG : IntType.INT);
      return result == measures.get(Clause.RESULT);
    }
    boolean isThen = model.guard() != null && holds(model.guard(), measures);
    return Stream.concat(
            model.always().stream(), (isThen ? model.then() : model.otherwise()).stream())
        .allMatch(clause -> holds(clause, measures));
  }

  private static boolean holds(Clause clause, Map<String, Long> measures) {
    int order = valueOf(clause.left(), measures).compareTo(valueOf(clause.right(), measures));
    return switch (clause.relation()) {
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case EQUAL -> order == 0;
      case UNEQUAL -> order != 0;
    };
  }

  private static BigInteger valueOf(Clause.Sum sum, Map<String, Long> measures) {
    return sum.terms().entrySet().stream()
        .map(
            t ->
                BigInteger.valueOf(measures.get(t.getKey()))
                    .multiply(BigInteger.valueOf(t.getValue())))
        .reduce(BigInteger.valueOf(sum.constant()), BigInteger::add);
  }
}
