package dev.zonelens.example.value;

import java.util.List;

/** An object of the analysed code. The JDK can hold it, and calls it back through this. */
public interface Guest {
  /** Interprets its method of this name; for a lambda, the lambda. */
  Object call(String name, List<Object> arguments);
}
