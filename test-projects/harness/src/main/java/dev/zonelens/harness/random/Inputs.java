package dev.zonelens.harness.random;

import java.lang.reflect.Executable;
import java.lang.reflect.Parameter;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The arguments for one run: small or at the edge of a type, and with arrays and collections that
 * often alias. A value depends on its parameter's name, so it survives the shrinker's dropping of
 * other ones.
 */
// The types are those that the programs ask for; a linked list is both a list and a deque.
@SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"})
final class Inputs {
  private static final long[] EDGES = {
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    1 << 30,
    -(1 << 30),
    127,
    -128,
    255,
    32767,
    65535,
    46341,
    1 << 24,
    1431655765,
    32,
    100
  };
  private static final long[] LONG_EDGES = {
    Long.MAX_VALUE, Long.MIN_VALUE, 1L << 62, -(1L << 62), 1L << 32, 3037000500L
  };
  private static final String[] STRINGS = {
    "", "", "a", "ab", ",", "a,b,", " ", " a ", "-7", "12", "ba", "abcabcab", "ß", "😀"
  };

  private final long seed;
  private final int[][] arrays = new int[4][];
  private final int[][][] matrices = new int[2][][];
  private final List<Integer> list = new ArrayList<>();

  private final LinkedList<Integer> linked = new LinkedList<>();

  private final Map<Integer, Integer> map = new HashMap<>();

  Inputs(long seed) {
    this.seed = seed;
    SplittableRandom random = new SplittableRandom(seed);
    Arrays.setAll(arrays, i -> array(random));
    for (int i = 0; i < matrices.length; i++) {
      matrices[i] = new int[random.nextInt(5)][];
      Arrays.setAll(matrices[i], row -> arrays[random.nextInt(arrays.length)]);
    }
    random.ints(random.nextInt(5), 0, 4).forEach(list::add);
    random.ints(random.nextInt(4), 0, 4).forEach(linked::add);
    random.ints(random.nextInt(4), 0, 4).forEach(key -> map.put(key, 1));
  }

  /** Arguments for a method or constructor; one of its own class is taken from {@code objects}. */
  @Nullable Object[] arguments(Executable callee, Object... objects) {
    Parameter[] parameters = callee.getParameters();
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      SplittableRandom random =
          new SplittableRandom(31 * seed + parameters[i].getName().hashCode());
      arguments[i] = value(parameters[i].getType(), random, objects);
    }
    return arguments;
  }

  private @Nullable Object value(Class<?> type, SplittableRandom random, Object[] objects) {
    if (!type.isPrimitive() && random.nextInt(40) == 0) {
      return null;
    }
    return switch (type.getSimpleName()) {
      case "int", "Integer" -> (int) number(random);
      case "long" -> random.nextInt(3) == 0 ? near(LONG_EDGES, random) : number(random);
      case "byte" -> (byte) number(random);
      case "char" -> (char) number(random);
      case "boolean" -> random.nextBoolean();
      case "int[]" -> arrays[random.nextInt(arrays.length)];
      case "int[][]" -> matrices[random.nextInt(matrices.length)];
      case "String" -> STRINGS[random.nextInt(STRINGS.length)];
      case "StringBuilder" -> new StringBuilder(STRINGS[random.nextInt(STRINGS.length)]);
      case "ByteBuffer" ->
          ByteBuffer.allocate(12).limit(random.nextInt(2, 13)).position(random.nextInt(3));
      case "List" -> list(random);
      case "Deque" -> random.nextBoolean() ? linked : new ArrayDeque<>(list);
      case "Set" -> random.nextBoolean() ? map.keySet() : new HashSet<>(list);
      case "Map" -> map;
      default -> objects[random.nextInt(objects.length)];
    };
  }

  private List<Integer> list(SplittableRandom random) {
    return switch (random.nextInt(12)) {
      case 0 -> list.subList(0, list.size() / 2);
      case 1 -> Collections.unmodifiableList(list);
      case 2 -> Arrays.asList(list.toArray(Integer[]::new));
      case 3, 4, 5 -> linked;
      default -> list;
    };
  }

  private static int[] array(SplittableRandom random) {
    int[] array = new int[random.nextInt(4) == 0 ? random.nextInt(17) : random.nextInt(7)];
    Arrays.setAll(array, i -> (int) number(random));
    return array;
  }

  private static long number(SplittableRandom random) {
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> random.nextInt(3);
      case 3, 4, 5 -> random.nextInt(-4, 10);
      case 6, 7, 8 -> near(EDGES, random);
      default -> random.nextInt() >> random.nextInt(32);
    };
  }

  private static long near(long[] edges, SplittableRandom random) {
    return edges[random.nextInt(edges.length)] + (random.nextBoolean() ? 0 : random.nextInt(-3, 4));
  }
}
