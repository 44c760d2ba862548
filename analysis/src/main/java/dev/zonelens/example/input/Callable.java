package dev.zonelens.example.input;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Header.Generic;
import dev.zonelens.ir.tree.Type;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A method or a constructor that a script may call.
 *
 * @param owner the class through which it is named
 * @param method null for one of the JDK's
 * @param contested the parameters at which another overload might take an argument with no cast
 */
public record Callable(
    ClassId owner,
    String name,
    @Nullable MemberId method,
    boolean isStatic,
    List<Generic> parameters,
    Set<Integer> contested,
    List<Type> thrown) {
  /** A constructor or a static method of a top-level class of the JDK. */
  static Callable ofJdk(String className, String name, Generic... parameters) {
    return new Callable(
        Shapes.jdkClass(className),
        name,
        null,
        !name.equals(MemberId.CONSTRUCTOR),
        List.of(parameters),
        Set.of(),
        List.of());
  }

  boolean isConstructor() {
    return name.equals(MemberId.CONSTRUCTOR);
  }

  boolean needsReceiver() {
    return !isStatic && !isConstructor();
  }

  /** Each script that is tried gets hashed, and its callees are few. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Callable that
        && name.equals(that.name)
        && Objects.equals(method, that.method)
        && owner.equals(that.owner)
        && parameters.equals(that.parameters);
  }
}
