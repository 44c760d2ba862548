package dev.zonelens.java.lower;

import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers the variables of a procedure. */
final class Variables {
  private final List<Variable> all = new ArrayList<>();

  Variable add(IntType type, @Nullable Shape limits, Origin origin, String name, Span span) {
    long min = limits == null ? type.min() : limits.min();
    long max = limits == null ? type.max() : limits.max();
    Variable variable = new Variable(all.size(), type, min, max, origin, name, span);
    all.add(variable);
    return variable;
  }

  Variable temporary(IntType type, Origin origin, Span span) {
    return add(type, null, origin, "", span);
  }

  Variable get(int id) {
    return all.get(id);
  }

  List<Variable> all() {
    return all;
  }
}
