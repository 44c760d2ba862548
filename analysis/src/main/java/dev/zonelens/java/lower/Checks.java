package dev.zonelens.java.lower;

import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the checks, with their operands in the programmer's words. */
final class Checks {
  private final Lowering cx;

  Checks(Lowering cx) {
    this.cx = cx;
  }

  void arrayIndex(Value array, Value index, Span span) {
    Operand length = cx.numbers.measure(array, IntType.LENGTH);
    String limit = lengthText(array, ".length");
    require(CheckKind.ARRAY_INDEX, Site.Certainty.EXACT, span, inRange(index, length, limit));
  }

  /** {@code charAt}; the length is null if the receiver's class may do as it likes. */
  void charAt(Value text, @Nullable Operand length, Value index, Span span) {
    if (length == null) {
      unknown(CheckKind.STRING_INDEX, span);
    } else {
      String limit = lengthText(text, ".length()");
      require(CheckKind.STRING_INDEX, Site.Certainty.EXACT, span, inRange(index, length, limit));
    }
  }

  /** {@code substring}, where 0 and each bound are at most the next, and the last the length. */
  void substring(Value text, Operand length, List<Value> bounds, Span span) {
    List<Requirement> requirements = new ArrayList<>();
    requirements.add(Requirement.notNegative(number(bounds.get(0)), text(bounds.get(0))));
    for (int i = 0; i < bounds.size(); i++) {
      Value next = i + 1 < bounds.size() ? bounds.get(i + 1) : null;
      requirements.add(
          new Requirement(
              Requirement.Kind.AT_MOST,
              number(bounds.get(i)),
              text(bounds.get(i)),
              next == null ? length : number(next),
              next == null ? lengthText(text, ".length()") : text(next)));
    }
    require(CheckKind.STRING_INDEX, Site.Certainty.EXACT, span, requirements);
  }

  /** A call that may be a check, or some other method of the same name. */
  void unknown(CheckKind kind, Span span) {
    require(kind, Site.Certainty.NONE, span, List.of());
  }

  void division(Operand divisor, Span divisorSpan, Site.Certainty certainty, Span span) {
    Requirement notZero = Requirement.notZero(divisor, cx.text(divisorSpan));
    require(CheckKind.DIVISION, certainty, span, List.of(notZero));
  }

  void arraySize(List<Value> sizes, Span span) {
    List<Requirement> requirements =
        sizes.stream().map(size -> Requirement.notNegative(number(size), text(size))).toList();
    require(CheckKind.ARRAY_SIZE, Site.Certainty.EXACT, span, requirements);
  }

  private List<Requirement> inRange(Value index, Operand length, String lengthText) {
    Operand position = number(index);
    String text = text(index);
    return List.of(
        Requirement.notNegative(position, text),
        new Requirement(Requirement.Kind.BELOW, position, text, length, lengthText));
  }

  private void require(
      CheckKind kind, Site.Certainty certainty, Span span, List<Requirement> requirements) {
    cx.out.mayThrow();
    cx.out.add(
        new Instruction.Require(
            new Site(kind, span, cx.text(span), certainty, isCaught(kind)), requirements));
  }

  private boolean isCaught(CheckKind kind) {
    return cx.frame.caught.stream()
        .anyMatch(
            name ->
                switch (kind) {
                  case ARRAY_INDEX -> name.matches("(Array)?IndexOutOfBoundsException");
                  case STRING_INDEX -> name.matches("(String)?IndexOutOfBoundsException");
                  case DIVISION -> name.equals("ArithmeticException");
                  case LIST_INDEX, RANGE, ARGUMENT, PRECONDITION -> false;
                  case ARRAY_SIZE -> name.equals("NegativeArraySizeException");
                });
  }

  private Operand number(Value value) {
    return cx.numbers.measure(value, IntType.INT);
  }

  private String text(Value value) {
    return cx.text(value.span());
  }

  private String lengthText(Value value, String suffix) {
    String text = text(value);
    boolean isPrimary =
        value.place() != null
            || !text.contains(" ")
            || text.startsWith("\"")
            || text.matches("[\\w.]+[(\\[].*[)\\]]");
    return (isPrimary ? text : '(' + text + ')') + suffix;
  }
}
