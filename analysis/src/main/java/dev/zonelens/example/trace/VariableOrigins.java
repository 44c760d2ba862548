package dev.zonelens.example.trace;

import dev.zonelens.example.run.Frame;
import dev.zonelens.example.trace.Origin.Kind;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The origins of what is loaded and stored. */
final class VariableOrigins {
  private final Shadows shadows;

  VariableOrigins(Shadows shadows) {
    this.shadows = shadows;
  }

  /**
   * The origin of what a variable holds.
   *
   * @param value null if it is not known, since the variable is being updated
   */
  Origin load(Frame frame, Expr.Variable variable, @Nullable Object value) {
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
          frame,
          access,
          shown,
          shadows.origin(frame, access.array()),
          List.of(shadows.origin(frame, access.index())));
    } else if (variable instanceof Expr.Unresolved name
        && name.owner() != null
        && ownerOf(frame, name).getClass().isArray()) {
      return Origin.of(
          Kind.MEASURED, frame, name, shown, List.of(shadows.origin(frame, name.owner())));
    }
    boolean isUnset = variable instanceof Expr.FieldAccess access && !access.field().isFinal();
    Origin origin =
        Origin.of(isUnset ? Kind.INITIAL : Kind.FIXED, frame, variable, shown, List.of());
    if (variable instanceof Expr.FieldAccess && value != null) {
      shadows.store(ownerOf(frame, variable), keyOf(frame, variable), origin);
    }
    return origin;
  }

  Origin store(Frame frame, Expr update, Expr.Variable target, Object value, Origin source) {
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
    return owner == null ? Special.NULL : shadows.origin(frame, owner).value();
  }

  private Object keyOf(Frame frame, Expr.Variable variable) {
    if (variable instanceof Expr.ElementAccess access) {
      Object index = shadows.origin(frame, access.index()).value();
      return index instanceof Special ? index : Primitives.asInt(index);
    } else if (variable instanceof Expr.FieldAccess access) {
      return access.field().isStatic() ? access.field().id() : access.field().name();
    }
    return ((Expr.Unresolved) variable).name();
  }

  Origin part(Frame frame, Expr access, Object value, Origin container, List<Origin> keys) {
    List<Origin> sources = new ArrayList<>(List.of(container));
    Origin contents = shadows.contents(container.value());
    if (Primitives.of(value) != null) {
      sources.addAll(contents == null ? keys : List.of(contents));
    }
    return Origin.of(Kind.PART, frame, access, value, sources);
  }
}
