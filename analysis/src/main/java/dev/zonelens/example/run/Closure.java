package dev.zonelens.example.run;

import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Unknown;
import java.util.List;
import java.util.function.Function;

/**
 * The value of a lambda or a method reference.
 *
 * @param code runs it on some arguments
 */
record Closure(Function<List<Object>, Object> code) implements Guest {
  @Override
  public Object call(String name, List<Object> arguments) {
    return code.apply(arguments);
  }

  @Override
  public String toString() {
    throw new Unknown("the identity of a lambda");
  }
}
