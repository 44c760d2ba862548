package dev.zonelens.contract.library;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.SplittableRandom;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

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

  @SuppressWarnings("JdkObsolete") // StringBuffer has models of its own.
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
            () -> new ArrayList<>(words()),
            () -> new ArrayDeque<>(words()),
            () -> new TreeSet<>(words()),
            this::stack,
            () ->
                new TreeMap<>(
                    words().stream()
                        .collect(Collectors.toMap(word -> word, String::length, Math::max))),
            () -> new StringBuffer(text()),
            () -> BigInteger.valueOf(number()),
            InetAddress::getLoopbackAddress,
            Runtime::getRuntime,
            () -> String.class,
            () -> StandardCharsets.UTF_8,
            Comparator::naturalOrder,
            () -> (Predicate<String>) String::isEmpty,
            () -> CharBuffer.allocate(random.nextInt(6)),
            () -> IntBuffer.allocate(random.nextInt(6)),
            () -> LongBuffer.allocate(random.nextInt(6)),
            () -> ShortBuffer.allocate(random.nextInt(6)),
            () -> FloatBuffer.allocate(random.nextInt(6)),
            () -> DoubleBuffer.allocate(random.nextInt(6)),
            () -> new DataOutputStream(new ByteArrayOutputStream()),
            ByteArrayOutputStream::new,
            StringWriter::new,
            CRC32::new,
            Samples::digest,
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

  private List<String> words() {
    return Stream.generate(this::text).limit(random.nextInt(5)).toList();
  }

  @SuppressWarnings("JdkObsolete") // It has models of its own.
  private Stack<String> stack() {
    Stack<String> stack = new Stack<>();
    stack.addAll(words());
    return stack;
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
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
