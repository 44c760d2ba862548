package dev.zonelens.example.trace;

import dev.zonelens.example.run.Frame;
import dev.zonelens.example.trace.Origin.Kind;
import dev.zonelens.example.value.Calculator;
import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The origins of what calls give. */
final class CallOrigins {
  /** The JDK's methods whose result is as long as their first operand, or is that number. */
  private static final Set<String> SAME_SIZE =
      Set.of(
          "clone",
          "toCharArray",
          "getBytes",
          "toArray",
          "requireNonNull",
          "asList",
          "wrap",
          "unmodifiableList",
          "toLowerCase",
          "toUpperCase",
          "intValue",
          "longValue");

  private static final Set<String> MEASURES =
      Set.of("length", "size", "limit", "capacity", "remaining");

  private final Shadows shadows;
  private final VariableOrigins variables;

  CallOrigins(Shadows shadows, VariableOrigins variables) {
    this.shadows = shadows;
    this.variables = variables;
  }

  List<Origin> operands(Frame frame, Expr.Invocation call) {
    List<Origin> operands = new ArrayList<>();
    if (call instanceof Expr.Call method && method.receiver() != null) {
      operands.add(shadows.origin(frame, method.receiver()));
    }
    call.arguments().forEach(argument -> operands.add(shadows.origin(frame, argument)));
    return operands;
  }

  Origin call(Frame frame, Expr.Invocation call, Object value) {
    Origin returned = shadows.of(frame).handedBack;
    String name = call.callee().name();
    if (returned != null
        && returned.kind() == Kind.RETURNED
        && returned.frame().routine().id().name().equals(name)) {
      return returned;
    }
    List<Origin> operands = operands(frame, call);
    if (operands.isEmpty()) {
      return Origin.of(Kind.RESULT, frame, call, value, operands);
    }
    Origin first = operands.get(0);
    Origin last = operands.get(operands.size() - 1);
    Origin component =
        first.value() instanceof Guest && operands.size() == 1
            ? shadows.load(first.value(), name, value)
            : null;
    if (component != null) {
      return component;
    } else if (name.equals("arraycopy") && operands.size() > 2) {
      shadows.fill(operands.get(2).value(), Origin.of(Kind.PART, frame, call, 0, List.of(first)));
    } else if (operands.size() > 1
        && Primitives.of(last.value()) != null
        && Sizes.of(first.value()) >= 0
        && (name.startsWith("add")
            || Set.of("put", "push", "offer", "set", "fill").contains(name))) {
      shadows.fill(first.value(), last);
    } else if (value instanceof Boolean outcome) {
      shadows.note(
          new Test(
              frame,
              call,
              outcome,
              Origin.of(Kind.MEASURED, frame, call, value, List.of(first)),
              operands.size() == 1 ? Origin.of(Kind.FIXED, frame, call, 0, List.of()) : last,
              false));
    }
    return result(frame, call, value, operands);
  }

  private Origin result(Frame frame, Expr.Invocation call, Object value, List<Origin> operands) {
    String name = call.callee().name();
    Origin first = operands.get(0);
    Origin last = operands.get(operands.size() - 1);
    boolean isArithmetic =
        Primitives.of(value) != null
            && operands.stream().allMatch(operand -> Primitives.of(operand.value()) != null);
    if (isArithmetic && (name.equals("min") || name.equals("max"))) {
      shadows.note(new Test(frame, call, true, first, last, false));
      boolean isLast =
          Primitives.isTrue(Calculator.binary(BinaryOperator.EQUAL, value, last.value()));
      return Origin.of(Kind.COMPUTED, frame, call, value, List.of(isLast ? last : first));
    } else if (isArithmetic) {
      return Origin.of(Kind.COMPUTED, frame, call, value, operands);
    } else if (MEASURES.contains(name) && operands.size() == 1) {
      return Origin.of(Kind.MEASURED, frame, call, value, operands);
    } else if (SAME_SIZE.contains(name)) {
      return new Origin(Kind.RETURNED, frame, call.span(), null, value, List.of(first));
    } else if ((name.equals("copyOf") && operands.size() == 2) || name.equals("allocate")) {
      shadows.fill(value, Origin.of(Kind.PART, frame, call, 0, List.of(first)));
      return Origin.of(Kind.MADE, frame, call, value, List.of(last));
    }
    boolean isElement =
        call instanceof Expr.Call
            && (first.value() instanceof Collection
                || first.value() instanceof Map
                || first.value() instanceof Iterator)
            && !name.endsWith("ndexOf")
            && !name.startsWith("sub")
            && !name.equals("binarySearch");
    return isElement
        ? variables.part(frame, call, value, first, List.of())
        : Origin.of(Kind.RESULT, frame, call, value, operands);
  }
}
