package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.contract.library.Model;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a contract's terms mean at one call. It is made once the operands are evaluated; ask it for
 * each old term before the call's effects, and for the new ones after them.
 */
final class Binding {
  private final Translation cx;
  private final @Nullable Supplier<Value> receiver;
  private final List<Supplier<Value>> arguments = new ArrayList<>();
  private final Span span;
  private final Map<Term, Optional<Supplier<Value>>> known = new HashMap<>();
  private final Map<Term, Operand> atoms = new HashMap<>();
  private @Nullable Value result;

  /** Whether a constructor is called, whose receiver is the result. */
  private boolean isCreation;

  Binding(Translation cx, @Nullable Value receiver, List<Value> arguments, Span span) {
    this.cx = cx;
    this.receiver = receiver == null ? null : cx.out.hold(receiver);
    arguments.forEach(argument -> this.arguments.add(cx.out.hold(argument)));
    this.span = span;
  }

  void setResult(Value value, boolean isReceiver) {
    result = value;
    isCreation = isReceiver;
  }

  /** Leaves a term without a value, as what is said of it may not hold at this call. */
  void withhold(Term term) {
    known.put(term, Optional.empty());
    atoms.remove(term);
  }

  /** The value that a term's path leads to now; null if there is no telling. */
  @Nullable Value valueOf(Term term) {
    Value value = rootOf(term);
    for (Field field : term.fields()) {
      if (value == null && !field.isStatic()) {
        return null;
      }
      String owner = field.id().owner().simpleName();
      String text = owner.equals(ClassId.IMPLICIT) ? field.name() : owner + '.' + field.name();
      Place place = cx.contents.field(value == null ? null : value.place(), field, text, span);
      cx.invariants.recall(place);
      value = cx.contents.read(field, place, span);
    }
    return value;
  }

  private @Nullable Value rootOf(Term term) {
    if (term.root() instanceof Term.Argument argument) {
      return arguments.get(argument.position()).get();
    } else if (term.isOfResult() || (isCreation && term.root() == Term.Implicit.RECEIVER)) {
      return term.isOld() ? null : result;
    }
    return receiver == null || term.root() == Term.Implicit.STATIC ? null : receiver.get();
  }

  /** Fixes the value of a term as it is now. */
  void capture(Term term) {
    if (!known.containsKey(term)) {
      Operand number = numberOf(term);
      Type type =
          number != null && number.type() == IntType.LONG
              ? Type.Primitive.LONG
              : Type.Primitive.INT;
      known.put(
          term,
          Optional.ofNullable(number)
              .map(operand -> cx.out.hold(Value.of(type, operand, spanOf(term)))));
    }
  }

  private @Nullable Operand numberOf(Term term) {
    if (term.equals(Model.SEARCH_START)) {
      return cx.numbers.compute(
          Operator.MIN, required(Term.argument(1)), required(Term.RECEIVER), IntType.INT, span);
    } else if (term.equals(Model.COUNT)) {
      return count();
    }
    Value value = valueOf(term);
    Operand number = value == null ? null : cx.contents.numberOf(value, term.aspect());
    boolean isWide =
        number != null
            && number.isVariable()
            && cx.numbers.variableOf(number).type() == IntType.LONG;
    return number == null || !number.isVariable() || isWide
        ? number
        : new Operand(number.form(), 0, IntType.INT);
  }

  /** One argument that is or may be an array of references is itself the elements. */
  private @Nullable Operand count() {
    Type only = arguments.size() == 1 ? arguments.get(0).get().type() : Type.Primitive.INT;
    if (only instanceof Type.Array && !(only.element() instanceof Type.Primitive)) {
      return arguments.get(0).get().measure();
    }
    return only instanceof Type.Special ? null : Operand.of(arguments.size());
  }

  private Span spanOf(Term term) {
    Value root =
        term.equals(Model.SEARCH_START) || term.equals(Model.COUNT) || !term.fields().isEmpty()
            ? null
            : rootOf(term);
    return root == null ? span : root.span();
  }

  /** A term's value as a constant or a variable; null if it is not followed. */
  @Nullable Operand atom(Term term) {
    capture(term);
    Operand value =
        known.getOrDefault(term, Optional.empty()).map(held -> held.get().measure()).orElse(null);
    if (value == null || value.isAtom()) {
      return value;
    }
    return atoms.computeIfAbsent(term, key -> cx.numbers.atom(value, spanOf(term)));
  }

  /** A term's value; one that is not followed gets a variable that may be anything. */
  private Operand required(Term term) {
    capture(term);
    Operand value =
        known.getOrDefault(term, Optional.empty()).map(held -> held.get().measure()).orElse(null);
    if (value != null) {
      return value;
    }
    Value root = term.fields().isEmpty() ? rootOf(term) : null;
    Type type = root == null ? Type.Primitive.INT : root.type();
    IntType measure =
        type.isSized() || type.family() == Type.Family.CONCURRENT
            ? IntType.LENGTH
            : Objects.requireNonNullElse(type.measure(), IntType.INT);
    Operand any =
        root == null
            ? Operand.of(cx.out.havoc(measure, Origin.FIELD, span))
            : cx.numbers.measure(
                root.with(type == Type.Special.UNKNOWN ? root.detail() : Value.Plain.RETURNED),
                measure);
    Value held =
        Value.of(
            measure == IntType.LONG ? Type.Primitive.LONG : Type.Primitive.INT, any, spanOf(term));
    known.put(term, Optional.of(() -> held));
    return any;
  }

  /** A side of a requirement. A lone argument keeps its own form, as an index does. */
  Operand operand(Sum sum) {
    sum.terms().keySet().forEach(this::required);
    boolean isAlone =
        sum.constant() == 0 && sum.terms().size() == 1 && sum.terms().containsValue(1L);
    Operand operand = Clauses.operand(sum, isAlone ? this::required : this::atom);
    return operand == null ? Operand.of(cx.out.havoc(IntType.LONG, Origin.CALL, span)) : operand;
  }

  /** An old term in the caller's words. */
  String text(Term term) {
    Value root = rootOf(term);
    Type type = root == null ? Type.Primitive.INT : root.type();
    boolean isSelf =
        root == null || (root.place() != null && root.place().step instanceof Place.Self);
    if (root != null && term.fields().isEmpty() && type.sizeSuffix().isEmpty()) {
      return cx.text(root.span());
    }
    StringJoiner path = new StringJoiner(".");
    if (root != null && !isSelf) {
      path.add(cx.checks.primary(root));
    } else if (term.fields().isEmpty()) {
      path.add("this");
    }
    for (Field field : term.fields()) {
      path.add(field.name());
      type = field.type();
    }
    return path + type.sizeSuffix();
  }
}
