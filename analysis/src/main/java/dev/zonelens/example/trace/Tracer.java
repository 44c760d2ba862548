package dev.zonelens.example.trace;

import dev.zonelens.example.run.Fault;
import dev.zonelens.example.run.Frame;
import dev.zonelens.example.run.Observer;
import dev.zonelens.example.trace.Origin.Kind;
import dev.zonelens.example.value.Calculator;
import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.example.value.Special;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one run, and gives each value its origin. */
public final class Tracer implements Observer {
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

  private final Shadows shadows = new Shadows();
  private final Map<Spot, Test> tests = new LinkedHashMap<>();
  private final IdentityHashMap<Fault, Failure> failures = new IdentityHashMap<>();

  private record Spot(MemberId member, Span span) {}

  /** What an exception of this run was about; null if it was no number or size. */
  public @Nullable Failure failure(Fault fault) {
    return failures.get(fault);
  }

  @Override
  public void failed(Fault fault) {
    Failure failure =
        new Failures(fault, operand -> of(fault.frame(), operand), List.copyOf(tests.values()))
            .explain();
    if (failure != null) {
      failures.put(fault, failure);
    }
  }

  @Override
  public void entered(Frame frame) {
    Frame caller = frame.caller();
    Expr.Invocation call = frame.call();
    List<Local> parameters = frame.body().parameters();
    for (int i = 0; caller != null && call != null && i < parameters.size(); i++) {
      Local parameter = parameters.get(i);
      boolean isDirect =
          call.callee().name().equals(frame.routine().id().name())
              && call.arguments().size() == parameters.size()
              && frame.body().kind() != Body.Kind.LAMBDA;
      Expr argument = isDirect ? call.arguments().get(i) : null;
      // What the JDK passes to a lambda comes from the operands of the call that it is making.
      Origin origin =
          argument == null
              ? new Origin(
                  Kind.PART,
                  frame,
                  parameter.span(),
                  null,
                  frame.get(parameter),
                  operands(caller, call))
              : new Origin(
                  Kind.PASSED,
                  frame,
                  parameter.span(),
                  argument,
                  frame.get(parameter),
                  List.of(of(caller, argument)));
      shadows.of(frame).locals.put(parameter.id(), origin);
    }
  }

  @Override
  public void bound(Frame frame, Local local, Expr from, Span span) {
    shadows
        .of(frame)
        .locals
        .put(
            local.id(),
            new Origin(Kind.STORED, frame, span, from, frame.get(local), List.of(of(frame, from))));
  }

  @Override
  public void iterated(Frame frame, Stmt.ForEach loop, Object element) {
    shadows
        .of(frame)
        .locals
        .put(
            loop.variable().id(),
            part(frame, loop.source(), element, of(frame, loop.source()), List.of()));
  }

  @Override
  public void returned(Frame frame, Expr result) {
    Origin given = of(frame, result);
    shadows.of(frame).handedBack = given;
    Frame caller = frame.caller();
    if (caller != null) {
      shadows.of(caller).handedBack =
          new Origin(Kind.RETURNED, frame, result.span(), result, given.value(), List.of(given));
    }
  }

  @Override
  public void evaluated(Frame frame, Expr expression, Object value) {
    Shadows.Scope scope = shadows.of(frame);
    scope.evaluated.put(expression, originOf(frame, expression, value));
    scope.handedBack = null;
  }

  private Origin of(Frame frame, Expr evaluated) {
    Origin origin = shadows.of(frame).evaluated.get(evaluated);
    return origin == null ? make(Kind.FIXED, frame, evaluated, Special.OPAQUE, List.of()) : origin;
  }

  private static Origin make(
      Kind kind, Frame frame, Expr expression, Object value, List<Origin> sources) {
    return new Origin(kind, frame, expression.span(), expression, value, sources);
  }

  private Origin originOf(Frame frame, Expr expression, Object value) {
    if (expression instanceof Expr.Variable variable) {
      return load(frame, variable, value);
    } else if (expression instanceof Expr.Assign assign) {
      Origin given = of(frame, assign.value());
      return store(
          frame,
          assign,
          assign.target(),
          value,
          assign.operator() == null
              ? given
              : make(
                  Kind.COMPUTED,
                  frame,
                  assign,
                  value,
                  List.of(load(frame, assign.target(), null), given)));
    } else if (expression instanceof Expr.Step step) {
      Origin old = load(frame, step.target(), null);
      Object next =
          step.isPostfix()
              ? Calculator.binary(BinaryOperator.ADD, value, step.isUp() ? 1 : -1)
              : value;
      Origin stored =
          store(
              frame,
              step,
              step.target(),
              next,
              make(Kind.COMPUTED, frame, step, next, List.of(old)));
      return step.isPostfix() ? make(Kind.COMPUTED, frame, step, value, List.of(old)) : stored;
    } else if (expression instanceof Expr.Binary binary) {
      return binary(frame, binary, value);
    } else if (expression instanceof Expr.Invocation call) {
      return call(frame, call, value);
    } else if (expression instanceof Expr.Conditional choice) {
      return of(
          frame,
          Boolean.TRUE.equals(of(frame, choice.test()).value())
              ? choice.then()
              : choice.otherwise());
    } else if (expression instanceof Expr.Length length) {
      return make(Kind.MEASURED, frame, length, value, List.of(of(frame, length.array())));
    } else if (expression instanceof Expr.NewArray creation) {
      return make(
          Kind.MADE,
          frame,
          creation,
          value,
          creation.sizes().stream().map(size -> of(frame, size)).toList());
    } else if (expression instanceof Expr.ArrayOf table) {
      for (int i = 0;
          i < table.elements().size()
              && frame.body().kind() != Body.Kind.INITIALISER
              && frame.caller() != null;
          i++) {
        shadows.store(value, i, of(frame, table.elements().get(i)));
      }
      return make(Kind.MADE, frame, table, value, List.of());
    }
    Expr operand =
        expression instanceof Expr.Unary unary
            ? unary.operand()
            : expression instanceof Expr.Cast cast ? cast.operand() : null;
    if (operand != null) {
      Origin inner = of(frame, operand);
      return Primitives.of(value) == null
          ? inner
          : make(
              inner.kind() == Kind.FIXED ? Kind.FIXED : Kind.COMPUTED,
              frame,
              expression,
              value,
              List.of(inner));
    }
    Origin yielded = expression instanceof Expr.SwitchValue ? shadows.of(frame).handedBack : null;
    return yielded == null ? make(Kind.FIXED, frame, expression, value, List.of()) : yielded;
  }

  /**
   * The origin of what a variable holds.
   *
   * @param value null if it is not known, since the variable is being updated
   */
  private Origin load(Frame frame, Expr.Variable variable, @Nullable Object value) {
    Object shown = value == null ? Special.OPAQUE : value;
    Origin found =
        variable instanceof Expr.LocalVariable local
            ? shadows.local(frame, local.local())
            : shadows.load(
                ownerOf(frame, variable),
                keyOf(frame, variable),
                variable instanceof Expr.ElementAccess ? value : null);
    if (found != null) {
      return found;
    } else if (variable instanceof Expr.ElementAccess access) {
      return part(
          frame, access, shown, of(frame, access.array()), List.of(of(frame, access.index())));
    } else if (variable instanceof Expr.Unresolved name
        && name.owner() != null
        && ownerOf(frame, name).getClass().isArray()) {
      return make(Kind.MEASURED, frame, name, shown, List.of(of(frame, name.owner())));
    }
    boolean isUnset = variable instanceof Expr.FieldAccess access && !access.field().isFinal();
    Origin origin = make(isUnset ? Kind.INITIAL : Kind.FIXED, frame, variable, shown, List.of());
    if (variable instanceof Expr.FieldAccess && value != null) {
      shadows.store(ownerOf(frame, variable), keyOf(frame, variable), origin);
    }
    return origin;
  }

  private Origin store(
      Frame frame, Expr update, Expr.Variable target, Object value, Origin source) {
    // The store of a field's initialiser spans only the name.
    int end =
        update instanceof Expr.Assign assign
            ? Math.max(assign.span().end(), assign.value().span().end())
            : update.span().end();
    Origin stored =
        new Origin(
            Kind.STORED,
            frame,
            new Span(update.span().start(), end),
            update,
            value,
            List.of(source));
    if (target instanceof Expr.LocalVariable local) {
      shadows.of(frame).locals.put(local.local().id(), stored);
    } else {
      shadows.store(ownerOf(frame, target), keyOf(frame, target), stored);
    }
    return stored;
  }

  private Object ownerOf(Frame frame, Expr.Variable variable) {
    Expr owner = null;
    if (variable instanceof Expr.ElementAccess access) {
      owner = access.array();
    } else if (variable instanceof Expr.FieldAccess access && !access.field().isStatic()) {
      owner = access.owner();
    } else if (variable instanceof Expr.Unresolved name) {
      owner = name.owner();
    }
    return owner == null ? Special.NULL : of(frame, owner).value();
  }

  private Object keyOf(Frame frame, Expr.Variable variable) {
    if (variable instanceof Expr.ElementAccess access) {
      Object index = of(frame, access.index()).value();
      return index instanceof Special ? index : Primitives.asInt(index);
    } else if (variable instanceof Expr.FieldAccess access) {
      return access.field().isStatic() ? access.field().id() : access.field().name();
    }
    return ((Expr.Unresolved) variable).name();
  }

  private Origin part(Frame frame, Expr access, Object value, Origin container, List<Origin> keys) {
    List<Origin> sources = new ArrayList<>(List.of(container));
    Origin contents = shadows.contents(container.value());
    if (Primitives.of(value) != null) {
      sources.addAll(contents == null ? keys : List.of(contents));
    }
    return make(Kind.PART, frame, access, value, sources);
  }

  private Origin binary(Frame frame, Expr.Binary binary, Object value) {
    BinaryOperator operator = binary.operator();
    if (operator == BinaryOperator.AND_THEN || operator == BinaryOperator.OR_ELSE) {
      return make(Kind.FIXED, frame, binary, value, List.of());
    }
    Origin left = of(frame, binary.left());
    Origin right = of(frame, binary.right());
    if (operator.isCondition()
        && value instanceof Boolean outcome
        && Primitives.of(left.value()) != null) {
      boolean isOrder = operator != BinaryOperator.EQUAL && operator != BinaryOperator.UNEQUAL;
      boolean isLeftLow =
          outcome == (operator == BinaryOperator.LESS || operator == BinaryOperator.AT_MOST);
      Test test =
          note(
              new Test(
                  frame,
                  binary,
                  outcome,
                  isLeftLow ? left : right,
                  isLeftLow ? right : left,
                  isOrder));
      for (Origin side : List.of(left, right)) {
        side.tests.add(test);
        if (side.kind() == Kind.COMPUTED) {
          side.sources().forEach(source -> source.tests.add(test));
        }
      }
    }
    return make(
        value instanceof String ? Kind.RESULT : Kind.COMPUTED,
        frame,
        binary,
        value,
        List.of(left, right));
  }

  private Test note(Test test) {
    Spot spot = new Spot(test.frame().routine().id(), test.expression().span());
    tests.remove(spot);
    tests.put(spot, test);
    return test;
  }

  private List<Origin> operands(Frame frame, Expr.Invocation call) {
    List<Origin> operands = new ArrayList<>();
    if (call instanceof Expr.Call method && method.receiver() != null) {
      operands.add(of(frame, method.receiver()));
    }
    call.arguments().forEach(argument -> operands.add(of(frame, argument)));
    return operands;
  }

  private Origin call(Frame frame, Expr.Invocation call, Object value) {
    Origin returned = shadows.of(frame).handedBack;
    String name = call.callee().name();
    if (returned != null
        && returned.kind() == Kind.RETURNED
        && returned.frame().routine().id().name().equals(name)) {
      return returned;
    }
    List<Origin> operands = operands(frame, call);
    if (operands.isEmpty()) {
      return make(Kind.RESULT, frame, call, value, operands);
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
      shadows.fill(operands.get(2).value(), make(Kind.PART, frame, call, 0, List.of(first)));
    } else if (operands.size() > 1
        && Primitives.of(last.value()) != null
        && Sizes.of(first.value()) >= 0
        && (name.startsWith("add")
            || Set.of("put", "push", "offer", "set", "fill").contains(name))) {
      shadows.fill(first.value(), last);
    } else if (value instanceof Boolean outcome) {
      note(
          new Test(
              frame,
              call,
              outcome,
              make(Kind.MEASURED, frame, call, value, List.of(first)),
              operands.size() == 1 ? make(Kind.FIXED, frame, call, 0, List.of()) : last,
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
      note(new Test(frame, call, true, first, last, false));
      boolean isLast =
          Primitives.isTrue(Calculator.binary(BinaryOperator.EQUAL, value, last.value()));
      return make(Kind.COMPUTED, frame, call, value, List.of(isLast ? last : first));
    } else if (isArithmetic) {
      return make(Kind.COMPUTED, frame, call, value, operands);
    } else if (MEASURES.contains(name) && operands.size() == 1) {
      return make(Kind.MEASURED, frame, call, value, operands);
    } else if (SAME_SIZE.contains(name)) {
      return new Origin(Kind.RETURNED, frame, call.span(), null, value, List.of(first));
    } else if ((name.equals("copyOf") && operands.size() == 2) || name.equals("allocate")) {
      shadows.fill(value, make(Kind.PART, frame, call, 0, List.of(first)));
      return make(Kind.MADE, frame, call, value, List.of(last));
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
        ? part(frame, call, value, first, List.of())
        : make(Kind.RESULT, frame, call, value, operands);
  }
}
