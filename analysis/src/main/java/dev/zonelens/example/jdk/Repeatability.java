package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Refuses the calls whose result differs from one JVM to the next. */
final class Repeatability {
  /** What can be asked of a set or a map without learning its order. */
  private static final Set<String> ORDERLESS =
      Set.of(
          "size",
          "isEmpty",
          "contains",
          "containsKey",
          "containsValue",
          "get",
          "getOrDefault",
          "put",
          "putIfAbsent",
          "computeIfAbsent",
          "merge",
          "add",
          "remove",
          "clear",
          "equals");

  private static final Set<String> PRINTING =
      Set.of("toString", "valueOf", "append", "insert", "format", "formatted", "hashCode", "hash");

  private boolean hasIdentityHashes;

  /** From now on, a hash table's order may rest on a made-up hash. */
  void noteIdentityHash() {
    hasIdentityHashes = true;
  }

  void require(
      Overloads.Choice choice, String name, @Nullable Object receiver, List<Object> arguments) {
    boolean prints = PRINTING.contains(name);
    if (receiver != null
        && ((prints && arguments.isEmpty() && !showsValue(receiver, name))
            || (hasChanceOrder(receiver) && !ORDERLESS.contains(name)))) {
      throw new Unknown("an identity, or an order that rests on one");
    }
    boolean isKey = receiver instanceof Set || receiver instanceof Map;
    for (int i = 0; i < arguments.size(); i++) {
      Object argument = arguments.get(i);
      boolean isAsObject = choice.parameters().get(i) == Object.class;
      if ((prints && isAsObject && !showsValue(argument, name))
          || (!isAsObject && hasChanceOrder(argument))) {
        throw new Unknown("an identity, or an order that rests on one");
      }
      hasIdentityHashes |= isKey && i == 0 && !showsValue(argument, "hashCode");
    }
    if (usesDefaultCharset(choice, name)
        && !isAscii(receiver == null ? arguments.get(0) : receiver)) {
      throw new Unknown("the default charset");
    }
  }

  /** Whether an object's text or hash comes from its contents. */
  private static boolean showsValue(Object value, String name) {
    if (value instanceof Guest) {
      return !name.startsWith("hash");
    }
    boolean hasTextOnly =
        value instanceof CharSequence
            || value instanceof Enum
            || value instanceof java.util.StringJoiner
            || value instanceof java.io.StringWriter
            || value instanceof java.io.ByteArrayOutputStream
            || value instanceof Collection;
    return value == Special.NULL
        || value instanceof String
        || Primitives.of(value) != null
        || value instanceof java.math.BigInteger
        || value instanceof java.math.BigDecimal
        || value instanceof List
        || value instanceof Map
        || (!name.startsWith("hash") && (hasTextOnly || value instanceof Number));
  }

  private boolean hasChanceOrder(Object value) {
    if (!(value instanceof Set || value instanceof Map) || Sizes.of(value) < 2) {
      return false;
    }
    String type = value.getClass().getName();
    return type.contains("Immutable")
        || (hasIdentityHashes && !type.contains("Linked") && !type.contains("Tree"));
  }

  private static boolean usesDefaultCharset(Overloads.Choice choice, String name) {
    List<Class<?>> parameters = choice.parameters();
    return choice.method().getDeclaringClass() == String.class
        && (name.equals("getBytes") || parameters.contains(byte[].class))
        && !parameters.contains(java.nio.charset.Charset.class)
        && !parameters.contains(String.class);
  }

  private static boolean isAscii(Object value) {
    if (value instanceof byte[] bytes) {
      return IntStream.range(0, bytes.length).allMatch(i -> bytes[i] >= 0);
    }
    return value.toString().chars().allMatch(c -> c <= Byte.MAX_VALUE);
  }
}
