package dev.zonelens.harness.probe;

import dev.zonelens.report.ClassReport;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the objects of a class with its invariant. */
public final class InvariantProbe extends Probe {
  private static final int MAX_SUSPECTS = 100;

  private final List<String> terms;
  private final List<Claim> claims;

  /**
   * The objects that broke it at the end of a constructor. Only afterwards does it show whether
   * another constructor had called that one, and so has still to finish the object.
   */
  private final IdentityHashMap<Object, String> suspects = new IdentityHashMap<>();

  public InvariantProbe(Subject subject, ClassReport type) {
    super(subject, type.nameSpan());
    terms = Claim.terms(type.invariant());
    claims = Claim.all(type.invariant(), terms);
  }

  /** The terms whose values {@link #test} wants, in order. */
  public List<String> terms() {
    return terms;
  }

  @Override
  public void count(Tally tally) {
    tally.add(Count.INVARIANTS, evaluated);
  }

  @Override
  public synchronized @Nullable Contradiction contradiction() {
    return suspects.values().stream()
        .min(Comparator.naturalOrder())
        .map(message -> subject.contradiction(Contradiction.Kind.FALSE_INVARIANT, span, message))
        .orElse(super.contradiction());
  }

  /** Tests an object at some place; null stands for the end of a constructor. */
  void test(Object object, @Nullable String place, long[] values) {
    evaluated++;
    for (Claim claim : claims) {
      if (!claim.isBroken(values)) {
        continue;
      }
      String message = " the invariant has " + claim.describe(values);
      if (place == null) {
        suspect(object, "after construction" + message);
      } else if (!(object instanceof Record && isRunning(object.getClass().getName(), "<init>"))) {
        // A record has no room for the flag that says whether it is finished.
        contradict(Contradiction.Kind.FALSE_INVARIANT, place + message);
      }
    }
  }

  synchronized void acquit(Object unfinished) {
    if (!suspects.isEmpty()) {
      suspects.remove(unfinished);
    }
  }

  private synchronized void suspect(Object object, String message) {
    if (suspects.size() < MAX_SUSPECTS) {
      suspects.put(object, message);
    }
  }
}
