package dev.zonelens.java.symbols;

import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A remembered look-up of a name in a class or a scope.
 *
 * @param how a constant, since it is part of the key
 */
record Lookup<S, V extends @Nullable Object>(S subject, String name, BiFunction<S, String, V> how)
    implements Query<V> {
  @Override
  public V compute(Queries queries) {
    return how.apply(subject, name);
  }

  V get() {
    // While supertypes are being resolved, inherited members are not all visible yet.
    return Supertypes.areBeingResolved() ? how.apply(subject, name) : Queries.current().get(this);
  }
}
