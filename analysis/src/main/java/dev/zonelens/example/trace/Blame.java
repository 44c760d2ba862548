package dev.zonelens.example.trace;

import dev.zonelens.example.run.Frame;
import dev.zonelens.example.trace.Origin.Kind;
import dev.zonelens.example.trace.Supplies.Given;
import dev.zonelens.report.Breach;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The rule for whose fault a failure is. It is the caller's if the caller chose the number that
 * fails, or passed things that do not fit together or are too short, and the code never looked at
 * that. Otherwise the code offered the value itself.
 */
public final class Blame {
  private final Failure failure;
  private final Frame call;
  private final Supplies value;
  private final Supplies limit;

  private Blame(Failure failure, Frame call) {
    this.failure = failure;
    this.call = call;
    this.value =
        new Supplies(
            failure.culprits().stream().map(Failure.Operand::origin).toList(),
            call,
            failure.breach());
    Failure.Operand end = failure.limit();
    this.limit = of(end == null ? List.of() : List.of(end.origin()));
  }

  /** Whether a failure is for the caller of a frame to prevent. */
  public static boolean isOnCaller(Failure failure, Frame call) {
    Blame blame = new Blame(failure, call);
    Failure.Operand limit = failure.limit();
    return limit == null ? blame.choseTheValue() : blame.overran(limit.origin());
  }

  /** Whether a number from outside the program is part of the value that fails. */
  public static boolean isOnOutsideData(Failure failure, Frame call) {
    Blame blame = new Blame(failure, call);
    return blame.value.hasOutsideData() || blame.limit.hasOutsideData();
  }

  private Supplies of(List<Origin> values) {
    return new Supplies(values, call, Breach.NONE);
  }

  /** For a value that is negative or 0. */
  private boolean choseTheValue() {
    List<Given> given = value.given();
    // A number that is fine by itself can still cancel against the object's state.
    boolean cancels = failure.breach() == Breach.ZERO && !given.stream().allMatch(Given::isOwn);
    if (given.stream()
        .anyMatch(each -> each.isOwn() && counts(each) && (!cancels || each.isZero()))) {
      return true;
    }
    boolean disagree = failure.breach() == Breach.TOO_LOW && !value.hasData() && given.size() > 1;
    return disagree && !isTested(both -> given.stream().allMatch(both::has));
  }

  /** Beside data, an offset of 0 is no choice. */
  private boolean counts(Given given) {
    return given.isNumber() && !(value.hasData() && given.isZero());
  }

  /** For a position that is past a limit. */
  private boolean overran(Origin end) {
    List<Given> foreign = new ArrayList<>(value.given());
    foreign.removeIf(given -> limit.has(given) || (value.hasData() && given.isZero()));
    if (failure.isReversed()) {
      limit.given().stream()
          .filter(given -> given.isOwn() && given.isNumber())
          .forEach(foreign::add);
    }
    if (foreign.isEmpty()) {
      boolean isDerived =
          value.given().stream().anyMatch(limit::has) || value.measures(end.value());
      return !isDerived && isAsPassed(end) && !isLookedAt();
    }
    List<Given> compared = foreign.stream().filter(given -> isCompared(given, end)).toList();
    if (!compared.isEmpty()
        && foreign.stream().allMatch(given -> given.isZero() || compared.contains(given))) {
      return false;
    } else if (foreign.stream().anyMatch(Given::isNumber) || isAsPassed(end)) {
      return true;
    }
    // Data may be anything, and so may the length of what is put into room of a fixed size.
    return !value.hasData() && !limit.given().isEmpty();
  }

  /** Whether the size of something is just what the call's own arguments say. */
  private boolean isAsPassed(Origin container) {
    Origin at = container;
    while (!Supplies.isArgument(at, call)
        && (at.isCopy() || at.kind() == Kind.MEASURED || isRowOfNumbers(at))) {
      at = at.sources().get(0);
    }
    if (at.kind() == Kind.MADE) {
      return !limit.hasData()
          && !limit.given().isEmpty()
          && limit.given().stream().allMatch(Given::isOwn);
    }
    return at.kind() == Kind.PASSED && at.frame().equals(call);
  }

  private static boolean isRowOfNumbers(Origin origin) {
    Class<?> element = origin.value().getClass().getComponentType();
    return origin.kind() == Kind.PART
        && !origin.sources().isEmpty()
        && element != null
        && (element.isPrimitive() || element.isArray());
  }

  /**
   * Whether the code compared an argument with the limit, or with a constant that stands for it.
   */
  private boolean isCompared(Given argument, Origin end) {
    List<Given> others =
        limit.given().stream()
            .filter(given -> !(failure.isReversed() && given.isNumber()))
            .toList();
    if (isTested(
        both ->
            both.has(argument)
                && (both.measures(end.value()) || others.stream().anyMatch(both::has)))) {
      return true;
    }
    // An earlier call that checked a number has accepted it.
    if (!argument.isOwn()
        && failure.tests().stream()
            .anyMatch(
                test ->
                    test.isOrder()
                        && test.frame().equals(argument.parameter().frame())
                        && test.low().equals(argument.parameter())
                        && test.high().kind() == Kind.MEASURED)) {
      return true;
    }
    return !failure.isReversed()
        && limit.given().stream().allMatch(value::has)
        && failure.tests().stream()
            .anyMatch(
                test ->
                    test.isOrder()
                        && test.high().kind() == Kind.FIXED
                        && of(List.of(test.low())).has(argument));
  }

  /** Whether the code tested the limit's size or contents against a constant, and went on. */
  private boolean isLookedAt() {
    return failure.tests().stream()
        .filter(test -> test.low().kind() == Kind.FIXED || test.high().kind() == Kind.FIXED)
        .map(test -> of(List.of(test.low(), test.high())))
        .anyMatch(
            both ->
                both.given().size() == 1
                    && limit.has(both.given().get(0))
                    && both.given().get(0).isNumber()
                        == (both.given().get(0).parameter().value() instanceof Number));
  }

  private boolean isTested(Predicate<Supplies> byBothSides) {
    return failure.tests().stream()
        .map(test -> of(List.of(test.low(), test.high())))
        .anyMatch(byBothSides);
  }
}
