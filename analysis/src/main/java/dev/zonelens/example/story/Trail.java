package dev.zonelens.example.story;

import dev.zonelens.example.run.Frame;
import dev.zonelens.example.run.Program;
import dev.zonelens.example.trace.Failure;
import dev.zonelens.example.trace.Failure.Operand;
import dev.zonelens.example.trace.Origin;
import dev.zonelens.example.trace.Origin.Kind;
import dev.zonelens.example.trace.Supplies;
import dev.zonelens.example.trace.Test;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.Breach;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The way by which the failing value, or the size that it overran, got to its check. */
public final class Trail {
  private static final int MAX_REMARKS = 5;

  private final Failure failure;

  /** From the check back to where the value began. */
  private final List<Origin> line = new ArrayList<>();

  public Trail(Failure failure) {
    this.failure = failure;
    Operand limit = failure.limit();
    Operand start =
        failure.culprits().stream()
            .filter(culprit -> !isLiteral(culprit))
            .findFirst()
            .orElse(limit);
    for (Origin at = start == null ? null : start.origin(); at != null; at = before(at)) {
      line.add(at);
    }
  }

  static boolean isLiteral(Operand operand) {
    return operand.expression() instanceof Expr.Constant;
  }

  private static boolean isScript(@Nullable Frame frame) {
    return frame == null || frame.caller() == null;
  }

  private static @Nullable Origin before(Origin origin) {
    if (origin.kind() == Kind.PASSED && isScript(origin.frame().caller())) {
      return null;
    } else if (origin.isCopy() || origin.kind() == Kind.MEASURED) {
      return origin.sources().get(0);
    }
    return origin.kind() == Kind.COMPUTED
        ? origin.sources().stream()
            .filter(source -> source.kind() != Kind.FIXED)
            .findFirst()
            .orElse(null)
        : null;
  }

  /** A number, or the size of anything else. */
  private static long measure(Origin origin) {
    Object value = origin.value();
    return value instanceof Number || value instanceof Character
        ? Primitives.number(value).longValue()
        : Sizes.of(value);
  }

  /** The circumstance in which it fails, if that can be put in a few words. */
  @Nullable String cause() {
    if (line.isEmpty()) {
      return null;
    }
    Origin end = line.get(line.size() - 1);
    String source = end.frame().routine().text();
    String given =
        end.kind() == Kind.RESULT && end.expression() instanceof Expr.Call call
            ? Phrases.whenItGives(call, measure(end), source)
            : null;
    if (given != null || failure.limit() != null) {
      return given;
    }
    for (Origin origin : line) {
      Expr.Invocation call = origin.frame().call();
      Frame caller = origin.frame().caller();
      if (Supplies.isCounter(origin)
          && origin.kind() == Kind.STORED
          && !line.get(line.size() - 2).equals(origin)) {
        return null;
      } else if (origin.kind() == Kind.MEASURED && measure(origin) == 0) {
        return emptiness(origin);
      } else if (origin.kind() == Kind.RETURNED
          && end.kind() == Kind.FIXED
          && call != null
          && caller != null
          && !isScript(caller)) {
        return Phrases.quote(caller, call.span()) + " returns " + measure(origin);
      }
    }
    if (end.kind() == Kind.INITIAL) {
      return "nothing has set " + Phrases.quote(end.frame(), end.span()) + " yet";
    }
    Origin first = line.size() > 1 && end.kind() == Kind.FIXED ? line.get(line.size() - 2) : end;
    boolean isAsAssigned =
        first.kind() == Kind.STORED
            && line.stream().noneMatch(origin -> origin.kind() == Kind.COMPUTED);
    return isAsAssigned
        ? "nothing changes it after " + Phrases.quote(first.frame(), first.span())
        : null;
  }

  private static @Nullable String emptiness(Origin measure) {
    Expr container =
        measure.expression() instanceof Expr.Length length
            ? length.array()
            : measure.expression() instanceof Expr.Call call ? call.receiver() : null;
    return container == null
        ? null
        : Phrases.quote(measure.frame(), container.span()) + " is empty";
  }

  /** The places that matter, in the order in which they ran, and each once. */
  public List<Remark> remarks(Program program) {
    List<Remark> remarks = new ArrayList<>();
    Stream.concat(
            Stream.ofNullable(lastTest()),
            line.stream()
                .flatMap(
                    origin ->
                        Stream.ofNullable(
                            origin.kind() == Kind.INITIAL
                                ? declaration(origin, program)
                                : remark(origin))))
        .filter(remark -> remark.span().length() > 0)
        .forEachOrdered(
            remark -> {
              if (remarks.size() < MAX_REMARKS
                  && remarks.stream().noneMatch(later -> later.covers(remark))) {
                remarks.add(0, remark);
              }
            });
    return remarks;
  }

  static Remark at(Frame frame, Span span, String predicate) {
    return new Remark(frame.routine().id(), span, Phrases.quote(frame, span) + predicate);
  }

  /** The test that came nearest to stopping it. */
  private @Nullable Remark lastTest() {
    Operand limit = failure.limit();
    Test test =
        line.stream()
            .takeWhile(origin -> origin.value() instanceof Number)
            .limit(2)
            .map(origin -> origin.lastBound(failure.breach() == Breach.TOO_HIGH))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    for (int i = failure.tests().size() - 1; test == null && limit != null && i >= 0; i--) {
      Test other = failure.tests().get(i);
      Supplies sides = new Supplies(List.of(other.low(), other.high()), other.frame(), Breach.NONE);
      test =
          other.expression() instanceof Expr.Binary && sides.measures(limit.origin().value())
              ? other
              : null;
    }
    return test == null
        ? null
        : at(
            test.frame(),
            test.expression().span(),
            test.outcome() ? " lets it through" : " does not stop it");
  }

  private @Nullable Remark remark(Origin origin) {
    Frame frame = origin.frame();
    Frame caller = frame.caller();
    Expr.Invocation call = frame.call();
    boolean isNumber = Primitives.of(origin.value()) != null;
    long measure = measure(origin);
    String amount = isNumber ? Long.toString(measure) : "a length of " + measure;
    if (isScript(frame) || (!isNumber && measure < 0)) {
      return null;
    }
    return switch (origin.kind()) {
      case STORED -> isNumber ? at(frame, origin.span(), " sets it to " + amount) : null;
      case PASSED ->
          caller == null || call == null || isScript(caller) || origin.span().length() == 0
              ? null
              : at(
                  caller,
                  call.span(),
                  " passes " + amount + " as " + Phrases.quote(frame, origin.span()));
      case RETURNED ->
          origin.expression() == null
              ? null
              : new Remark(
                  frame.routine().id(),
                  origin.span(),
                  '\'' + frame.routine().id().name() + "' returns " + amount + " here");
      case MADE -> at(frame, origin.span(), " can have " + amount);
      case RESULT ->
          at(
              frame,
              origin.span(),
              origin.expression() instanceof Expr.NewObject creation
                      && creation.arguments().isEmpty()
                  ? " starts empty"
                  : " can give " + amount);
      case FIXED, INITIAL, COMPUTED, MEASURED, PART -> null;
    };
  }

  private static @Nullable Remark declaration(Origin unset, Program program) {
    if (!(unset.expression() instanceof Expr.FieldAccess access)
        || !(access.type() instanceof Type.Primitive)) {
      return null;
    }
    String name = access.field().name();
    ClassOutline owner = program.outline(access.field().id().owner());
    return Stream.ofNullable(owner)
        .flatMap(outline -> outline.members().stream())
        .filter(member -> member.kind() == Body.Kind.INITIALISER && member.id().name().equals(name))
        .flatMap(member -> Stream.ofNullable(program.routine(member.id())))
        .map(field -> new Remark(field.id(), field.nameSpan(), '\'' + name + "' starts at 0"))
        .findFirst()
        .orElse(null);
  }

  /** Whether the value came through something whose range an annotation declares. */
  public boolean passesDeclaredRange(Program program) {
    return line.stream()
        .anyMatch(
            origin -> {
              Routine routine = origin.frame().routine();
              Expr place =
                  origin.expression() instanceof Expr.Assign assign
                      ? assign.target()
                      : origin.expression();
              ClassOutline owner =
                  place instanceof Expr.FieldAccess access
                      ? program.outline(access.field().id().owner())
                      : null;
              return (origin.kind() == Kind.RETURNED && routine.has(Routine.Trait.DECLARES_RESULT))
                  || (origin.kind() == Kind.PASSED && !routine.ranges().isEmpty())
                  || (owner != null
                      && place instanceof Expr.FieldAccess access
                      && owner.declared().contains(access.field().id()));
            });
  }
}
