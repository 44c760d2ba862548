package dev.zonelens.example.input;

import dev.zonelens.example.value.Special;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Header.Generic;
import java.util.List;

/** An argument or a receiver in a script. */
public sealed interface Input {

  /** A primitive, a string or {@link Special#NULL}. */
  record Literal(Object value) implements Input {
    static final Literal NULL = new Literal(Special.NULL);
  }

  /** An enum's constant, or another static final field. */
  record Named(Field field) implements Input {}

  /** An array, or a list of fixed size. */
  record Sequence(boolean isArray, Generic element, List<Input> elements) implements Input {
    Sequence with(List<Input> others) {
      return new Sequence(isArray, element, others);
    }
  }

  /** A call of a constructor or a method. */
  record Call(Callable callee, List<Input> arguments) implements Input {
    Call with(int index, Input argument) {
      return new Call(callee, Lists.replace(arguments, index, argument));
    }
  }

  /** The inputs directly inside this one. */
  default List<Input> parts() {
    if (this instanceof Sequence sequence) {
      return sequence.elements();
    }
    return this instanceof Call call ? call.arguments() : List.of();
  }
}
