package dev.zonelens.harness.probe;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What instrumented code calls. The state is static because that code has no other way to reach it,
 * so one trial runs at a time.
 *
 * <p>A probe on a check takes all the operands, in Java's order of evaluation, and hands them back
 * one at a time: {@code a[i]} becomes {@code index(7, activation, a, i)[operand(0)]}. That is still
 * a variable, so it can be assigned or incremented, and the real operation still throws the real
 * exception.
 */
public final class Probes extends Values {
  private static final long[] NO_TERMS = {};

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
  private static final class Stop extends VirtualMachineError {
    private static final long serialVersionUID = 1;

    Stop() {
      super("The run was cut short.");
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  private Probes() {}

  /** Takes the probes that calls will name, each by its position. */
  public static void install(List<Probe> installed) {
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
    Probe probe = probes[id];
    if (!probe.wasReached()) {
      steps = allowance;
    }
    return probe.hit(run);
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
      terms[slot] = value(value);
    }
    if (hit(id)) {
      facts(id, terms);
    }
    return value;
  }

  /** Passes a value on, once an action has followed its evaluation. */
  public static <T> T first(T value, boolean unusedAction) {
    return value;
  }

  /** Passes a value on, whose evaluation has followed an action. */
  public static <T> T second(boolean unusedAction, T value) {
    return value;
  }

  public static Activation enter(int id) {
    return Activation.enter((ContractProbe) probes[id], hit(id));
  }

  /** An activation that knows one condition, for a check in {@code this(…)} or {@code super(…)}. */
  public static Activation early(int id, int position, long condition) {
    Activation early = Activation.early((ContractProbe) probes[id]);
    early.condition(position, condition == 1);
    return early;
  }

  /** A call that has a {@code precondition} check is about to start its callee. */
  public static boolean announce(int id, @Nullable Activation caller, String signature) {
    step();
    ((VerdictProbe) probes[id]).reach();
    Activation.announce((VerdictProbe) probes[id], caller, signature);
    return true;
  }

  public static boolean wrote(int id) {
    if (hit(id)) {
      ((WriteProbe) probes[id]).test();
    }
    return true;
  }

  public static void invariant(int id, Object object, @Nullable String place, long[] terms) {
    ((InvariantProbe) probes[id]).test(object, place, terms);
  }

  /** The constructor that has just ended was called by another, of the same object. */
  public static void delegated(int id, Object object) {
    ((InvariantProbe) probes[id]).acquit(object);
  }

  /** A JDK call has returned. */
  public static void passed(int id, @Nullable Activation activation) {
    judge(id, activation, true);
  }

  /** A JDK call has thrown, perhaps for a reason that has nothing to do with its integers. */
  public static void threw(int id, @Nullable Activation activation, RuntimeException thrown) {
    if (Refusals.isRefusal(thrown)) {
      judge(id, activation, false);
    } else {
      step();
      ((VerdictProbe) probes[id]).reach();
    }
  }

  public static <T> T index(int id, @Nullable Activation activation, T array, int index) {
    if (array != null) {
      judge(id, activation, has(array, index));
    }
    OPERANDS.get().numbers = new int[] {index};
    return array;
  }

  /** An assignment to an element, whose index is tested only after its right side has run. */
  public static <T> T store(
      int id, @Nullable Activation activation, T array, int index, @Nullable Object value) {
    OPERANDS.get().stored = value;
    return index(id, activation, array, index);
  }

  public static int divisor(int id, @Nullable Activation activation, int divisor) {
    return (int) divisor(id, activation, (long) divisor);
  }

  public static long divisor(int id, @Nullable Activation activation, long divisor) {
    judge(id, activation, divisor != 0);
    return divisor;
  }

  public static int sizes(int id, @Nullable Activation activation, int... sizes) {
    boolean passes = Arrays.stream(sizes).allMatch(size -> size >= 0);
    judge(id, activation, passes);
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

  private static void judge(int id, @Nullable Activation activation, boolean passes) {
    step();
    ((VerdictProbe) probes[id]).test(passes, activation);
  }

  private static void spend(int cost) {
    steps -= cost;
    if (stopped || steps < 0) {
      stopped = true;
      throw new Stop();
    }
  }
}
