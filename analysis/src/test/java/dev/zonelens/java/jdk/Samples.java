package dev.zonelens.java.jdk;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.StringReader;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Scanner;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Seeded receivers and arguments: mostly small, so that calls succeed, and often at an edge. */
final class Samples {
  /** No call is asked to allocate more elements than this. */
  static final int LARGEST_SIZE = 1 << 12;

  private static final List<String> PIECES =
      List.of("a", "a", "b", "A", ",", " ", "1", "-7", "ß", "İ", "\0", "😀");

  private final Random random = new Random(1);

  /** A value of a type, boxed if it is primitive. */
  Object of(Class<?> type) {
    if (type.isArray()) {
      return array(type.getComponentType());
    } else if (type == Object.class) {
      return random.nextBoolean() ? text() : array(int.class);
    }
    return switch (type.getSimpleName()) {
      case "boolean" -> random.nextBoolean();
      case "byte" -> (byte) number();
      case "short" -> (short) number();
      case "char", "Character" -> (char) number();
      case "int", "Integer" -> (int) number();
      case "long", "Long" -> number();
      case "float" -> (float) number();
      case "double" -> (double) number();
      default -> firstInstanceOf(type);
    };
  }

  long number() {
    long sign = random.nextBoolean() ? 1 : -1;
    return switch (random.nextInt(8)) {
      case 0 -> sign * (1L << random.nextInt(Long.SIZE)) + random.nextInt(-1, 2);
      case 1 -> sign * (1L << (random.nextBoolean() ? 31 : 63)) + random.nextInt(-1, 2);
      case 2 -> random.nextLong() >> random.nextInt(Long.SIZE);
      case 3 -> "ab,1z$".charAt(random.nextInt(6));
      default -> random.nextInt(-1, random.nextInt(4) == 0 ? 9 : 5);
    };
  }

  String text() {
    return builder().toString();
  }

  private StringBuilder builder() {
    StringBuilder text = new StringBuilder();
    for (int pieces = random.nextInt(random.nextInt(1, 7)); pieces > 0; pieces--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text;
  }

  Object array(Class<?> element) {
    Object array = Array.newInstance(element, random.nextInt(6));
    for (int i = 0; i < Array.getLength(array); i++) {
      Array.set(array, i, element == Object.class ? text() : of(element));
    }
    return array;
  }

  private Object firstInstanceOf(Class<?> type) {
    List<Supplier<Object>> makers =
        List.of(
            this::text,
            this::builder,
            () -> moment().getDayOfWeek(),
            () -> moment().getMonth(),
            () -> moment().toLocalDate(),
            () -> moment().toLocalTime(),
            () -> moment().toLocalDateTime(),
            () -> moment().toOffsetDateTime(),
            this::moment,
            () -> GregorianCalendar.from(moment()),
            () -> new ArrayList<>(List.of(text().split("", -1))),
            () -> Map.of(text(), 1),
            () -> BitSet.valueOf(bytes()),
            () -> ByteBuffer.wrap(bytes()),
            () -> new Random(random.nextLong()),
            () -> new SplittableRandom(random.nextLong()),
            () -> new StringReader(text()),
            () -> new DataInputStream(new ByteArrayInputStream(bytes())),
            () -> new Scanner(Long.toString(number())));
    return makers.stream()
        .map(Supplier::get)
        .filter(type::isInstance)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no sample of " + type));
  }

  private ZonedDateTime moment() {
    return Instant.ofEpochSecond(random.nextInt()).atZone(ZoneOffset.UTC);
  }

  private byte[] bytes() {
    byte[] bytes = new byte[random.nextInt(12)];
    random.nextBytes(bytes);
    return bytes;
  }
}
