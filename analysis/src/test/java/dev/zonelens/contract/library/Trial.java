package dev.zonelens.contract.library;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Term;
import dev.zonelens.id.MemberId;
import dev.zonelens.report.CheckKind;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EmptyStackException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One call of a real method with sample operands, and the numbers that a model speaks of. */
final class Trial {
  private static final Set<Class<?>> INTS = Set.of(byte.class, short.class, char.class, int.class);

  private final Map<Term, Long> numbers = new LinkedHashMap<>();
  private final Executable method;
  private Throwable thrown;

  /** The methods that a model may stand for. */
  static List<Executable> methodsOf(Model model) throws ClassNotFoundException {
    Class<?> owner = Class.forName(model.owner());
    boolean takesRest = model.parameters().equals(List.of("..."));
    int arity = model.parameters().size();
    Stream<Executable> named =
        model.name().equals(MemberId.CONSTRUCTOR)
            ? Arrays.stream(owner.getConstructors())
            : Arrays.<Executable>stream(owner.getMethods())
                .filter(method -> method.getName().equals(model.name()));
    return named
        .filter(
            method ->
                takesRest
                    || (method.getParameterCount() == arity
                        && IntStream.range(0, arity)
                            .allMatch(
                                i ->
                                    takes(
                                        method.getParameterTypes()[i],
                                        model.parameters().get(i),
                                        model))))
        .filter(
            method ->
                method.getAnnotation(Deprecated.class) == null
                    || model.name().equals(MemberId.CONSTRUCTOR))
        .sorted(Comparator.comparing(Executable::toString))
        .toList();
  }

  private static boolean takes(Class<?> type, String kind, Model model) {
    if (model.has(Model.Trait.TRUNCATED)) {
      return type == double.class;
    }
    return switch (kind) {
      case "int", "index" -> INTS.contains(type);
      case "char" -> type == char.class;
      case "long" -> INTS.contains(type) || type == long.class;
      case "String" -> type.isAssignableFrom(String.class);
      case "text" -> CharSequence.class.isAssignableFrom(type);
      case "chars" -> type == char[].class;
      case "array", "storage" -> type.isArray() || type == Object.class;
      case "Collection" ->
          Collection.class.isAssignableFrom(type) || type == Map.class || type == Object.class;
      case "number" -> type.isPrimitive();
      case "bytes" -> type == byte[].class;
      case "object" -> !type.isPrimitive();
      default -> true;
    };
  }

  Trial(Model model, Executable method, Samples samples) throws ReflectiveOperationException {
    this.method = method;
    boolean isInstance = method instanceof Method && !Modifier.isStatic(method.getModifiers());
    Object receiver = isInstance ? samples.of(Class.forName(model.owner())) : null;
    measure(Term.RECEIVER, receiver);
    Object[] arguments = new Object[method.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(model, i, samples);
      measure(Term.argument(i), arguments[i]);
      numbers.put(Term.argument(i).with(Term.Aspect.IS_NULL), 0L);
    }
    numbers.put(
        Model.COUNT,
        method.isVarArgs()
            ? Array.getLength(arguments[arguments.length - 1])
            : (long) arguments.length);
    if (numbers.containsKey(Term.argument(1)) && numbers.containsKey(Term.RECEIVER)) {
      numbers.put(Model.SEARCH_START, Math.min(valueOf(Term.argument(1)), valueOf(Term.RECEIVER)));
    }
    try {
      Object result =
          method instanceof Method plain
              ? plain.invoke(receiver, arguments)
              : ((Constructor<?>) method).newInstance(arguments);
      measure(Term.RESULT, result instanceof Double real ? real.intValue() : result);
      measure(Term.RECEIVER.at(false), receiver);
    } catch (InvocationTargetException | IllegalArgumentException e) {
      // Once it is compiled, JDK 25 reports a failed arraycopy as the latter, with a cause.
      thrown = Objects.requireNonNull(e.getCause());
    }
  }

  private Object argument(Model model, int position, Samples samples) {
    Class<?> type = method.getParameterTypes()[position];
    String kind = model.parameters().get(Math.min(position, model.parameters().size() - 1));
    boolean allocates =
        model.has(Model.Trait.FRESH)
            || model.kind() == CheckKind.ARGUMENT
            || model.name().equals("setLength");
    if (type == int.class && allocates) {
      return (int) (samples.number() % Samples.LARGEST_SIZE);
    } else if (type == double.class && !kind.equals("any")) {
      return samples.of(kind.equals("int") ? int.class : long.class);
    } else if (type == Object.class) {
      return switch (kind) {
        case "array", "storage" -> samples.array(int.class);
        case "Collection" -> samples.of(List.class);
        default -> model.name().equals("getLength") ? samples.of(type) : samples.text();
      };
    }
    return kind.equals("String") ? samples.text() : samples.of(type);
  }

  private void measure(Term term, Object value) {
    if (value instanceof Number number) {
      numbers.put(term, number.longValue());
    } else if (value instanceof Character character) {
      numbers.put(term, (long) character.charValue());
    } else if (value instanceof Boolean truth) {
      numbers.put(term, truth ? 1L : 0L);
    } else if (value instanceof java.security.MessageDigest digest) {
      numbers.put(term, (long) digest.getDigestLength());
    } else if (value instanceof Buffer buffer) {
      numbers.put(term, (long) buffer.limit());
    } else if (value instanceof CharSequence text) {
      numbers.put(term, (long) text.length());
    } else if (value instanceof Collection<?> collection) {
      numbers.put(term, (long) collection.size());
    } else if (value instanceof Map<?, ?> map) {
      numbers.put(term, (long) map.size());
    } else if (value != null && value.getClass().isArray()) {
      numbers.put(term, (long) Array.getLength(value));
    }
  }

  boolean hasReturned() {
    return thrown == null;
  }

  /** Whether the call threw what a failed check does. */
  boolean wasRefused() {
    return Stream.of(
            IndexOutOfBoundsException.class,
            NoSuchElementException.class,
            EmptyStackException.class,
            IllegalArgumentException.class,
            NegativeArraySizeException.class,
            ArithmeticException.class)
        .anyMatch(type -> type.isInstance(thrown));
  }

  boolean isLong() {
    return List.of(method.getParameterTypes()).contains(long.class);
  }

  long valueOf(Term term) {
    return numbers.get(term);
  }

  boolean meets(Clause clause) {
    return clause.holds(this::valueOf);
  }

  @Override
  public String toString() {
    Map<String, Term> names = new LinkedHashMap<>(Map.of("this", Term.RECEIVER));
    IntStream.range(0, method.getParameterCount())
        .forEach(i -> names.put(String.valueOf((char) ('a' + i)), Term.argument(i)));
    names.put("r", Term.RESULT);
    names.put("this'", Term.RECEIVER.at(false));
    names.values().retainAll(numbers.keySet());
    return names.keySet().stream()
        .map(name -> name + '=' + valueOf(names.get(name)))
        .collect(Collectors.joining(", "));
  }
}
