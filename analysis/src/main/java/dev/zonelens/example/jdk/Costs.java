package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Fuel;
import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.MemberId;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pays for a JDK call before it runs, since nothing can stop it afterwards. */
final class Costs {
  private static final int CALL = 6;
  private static final int MAX_DEPTH = 8;

  /** Methods whose work does not grow with their receiver, or only as a copy of memory does. */
  private static final Set<String> QUICK =
      Set.of(
          "length",
          "size",
          "isEmpty",
          "charAt",
          "get",
          "set",
          "add",
          "put",
          "append",
          "push",
          "pop",
          "peek",
          "poll",
          "containsKey",
          "arraycopy",
          "requireNonNull");

  /** Methods that make as many elements as a number says. */
  private static final Set<String> SIZING =
      Set.of(
          "repeat",
          "indent",
          "copyOf",
          "copyOfRange",
          "setLength",
          "setSize",
          "ensureCapacity",
          "nCopies",
          "allocate",
          "range",
          "rangeClosed",
          "readNBytes",
          "mark",
          "newHashMap",
          "newHashSet",
          "newLinkedHashMap",
          "newLinkedHashSet");

  private static final Pattern WIDE_FORMAT = Pattern.compile("%[^a-zA-Z%]{0,20}\\d{4}");

  private final Fuel fuel;

  Costs(Fuel fuel) {
    this.fuel = fuel;
  }

  void pay(
      Overloads.Choice choice, String name, @Nullable Object receiver, List<Object> arguments) {
    fuel.burn(CALL);
    boolean isQuick = QUICK.contains(name) && !isBig(receiver);
    long largest = receiver == null || isQuick ? 0 : weigh(receiver, 0);
    long second = 0;
    if (isQuick && receiver == null) {
      fuel.burnElements(
          arguments.get(arguments.size() - 1) instanceof Integer n
              ? Math.min(Math.max(n, 0), Sizes.of(arguments.get(0)))
              : 0);
      return;
    }
    for (Object argument : arguments) {
      long weight = weigh(argument, 0);
      second = Math.max(second, Math.min(largest, weight));
      largest = Math.max(largest, weight);
    }
    // A search for one operand in another, or a replacement, can take their product.
    fuel.burnElements(largest * second / 4);
    if (isSizing(choice, name, receiver)) {
      boolean multiplies = name.equals("repeat") || name.equals("pow") || name.equals("indent");
      fuel.burnElements(count(choice, arguments, isBig(receiver)) * (multiplies ? largest + 1 : 1));
    } else if (name.startsWith("format") && isWide(receiver, arguments)) {
      throw new Unknown("a very wide format");
    }
  }

  /** A decimal of few digits can stand for very many. */
  void payForResult(Object result) {
    if (result instanceof BigDecimal) {
      weigh(result, 0);
    }
  }

  private static boolean isBig(@Nullable Object value) {
    return value instanceof BigInteger || value instanceof BigDecimal;
  }

  private static boolean isSizing(Overloads.Choice choice, String name, @Nullable Object receiver) {
    Class<?> owner = choice.method().getDeclaringClass();
    boolean takesCapacity =
        name.equals(MemberId.CONSTRUCTOR)
            && !Number.class.isAssignableFrom(owner)
            && owner != java.util.Random.class;
    return takesCapacity || SIZING.contains(name) || isBig(receiver) || receiver instanceof BitSet;
  }

  /** An upper bound on the elements that a call's numbers ask for. */
  private static long count(Overloads.Choice choice, List<Object> arguments, boolean isSigned) {
    long count = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Class<?> parameter = choice.parameters().get(i);
      if (parameter == int.class || parameter == long.class) {
        double asked = Primitives.number(arguments.get(i)).doubleValue();
        // One negative size is refused at once, but a range may start far below 0.
        count += (int) (isSigned || arguments.size() > 1 ? Math.abs(asked) : Math.max(asked, 0));
      } else if (parameter == float.class) {
        throw new Unknown("a load factor");
      }
    }
    return count;
  }

  private static boolean isWide(@Nullable Object receiver, List<Object> arguments) {
    return Stream.concat(Stream.ofNullable(receiver), arguments.stream())
        .anyMatch(value -> value instanceof String text && WIDE_FORMAT.matcher(text).find());
  }

  /** Pays for a visit to all that a value holds, and gives its size. */
  private long weigh(@Nullable Object value, int depth) {
    if (value == null || value instanceof Integer || value instanceof Guest) {
      return 0;
    } else if (depth > MAX_DEPTH) {
      throw new Unknown("a deeply nested value");
    }
    long size = sizeOf(value);
    fuel.burnElements(size);
    for (Object part : partsOf(value)) {
      fuel.burn(1);
      size += weigh(part, depth + 1);
    }
    return size;
  }

  private static long sizeOf(Object value) {
    if (value instanceof BigInteger number) {
      return number.bitLength() / Byte.SIZE + 1L;
    } else if (value instanceof BigDecimal number) {
      return number.precision() + Math.abs((long) number.scale());
    }
    return value instanceof BitSet bits ? bits.length() : Math.max(Sizes.of(value), 0);
  }

  private static Collection<?> partsOf(Object value) {
    if (value instanceof Collection<?> collection && Sizes.of(value) > 0) {
      return collection;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return value instanceof Object[] array ? Arrays.asList(array) : List.of();
  }
}
