package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Names;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.symbols.VariableSymbol;
import dev.zonelens.text.Span;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names and field accesses. */
final class Fields {
  private final Lowering cx;

  Fields(Lowering cx) {
    this.cx = cx;
  }

  Location name(NameExpr expression) {
    String name = expression.getNameAsString();
    Span span = cx.span(expression);
    VariableSymbol symbol = cx.scope.variable(name);
    if (symbol instanceof Patterns.Outlived outlived) {
      symbol = outlived.binding();
    }
    if (symbol instanceof Local local) {
      Object constant = local.constant();
      // A static member of a local class can use a constant that it does not capture.
      return constant != null && local.level < cx.frame.level
          ? readOnly(cx.expressions.constant(constant, span))
          : cx.locals.location(local, span);
    } else if (!(symbol instanceof FieldSymbol field)) {
      return unknown(name, span);
    } else {
      SourceClass owner = cx.scope.enclosingClass();
      while (owner != null && owner.field(name) != field) {
        owner = owner.outerScope().enclosingClass();
      }
      return owner == null ? field(() -> null, field, name, span) : own(owner, field, span);
    }
  }

  /** A field of an enclosing class, by its simple name. */
  Location own(SourceClass owner, FieldSymbol field, Span span) {
    Place self = field.traits().isStatic() ? null : cx.out.places.self(owner, span);
    return field(() -> self, field, field.name(), span);
  }

  Location access(FieldAccessExpr access) {
    String name = access.getNameAsString();
    Span span = cx.span(access);
    ClassSymbol named = cx.scope.classNamedBy(access.getScope());
    if (named != null) {
      return named.field(name) instanceof FieldSymbol field
          ? field(() -> null, field, String.join(".", Names.of(access)), span)
          : unknown(name, span);
    }
    Value owner = cx.expressions.container(access.getScope());
    if (owner.type() instanceof JavaType.ArrayOf && name.equals("length")) {
      Operand length = cx.numbers.measure(owner, IntType.LENGTH);
      return readOnly(Value.of(JavaType.Primitive.INT, length, span));
    } else if (owner.type() instanceof JavaType.Declared type
        && type.symbol().field(name) instanceof FieldSymbol field) {
      Supplier<Value> held = cx.out.hold(owner);
      return field(() -> held.get().place(), field, name, span);
    }
    return unknown(name, span);
  }

  /** {@code this} or {@code super}, with or without a class name. */
  Value self(Expression expression, Span span) {
    Optional<Name> qualifier =
        expression instanceof ThisExpr self
            ? self.getTypeName()
            : ((SuperExpr) expression).getTypeName();
    SourceClass owner = cx.scope.enclosingClass();
    if (qualifier.isPresent()) {
      JavaType named = cx.scope.qualifiedType(Names.of(qualifier.get()));
      while (owner != null && !owner.type().equals(named)) {
        owner = owner.outerScope().enclosingClass();
      }
    }
    if (owner == null) {
      return Value.opaque(JavaType.UNKNOWN, span);
    }
    JavaType type = expression instanceof ThisExpr ? owner.type() : owner.superclass();
    return new Value(type, null, cx.out.places.self(owner, span), Value.Plain.NOT_NULL, span);
  }

  /** A variable whose declaration is out of sight: it may be volatile, or initialise a class. */
  Location unknown(String name, Span span) {
    return new Location(
        JavaType.UNKNOWN,
        span,
        () -> {
          cx.out.call(span);
          return Value.opaque(JavaType.UNKNOWN, span);
        },
        (value, whole) -> {
          cx.probes.assigned(name, value);
          cx.out.call(span);
          cx.out.effect(new Effect.FieldWrite(name), whole);
          return null;
        });
  }

  private static Location readOnly(Value value) {
    return new Location(value.type(), value.span(), () -> value, (stored, whole) -> null);
  }

  /**
   * A field of an object, or of its class.
   *
   * @param staticText what a static field is called here
   */
  private Location field(
      Supplier<@Nullable Place> owner, FieldSymbol field, String staticText, Span span) {
    Object constant = field.constant();
    if (constant != null) {
      return readOnly(cx.expressions.constant(constant, span));
    }
    Supplier<@Nullable Place> place = () -> placeOf(owner.get(), field, staticText, span);
    return new Location(
        field.type(),
        span,
        () -> read(field, place.get(), span),
        (value, whole) -> {
          cx.probes.assigned(field.name(), value);
          Place target = place.get();
          Supplier<Value> held = cx.out.hold(value);
          synchronise(field, target, span);
          return cx.assignments.storeInHeap(
              target, held.get(), new Effect.FieldWrite(field.name()), whole);
        });
  }

  private @Nullable Place placeOf(
      @Nullable Place owner, FieldSymbol field, String staticText, Span span) {
    boolean isStatic = field.traits().isStatic();
    if (field.traits().isVolatile() || field.type().isFloating() || (owner == null && !isStatic)) {
      return null;
    }
    return cx.out.places.field(
        isStatic ? null : owner,
        new Place.Field(field, cx.facts.isStable(field)),
        cx.facts.shapeOf(field),
        isStatic || owner == null ? staticText : owner.text + '.' + field.name(),
        span);
  }

  private Value read(FieldSymbol field, @Nullable Place place, Span span) {
    synchronise(field, place, span);
    Shape shape = cx.facts.shapeOf(field);
    Value value;
    if (place == null) {
      value = cx.out.unknown(field.type(), Origin.FIELD, span);
      cx.arrays.confine(value, shape);
    } else {
      cx.out.graph.mark(place.id);
      value = place.read(span);
    }
    return shape == null || shape.element() == null
        ? value
        : value.with(new Value.Table(shape.element()));
  }

  /** What using a field may do besides: see other threads' writes, or initialise its class. */
  private void synchronise(FieldSymbol field, @Nullable Place place, Span span) {
    boolean mayInitialise =
        field.traits().isStatic()
            && !isInitialised(field.owner())
            && (place == null || !cx.out.graph.isMarked(place.id));
    if (mayInitialise || field.traits().isVolatile()) {
      cx.out.call(span);
    }
  }

  /** Whether using a class from here runs none of the user's code (JLS 12.4.1). */
  boolean isInitialised(ClassSymbol symbol) {
    SourceClass here = cx.scope.enclosingClass();
    // An interface's default method can run before the interface is initialised.
    return symbol.isPlatform()
        || (here != null && !symbol.isInterface() && here.ancestors().contains(symbol))
        || !symbol.mayRunInitialisers();
  }
}
