package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Objects whose real methods must not run, but whose effect on the program is known. */
enum StandIn {
  /** {@code System.out} or {@code System.err}, which print nothing here. */
  CONSOLE,
  /** A random generator with no seed. What it draws is opaque, so no failure can rest on it. */
  CHANCE;

  private static final Set<String> GENERATORS =
      Set.of(
          "java.util.Random.<init>",
          "java.security.SecureRandom.<init>",
          "java.util.concurrent.ThreadLocalRandom.current");
  private static final Set<String> UNREPEATABLE =
      Set.of(
          "java.lang.Math.random",
          "java.lang.System.nanoTime",
          "java.lang.System.currentTimeMillis");

  /** The result of a constructor or static method with no arguments, if it must not run. */
  static @Nullable Object resultOf(String owner, String name) {
    String method = owner + '.' + name;
    if (GENERATORS.contains(method)) {
      return CHANCE;
    }
    return UNREPEATABLE.contains(method) ? Special.OPAQUE : null;
  }

  static Object draw(String name, List<Object> arguments) {
    if (name.startsWith("next") && arguments.isEmpty()) {
      return Special.OPAQUE;
    } else if (!name.equals("nextInt")) {
      throw new Unknown("a random " + name);
    }
    int origin = arguments.size() == 1 ? 0 : Primitives.asInt(arguments.get(0));
    int bound = Primitives.asInt(arguments.get(arguments.size() - 1));
    if (bound <= origin) {
      String rule = arguments.size() == 1 ? "positive" : "greater than origin";
      throw new Refusal(
          new IllegalArgumentException("bound must be " + rule),
          Collections.nCopies(arguments.size(), int.class));
    }
    return bound == origin + 1 ? (Object) origin : Special.OPAQUE;
  }
}
