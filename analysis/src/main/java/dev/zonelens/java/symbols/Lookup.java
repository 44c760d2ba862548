package dev.zonelens.java.symbols;

import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A remembered look-up in a class, a field or a scope.
 *
 * @param topic tells it from the subject's other look-ups, and so stands for {@code how} in the key
 * @param name the name that is looked up, if any
 */
record Lookup<V extends @Nullable Object>(
    Object subject, String topic, String name, Supplier<V> how) implements Query<V> {
  Lookup(Object subject, String topic, Supplier<V> how) {
    this(subject, topic, "", how);
  }

  @Override
  public V compute(Queries queries) {
    return how.get();
  }

  V get() {
    // While supertypes are being resolved, inherited members are not all visible yet.
    return Supertypes.areBeingResolved() ? how.get() : Queries.current().get(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lookup<?> lookup
        && subject.equals(lookup.subject)
        && topic.equals(lookup.topic)
        && name.equals(lookup.name);
  }

  @Override
  public int hashCode() {
    return (subject.hashCode() * 31 + topic.hashCode()) * 31 + name.hashCode();
  }
}
