package dev.zonelens.java.jdk;

import dev.zonelens.ir.Operator;
import dev.zonelens.java.symbols.JavaType;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What holds when a JDK method returns normally.
 *
 * @param parameters each is {@code int}, {@code long}, {@code String}, {@code array} or {@code any}
 * @param operator the operation that the method is, if it is one
 * @param guard decides between {@code then} and {@code otherwise}
 */
public record Model(
    String owner,
    String name,
    List<String> parameters,
    Set<Trait> traits,
    @Nullable Operator operator,
    List<Clause> always,
    @Nullable Clause guard,
    List<Clause> then,
    List<Clause> otherwise) {

  /** What a model says besides its clauses. */
  public enum Trait {
    /** The result really takes every value of its range. */
    DATA,
    /** The result is the size of a collection. */
    COUNT,
    /** The result has the type of the first argument. */
    SAME,
    /** It only reads its arguments, and runs no other code. */
    READS,
    /** The result is a double, and the clauses speak of its cast to {@code int}. */
    TRUNCATED
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether a call with arguments of these types means this method. */
  boolean accepts(List<JavaType> arguments) {
    boolean accepts = arguments.size() == parameters.size();
    for (int i = 0; accepts && i < arguments.size(); i++) {
      JavaType type = arguments.get(i);
      accepts =
          switch (parameters.get(i)) {
            case "int" -> type.isIntegral() && type.unboxed() != JavaType.Primitive.LONG;
            case "long" -> type.isIntegral();
            case "String" -> type.isString();
            case "array" -> type instanceof JavaType.ArrayOf;
            default -> true;
          };
    }
    return accepts;
  }
}
