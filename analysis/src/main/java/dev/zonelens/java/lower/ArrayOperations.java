package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Array accesses and creations (JLS 15.10), and what is known of an array's elements. */
final class ArrayOperations {
  private final Lowering cx;

  ArrayOperations(Lowering cx) {
    this.cx = cx;
  }

  Location element(ArrayAccessExpr access) {
    return new Element(access).location();
  }

  /** An array and an index. The bounds are checked once, at the first read or write. */
  private final class Element {
    private final Span span;
    private final Value original;
    private final Supplier<Value> array;
    private final Supplier<Value> index;
    private boolean isChecked;

    Element(ArrayAccessExpr access) {
      span = cx.span(access);
      original = cx.expressions.container(access.getName());
      array = cx.out.hold(original);
      Value position = cx.expressions.value(access.getIndex());
      index = cx.out.hold(cx.numbers.convert(position, JavaType.Primitive.INT, position.span()));
    }

    Location location() {
      return new Location(original.type().element(), span, this::read, this::write);
    }

    private @Nullable Place check() {
      Value container = array.get();
      Value position = index.get();
      if (!isChecked) {
        cx.checks.arrayIndex(container, position, span);
        isChecked = true;
      }
      return container.place() == null
          ? null
          : cx.out.places.element(
              container.place(), cx.numbers.measure(position, IntType.INT), span);
    }

    private Value read() {
      Place place = check();
      if (place == null) {
        return within(array.get(), unknownElement(original, span));
      }
      cx.out.graph.mark(place.id);
      return within(array.get(), place.read(span));
    }

    private @Nullable Place write(Value value, Span whole) {
      Place place = check();
      escape(original);
      return cx.assignments.storeInHeap(place, value, writeTo(original.type()), whole);
    }
  }

  /** A store into an array of a type. Elements of unknown type in a known array are references. */
  static Effect writeTo(JavaType array) {
    JavaType element = array.element();
    boolean isReference =
        array instanceof JavaType.ArrayOf && !(element instanceof JavaType.Primitive);
    return new Effect.ElementWrite(isReference ? JavaType.NULL : element);
  }

  /** What a loop gets from an array or an iterable that was evaluated before it began. */
  Value anyElement(Value source, Span span) {
    Place place = source.place();
    boolean isSame = place != null && place.isLocal() && !cx.usage.assigned.contains(place.text);
    Value array = isSame ? source : Value.opaque(source.type(), span).with(source.detail());
    Value element = within(array, unknownElement(source, span));
    return source.type() instanceof JavaType.ArrayOf ? element : element.with(Value.Plain.RETURNED);
  }

  private Value unknownElement(Value array, Span span) {
    JavaType type = array.type().element();
    return cx.out.unknown(type, Places.originOfElement(type, array.place()), span);
  }

  /** Adds to an element what is known of all the elements of its array. */
  private Value within(Value array, Value element) {
    if (array.detail() instanceof Value.Table table) {
      confine(element, table.element());
      Shape inner = table.element().element();
      return inner == null ? element : element.with(new Value.Table(inner));
    } else if (array.place() != null) {
      Place low = cx.out.places.existing(array.place(), Place.Aspect.LOWEST);
      Place high = cx.out.places.existing(array.place(), Place.Aspect.HIGHEST);
      if (low != null && high != null && low.variable != null && high.variable != null) {
        confine(element, Operand.of(low.variable), Operand.of(high.variable));
      }
    }
    return element;
  }

  /** Says that a value that has just been read has a shape. */
  void confine(Value value, @Nullable Shape shape) {
    if (shape != null) {
      confine(value, Operand.of(shape.min()), Operand.of(shape.max()));
    }
  }

  private void confine(Value value, Operand low, Operand high) {
    Operand measure = value.measure();
    if (measure != null) {
      Variable variable = cx.out.variables.get(measure.form().variable(0));
      cx.out.refine(variable, Condition.atMost(low, measure), value.span());
      cx.out.refine(variable, Condition.atMost(measure, high), value.span());
    }
  }

  /** Follows the bounds on the elements of a new array that a place has just been given. */
  void boundElements(Place place, Value array) {
    if (array.detail() instanceof Value.Fresh fresh && place.type.equals(array.type())) {
      setBound(place, Place.Aspect.LOWEST, fresh.low(), array.span());
      setBound(place, Place.Aspect.HIGHEST, fresh.high(), array.span());
    }
  }

  private void setBound(Place array, Place.Aspect aspect, Operand value, Span span) {
    Place bound = cx.out.places.elementBound(array, aspect, span);
    if (bound != null && bound.variable != null) {
      cx.out.add(new Instruction.Assign(bound.variable, value, span));
    }
  }

  /** Drops what is known of the elements of a local's array. */
  void escape(Value value) {
    if (value.place() != null
        && value.place().isLocal()
        && value.type() instanceof JavaType.ArrayOf) {
      cx.out.effect(new Effect.Escape(value.place()), value.span());
    }
  }

  Value creation(ArrayCreationExpr creation) {
    Span span = cx.span(creation);
    JavaType type =
        cx.scope.resolve(creation.getElementType()).withDimensions(creation.getLevels().size());
    if (creation.getInitializer().isPresent()) {
      return initializer(creation.getInitializer().get(), type).at(span);
    }
    List<Value> sizes = new ArrayList<>();
    for (Value size :
        cx.expressions.values(
            creation.getLevels().stream()
                .flatMap(level -> level.getDimension().stream())
                .toList())) {
      sizes.add(cx.numbers.convert(size, JavaType.Primitive.INT, size.span()));
    }
    if (sizes.isEmpty()) {
      return Value.opaque(type, span);
    }
    cx.checks.arraySize(sizes, span);
    Value array = Value.of(type, sizes.get(0).measure(), span);
    if (sizes.size() == 1) {
      return array.with(Value.Plain.NOT_NULL);
    }
    Operand row =
        cx.out.temporary(IntType.LENGTH, cx.numbers.measure(sizes.get(1), IntType.INT), span);
    return array.with(new Value.Fresh(row, row));
  }

  Value initializer(ArrayInitializerExpr initializer, JavaType type) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    boolean areConstant = Value.measureOf(type.element()) != null;
    for (Expression element : initializer.getValues()) {
      Operand measure = cx.expressions.initializer(element, type.element()).measure();
      if (measure != null && measure.isConstant()) {
        low = Math.min(low, measure.constant());
        high = Math.max(high, measure.constant());
      } else {
        areConstant = false;
      }
    }
    Span span = cx.span(initializer);
    if (!(type instanceof JavaType.ArrayOf)) {
      return Value.opaque(type, span);
    }
    Value array = Value.of(type, Operand.of(initializer.getValues().size()), span);
    return array.with(
        areConstant && low <= high
            ? new Value.Fresh(Operand.of(low), Operand.of(high))
            : Value.Plain.NOT_NULL);
  }
}
