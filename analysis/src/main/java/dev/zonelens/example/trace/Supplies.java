package dev.zonelens.example.trace;

import dev.zonelens.example.jdk.Library;
import dev.zonelens.example.run.Frame;
import dev.zonelens.example.trace.Origin.Kind;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.report.Breach;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What some values were made from, as seen from one call. */
public final class Supplies {
  /**
   * An argument that the script gave.
   *
   * @param isOwn whether it is one of the call itself, not of a constructor or an earlier call
   * @param isNumber whether it counts as a number that the caller chose, not by its size or as data
   */
  public record Given(Origin parameter, boolean isOwn, boolean isNumber) {
    public boolean isZero() {
      return parameter.value() instanceof Number number && number.doubleValue() == 0;
    }
  }

  /** What is asked of a value on the way back. */
  private enum Use {
    WHOLE,
    /** Only the numbers in it matter. */
    ELEMENTS,
    /** Data was read from it, so the numbers that say where do not matter. */
    DATA
  }

  private record Visit(Origin origin, Use use, boolean isBound) {}

  private final Frame call;
  private final Breach side;
  private final List<Given> given = new ArrayList<>();
  private final List<Object> measured = new ArrayList<>();
  private final Deque<Visit> pending = new ArrayDeque<>();
  private final Set<Visit> seen = new HashSet<>();
  private boolean hasData;
  private boolean hasOutsideData;

  /**
   * Follows values back to the arguments of a call, and to those of the script's other calls.
   *
   * @param side if the values are too high or too low, the bounds that let them be so count too
   */
  public Supplies(List<Origin> values, Frame call, Breach side) {
    this.call = call;
    this.side = side;
    values.forEach(value -> add(value, Use.WHOLE, false));
    while (!pending.isEmpty()) {
      visit(pending.remove());
    }
  }

  public List<Given> given() {
    return given;
  }

  /** Whether text or bytes were read, or the JDK found or parsed something. */
  public boolean hasData() {
    return hasData;
  }

  /** Whether a number was parsed or drawn from outside the program. */
  public boolean hasOutsideData() {
    return hasOutsideData;
  }

  /** Whether an argument is among them; a step that is repeated gives the same one each time. */
  @SuppressWarnings("ReferenceEquality") // Equal literals are still different arguments.
  public boolean has(Given argument) {
    return given.stream()
        .anyMatch(each -> each.parameter.expression() == argument.parameter.expression());
  }

  /** Whether the size of this very object is among them. */
  @SuppressWarnings("ReferenceEquality")
  public boolean measures(Object container) {
    return measured.stream().anyMatch(each -> each == container);
  }

  /** Whether a value is an argument of a call, or of one that the script makes. */
  public static boolean isArgument(Origin origin, Frame call) {
    Frame caller = origin.frame().caller();
    return origin.kind() == Kind.PASSED
        && (origin.frame().equals(call) || (caller != null && caller.caller() == null));
  }

  private void add(Origin origin, Use use, boolean isBound) {
    Visit visit = new Visit(origin, use, isBound);
    if (seen.add(visit)) {
      pending.add(visit);
    }
  }

  private void visit(Visit visit) {
    Origin origin = visit.origin;
    Object value = origin.value();
    boolean isUnit = value instanceof Byte || value instanceof Character;
    if (isArgument(origin, call)) {
      hasData |= isUnit;
      boolean isNumber = value instanceof Number && !isUnit;
      Given argument =
          new Given(origin, origin.frame().equals(call), isNumber || visit.use == Use.ELEMENTS);
      if (!(isNumber && visit.use == Use.DATA) && !has(argument)) {
        given.add(argument);
      }
      return;
    }
    if (!visit.isBound
        && visit.use == Use.WHOLE
        && isCounter(origin)
        && (side == Breach.TOO_HIGH || side == Breach.TOO_LOW)) {
      for (Test test : origin.tests) {
        Origin bound = test.bound(origin, side == Breach.TOO_HIGH);
        if (bound != null) {
          add(bound, Use.WHOLE, true);
        }
      }
    }
    boolean isRead =
        Primitives.of(value) != null
            && (origin.kind() == Kind.RESULT || (origin.kind() == Kind.PART && isUnit));
    hasData |= isRead;
    hasOutsideData |=
        isRead
            && origin.sources().stream()
                .map(Origin::value)
                .anyMatch(from -> from == Special.OPAQUE || Library.isStandIn(from));
    if (origin.kind() == Kind.MEASURED) {
      measured.add(origin.sources().get(0).value());
    }
    for (int i = 0;
        i < origin.sources().size() && !(origin.kind() == Kind.MADE && visit.use != Use.WHOLE);
        i++) {
      boolean isElement = origin.kind() == Kind.PART && i == 0 && value instanceof Number;
      Use use = isRead || visit.use == Use.DATA ? Use.DATA : isElement ? Use.ELEMENTS : visit.use;
      add(origin.sources().get(i), use, visit.isBound);
    }
  }

  /** Whether a value is one of those that a variable goes through as it counts. */
  public static boolean isCounter(Origin origin) {
    Expr update = origin.expression();
    return origin.kind() == Kind.INITIAL
        || (origin.kind() == Kind.STORED
            && (update instanceof Expr.Step
                || (update instanceof Expr.Assign assign && assign.operator() != null)
                || origin.sources().get(0).kind() == Kind.FIXED));
  }
}
