package dev.zonelens.example.run;

import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.ClassId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object of a class in source. Its overrides let the JDK's collections use the class's own. */
@SuppressWarnings("ComparableType") // The interpreted class says what it compares with.
final class Instance implements Guest, Comparable<Object> {
  final RuntimeClass type;
  final Object[] fields;
  private final Machine machine;

  /** For each inner class that it is an instance of, the enclosing instance. */
  private Map<ClassId, Object> outers = Map.of();

  /** An enum constant's position. */
  int ordinal = -1;

  /** An exception's message. */
  Object message = Special.NULL;

  Instance(RuntimeClass type, Machine machine) {
    this.type = type;
    this.fields = type.initialFields();
    this.machine = machine;
  }

  @Nullable Object outer(ClassId inner) {
    return outers.get(inner);
  }

  void setOuter(ClassId inner, Object outer) {
    outers = new HashMap<>(outers);
    outers.put(inner, outer);
  }

  @Override
  public Object call(String name, List<Object> arguments) {
    return machine.dispatch.byName(this, name, arguments);
  }

  @Override
  public int compareTo(Object other) {
    return Primitives.asInt(call("compareTo", List.of(other)));
  }

  @Override
  @SuppressWarnings("EqualsUsingHashCode")
  public boolean equals(@Nullable Object other) {
    return Primitives.isTrue(call("equals", List.of(Special.orNull(other))));
  }

  @Override
  public int hashCode() {
    Object hash = call("hashCode", List.of());
    if (hash == Special.OPAQUE) {
      // Any constant keeps a table right; only its order is then made up.
      machine.library.noteIdentityHash();
      return 0;
    }
    return Primitives.asInt(hash);
  }

  @Override
  public String toString() {
    if (call("toString", List.of()) instanceof String text) {
      return text;
    }
    throw new Unknown("an opaque text");
  }
}
