package dev.zonelens.example.jdk;

import dev.zonelens.id.MemberId;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes and methods that may really run: they do no I/O, and give the same on every run. */
public final class PureClasses {
  /** Each line is a package and some of its classes. */
  private static final String CLASSES =
      """
      java.lang Object String StringBuilder StringBuffer CharSequence Appendable Comparable Iterable
      java.lang Math StrictMath Number Byte Short Character Integer Long Float Double Boolean
      java.lang Runnable AutoCloseable System Enum
      java.math BigInteger BigDecimal RoundingMode
      java.util Arrays Collections Objects Optional OptionalInt OptionalLong OptionalDouble
      java.util Collection List Set SortedSet NavigableSet Queue Deque Map Map$Entry SortedMap
      java.util NavigableMap Iterator ListIterator Enumeration Comparator ArrayList LinkedList
      java.util ArrayDeque PriorityQueue Vector Stack HashSet LinkedHashSet TreeSet HashMap
      java.util LinkedHashMap TreeMap Hashtable AbstractMap$SimpleEntry BitSet StringJoiner
      java.util StringTokenizer Random Scanner Locale Base64 Base64$Encoder Base64$Decoder
      java.util.concurrent ConcurrentMap ConcurrentHashMap CopyOnWriteArrayList TimeUnit
      java.util.concurrent ConcurrentLinkedQueue ConcurrentLinkedDeque Callable
      java.util.concurrent.atomic AtomicInteger AtomicLong AtomicBoolean AtomicReference
      java.util.function Function BiFunction UnaryOperator BinaryOperator Predicate BiPredicate
      java.util.function Consumer BiConsumer Supplier IntFunction IntPredicate IntUnaryOperator
      java.util.function IntBinaryOperator IntConsumer IntSupplier ToIntFunction
      java.util.regex Pattern Matcher MatchResult
      java.util.stream Stream IntStream LongStream DoubleStream Collectors
      java.time Duration LocalDate DayOfWeek Month
      java.nio Buffer ByteBuffer CharBuffer ShortBuffer IntBuffer LongBuffer FloatBuffer
      java.nio DoubleBuffer ByteOrder
      java.nio.charset Charset StandardCharsets
      java.io InputStream ByteArrayInputStream DataInput DataInputStream OutputStream Closeable
      java.io ByteArrayOutputStream Reader StringReader BufferedReader InputStreamReader Writer
      java.io StringWriter
      """;

  /**
   * Names that mean threads, chance, the clock, the environment or unbounded work, in any class.
   */
  private static final Set<String> BARRED =
      words(
          """
          wait notify notifyAll getClass getInteger getBoolean random shuffle now allocateDirect
          parallel parallelStream parallelSort parallelPrefix parallelSetAll parallelMultiply
          isProbablePrime nextProbablePrime probablePrime modPow datesUntil gather findAny
          asPredicate asMatchPredicate splitAsStream splitWithDelimiters usePattern toIdentityString
          """);

  /** The classes of which only some methods are pure. */
  private static final Map<String, Set<String>> ONLY =
      Map.of(
          "System", words("arraycopy lineSeparator"),
          "Locale", words(""),
          "Charset", words("forName name"),
          "TimeUnit", words("convert toNanos toMicros toMillis toSeconds toMinutes toHours toDays"),
          "Random", words("<init> nextInt nextLong nextDouble nextFloat nextBoolean nextBytes"),
          "Scanner",
              words("<init> next nextInt nextLong nextLine hasNext hasNextInt hasNextLine close"));

  private static final Map<String, Class<?>> BY_NAME = load();

  private static final ClassValue<List<Class<?>>> SUPERTYPES =
      new ClassValue<>() {
        @Override
        protected List<Class<?>> computeValue(Class<?> type) {
          return BY_NAME.values().stream().filter(pure -> pure.isAssignableFrom(type)).toList();
        }
      };

  private PureClasses() {}

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }

  private static Map<String, Class<?>> load() {
    Map<String, Class<?>> classes = new LinkedHashMap<>();
    for (String line : CLASSES.lines().toList()) {
      String[] words = line.split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        String name = words[0] + '.' + words[i];
        classes.put(name.replace('$', '.'), Objects.requireNonNull(inJavaBase(name), name));
      }
    }
    return classes;
  }

  /** The pure class with a qualified name. */
  public static @Nullable Class<?> named(String name) {
    return BY_NAME.get(name);
  }

  /** Any class of the JDK's base module, to compare types with. It is not initialised. */
  public static @Nullable Class<?> forComparison(String name) {
    Class<?> pure = named(name);
    return pure != null ? pure : inJavaBase(name);
  }

  private static @Nullable Class<?> inJavaBase(String binaryName) {
    return Class.forName(Object.class.getModule(), binaryName);
  }

  /** The pure classes and interfaces through which an object's methods can be called. */
  static List<Class<?>> above(Class<?> type) {
    return SUPERTYPES.get(type);
  }

  static boolean allows(Executable method, String name) {
    Class<?> owner = method.getDeclaringClass();
    Set<String> only = ONLY.get(owner.getSimpleName());
    List<Class<?>> parameters = List.of(method.getParameterTypes());
    boolean readsProperty = owner == Long.class && name.equals("getLong");
    boolean takesPattern =
        owner == java.util.Scanner.class
            && !parameters.isEmpty()
            && !name.equals(MemberId.CONSTRUCTOR);
    boolean isBulkAndParallel =
        owner == java.util.concurrent.ConcurrentHashMap.class && parameters.contains(long.class);
    return !BARRED.contains(name)
        && (only == null || only.contains(name))
        && !(readsProperty || takesPattern || isBulkAndParallel)
        && !parameters.contains(java.util.Random.class)
        && (BY_NAME.containsValue(owner) || !Modifier.isStatic(method.getModifiers()))
        && !owner.getPackageName().equals("java.util.random");
  }
}
