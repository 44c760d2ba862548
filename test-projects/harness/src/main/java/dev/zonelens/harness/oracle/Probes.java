package dev.zonelens.harness.oracle;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What instrumented code calls. The state is static because that code has no other way to reach it,
 * so one {@link Trial} runs at a time.
 *
 * <p>A probe on a check takes all the operands, in Java's order of evaluation, and hands them back
 * one at a time: {@code a[i]} becomes {@code index(7, a, i)[operand(0)]}. That is still a variable,
 * so it can be assigned or incremented, and the real operation still throws the real exception.
 */
public final class Probes {
  /** Stands for a term that has no value. A real value that equals it merely goes untested. */
  static final long MISSING = 0x5A17_C0DE_0BAD_F00DL;

  /** Stands for an element that does not exist, which no fact may name. */
  static final long OUT_OF_RANGE = MISSING + 1;

  private static final long[] NO_TERMS = {};

  /** In each run, facts are tested on this many first hits, and after that on one in as many. */
  private static final int FULLY_TESTED_HITS = 256;

  private static final int CELLS_PER_STEP = 16;
  private static final ThreadLocal<Operands> OPERANDS = ThreadLocal.withInitial(Operands::new);

  private static Probe[] probes = {};
  private static int run;
  private static long allowance;
  private static long steps;
  private static volatile boolean stopped;

  private static final class Operands {
    int[] numbers = {};
    @Nullable Object stored;
  }

  /** Ends a run. The analysis does not expect it, so nothing is tested while it unwinds. */
  private static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    Stop() {
      super("The run was cut short.", null, false, false);
    }
  }

  private Probes() {}

  static void install(List<Probe> installed) {
    probes = installed.toArray(Probe[]::new);
  }

  /**
   * Begins a run. Once it has gone this many steps without reaching a place that no run has
   * reached, instrumented code throws on every thread.
   */
  public static void start(long allowedSteps) {
    run++;
    allowance = allowedSteps;
    steps = allowedSteps;
    stopped = false;
  }

  /** Whether this run has used up its steps. */
  public static boolean isStopped() {
    return stopped;
  }

  public static void step() {
    spend(1);
  }

  /** Counts a hit, and tells whether to test it. */
  public static boolean hit(int id) {
    spend(1);
    FactProbe probe = (FactProbe) probes[id];
    if (!probe.wasReached()) {
      steps = allowance;
    }
    long earlier = probe.hit(run);
    return earlier < FULLY_TESTED_HITS || earlier % FULLY_TESTED_HITS == 0;
  }

  /** Counts and tests an observation that has no terms. */
  public static void reach(int id) {
    if (hit(id)) {
      facts(id, NO_TERMS);
    }
  }

  /** Tests an observation; the result is there so that the call fits into a condition. */
  public static boolean facts(int id, long[] terms) {
    ((FactProbe) probes[id]).test(terms);
    return true;
  }

  /**
   * Tests an observation just after an expression, whose value or length is the term at {@code
   * slot}.
   */
  public static <T> T after(int id, T value, int slot, long[] terms) {
    if (slot >= 0) {
      terms[slot] = measure(value);
    }
    if (hit(id)) {
      facts(id, terms);
    }
    return value;
  }

  /** Whether {@code array[index]} can be read. */
  public static boolean has(@Nullable Object array, long index) {
    return array != null && 0 <= index && index < length(array);
  }

  public static <T> T index(int id, T sequence, int index) {
    if (sequence != null) {
      judge(id, has(sequence, index));
    }
    OPERANDS.get().numbers = new int[] {index};
    return sequence;
  }

  /** An assignment to an element, whose index is tested only after its right side has run. */
  public static <T> T store(int id, T array, int index, @Nullable Object value) {
    OPERANDS.get().stored = value;
    return index(id, array, index);
  }

  public static <T extends CharSequence> T substring(int id, T text, int... bounds) {
    if (text != null) {
      int end = bounds.length > 1 ? bounds[1] : text.length();
      judge(id, 0 <= bounds[0] && bounds[0] <= end && end <= text.length());
    }
    OPERANDS.get().numbers = bounds;
    return text;
  }

  public static int divisor(int id, int divisor) {
    return (int) divisor(id, (long) divisor);
  }

  public static long divisor(int id, long divisor) {
    judge(id, divisor != 0);
    return divisor;
  }

  public static int sizes(int id, int... sizes) {
    boolean passes = Arrays.stream(sizes).allMatch(size -> size >= 0);
    judge(id, passes);
    if (passes) {
      // Paying for the cells first ends a short run before it allocates gigabytes.
      double cells = Arrays.stream(sizes).asDoubleStream().reduce(1, (p, n) -> p * Math.max(n, 1));
      spend((int) (cells / CELLS_PER_STEP));
    }
    OPERANDS.get().numbers = sizes;
    return sizes[0];
  }

  public static int operand(int position) {
    return OPERANDS.get().numbers[position];
  }

  // javac has checked the value's type against the element's, in the original source.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public static <V> @Nullable V stored() {
    return (V) OPERANDS.get().stored;
  }

  private static long measure(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.longValue();
    } else if (value instanceof Character character) {
      return character;
    }
    return value == null ? MISSING : length(value);
  }

  private static int length(Object sequence) {
    return sequence instanceof CharSequence text ? text.length() : Array.getLength(sequence);
  }

  private static void judge(int id, boolean passes) {
    step();
    ((VerdictProbe) probes[id]).test(passes);
  }

  private static void spend(int cost) {
    steps -= cost;
    if (stopped || steps < 0) {
      stopped = true;
      throw new Stop();
    }
  }
}
