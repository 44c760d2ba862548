package dev.zonelens.harness.probe;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One run of a method or constructor: what was true at its entry, and which call started it.
 *
 * <p>A call with a {@code precondition} check announces itself once its arguments are ready, and
 * the next activation of that signature on the thread takes the announcement.
 */
public final class Activation {
  private static final ThreadLocal<Calls> CALLS = ThreadLocal.withInitial(Calls::new);
  private static final byte MET = 1;
  private static final byte UNMET = 2;
  private static final long[] NO_TERMS = {};

  private final ContractProbe member;
  private final Calls calls;
  private final @Nullable Activation below;
  private final boolean isSampled;
  private final byte[] conditions;
  private @Nullable Call origin;
  private long[] atEntry = NO_TERMS;

  private static final class Calls {
    final Map<String, Call> announced = new HashMap<>();
    @Nullable Activation top;
  }

  private record Call(VerdictProbe check, @Nullable Activation caller) {}

  private Activation(ContractProbe member, boolean isSampled) {
    this.member = member;
    this.isSampled = isSampled;
    calls = CALLS.get();
    below = calls.top;
    conditions = new byte[member.conditions().size()];
  }

  static Activation enter(ContractProbe member, boolean isSampled) {
    Activation entered = new Activation(member, isSampled);
    entered.origin = entered.calls.announced.remove(member.signature());
    entered.calls.top = entered;
    return entered;
  }

  /**
   * Stands in for a constructor's activation in its call of another, before which none can start.
   */
  static Activation early(ContractProbe member) {
    Activation early = new Activation(member, false);
    early.origin = early.calls.announced.get(member.signature());
    return early;
  }

  static void announce(VerdictProbe check, @Nullable Activation caller, String signature) {
    CALLS.get().announced.put(signature, new Call(check, caller));
  }

  /** The contracts under way on this thread that rule out an assignment to a field. */
  static List<ContractProbe> forbidding(String field) {
    List<ContractProbe> found = new ArrayList<>();
    for (Activation each = CALLS.get().top; each != null; each = each.below) {
      if (!each.member.mayWrite(field)) {
        found.add(each.member);
      }
    }
    return found;
  }

  /** Whether this activation's outcome is among those that are tested. */
  public boolean isSampled() {
    return isSampled;
  }

  public void condition(int position, boolean holds) {
    conditions[position] = holds ? MET : UNMET;
  }

  /** A null reference, or a view whose list has changed, leaves a condition undecided. */
  public void threw(int position, RuntimeException thrown) {
    if (!(thrown instanceof NullPointerException
        || thrown instanceof ConcurrentModificationException)) {
      member.threw(position, thrown);
    }
  }

  public void remember(long[] values) {
    atEntry = values;
  }

  /** What a term was at entry, unless the probe there had to be left out. */
  public long old(int slot) {
    return slot < atEntry.length ? atEntry[slot] : Values.MISSING;
  }

  public void outcome(long[] values) {
    member.testOutcomes(values);
  }

  public void returned() {
    member.testPreconditions(this);
    if (origin != null) {
      origin.check.testCall(true, origin.caller);
    }
  }

  public void leave() {
    calls.top = below;
    // A lambda may outlive it, and what fails there is no longer the caller's doing.
    origin = null;
  }

  boolean met(int position) {
    return conditions[position] == MET;
  }

  boolean unmet(int position) {
    return conditions[position] == UNMET;
  }

  String text(int position) {
    return member.conditions().get(position);
  }

  /** A check that has a {@code requires} has failed, and so has the call that led to it. */
  void fail() {
    if (origin != null) {
      origin.check.testCall(false, origin.caller);
    }
  }
}
