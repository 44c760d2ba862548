package dev.zonelens.example.run;

import dev.zonelens.example.jdk.Library;
import dev.zonelens.example.jdk.PureClasses;
import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.Ancestry;
import dev.zonelens.ir.tree.Type;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** The types of values at run time. */
final class TypeTests {
  private final Program program;

  TypeTests(Program program) {
    this.program = program;
  }

  /** The class of the real array that holds such elements. A guest has no real class. */
  static Class<?> storageOf(Type element) {
    if (element instanceof Type.Primitive primitive) {
      return Primitives.classOf(primitive);
    } else if (element instanceof Type.Box box) {
      return Primitives.boxOf(box.primitive());
    } else if (element instanceof Type.Array array) {
      return Array.newInstance(storageOf(array.element()), 0).getClass();
    } else if (element instanceof Type.Named named && !isPlatform(named)) {
      return Guest.class;
    }
    return element.isString() ? String.class : Object.class;
  }

  private static boolean isPlatform(Type.Named type) {
    return type.id().packageName().startsWith("java.");
  }

  /** {@code instanceof}. */
  boolean isInstance(Object value, Type type) {
    Boolean answer = value == Special.NULL ? Boolean.FALSE : test(value, type);
    if (answer == null) {
      throw new Unknown("an object's class");
    }
    return answer;
  }

  /** Whether a value other than null has a type; null if that cannot be told. */
  @Nullable Boolean test(Object value, Type type) {
    if (value == Special.OPAQUE || Library.isStandIn(value) || value instanceof Closure) {
      return null;
    } else if (type instanceof Type.Named named) {
      return value instanceof Instance instance
          ? inherits(instance, named)
          : isOfPlatformClass(value, named);
    } else if (type instanceof Type.Box box) {
      return Primitives.of(value) == box.primitive();
    } else if (!(type instanceof Type.Array)) {
      return null;
    }
    Class<?> storage = storageOf(type);
    Type element = type.element();
    while (element instanceof Type.Array) {
      element = element.element();
    }
    boolean isExact = element.isPlain() || element.family() == Type.Family.OBJECT;
    return (isExact || !(value instanceof Object[])) ? storage.isInstance(value) : null;
  }

  private static @Nullable Boolean isOfPlatformClass(Object value, Type.Named type) {
    if (!isPlatform(type)) {
      return false;
    }
    Class<?> real = PureClasses.forComparison(type.id().qualifiedName());
    return real == null
        ? null
        : real.isAssignableFrom(value instanceof Fault fault ? fault.type() : value.getClass());
  }

  private @Nullable Boolean inherits(Instance instance, Type.Named type) {
    if (instance.type.isSubclassOf(type.id())) {
      return true;
    }
    Ancestry ancestry = program.ancestry(instance.type.id());
    String name = type.id().qualifiedName();
    if (ancestry != null
        && ancestry.classes().stream().anyMatch(id -> id.qualifiedName().equals(name))) {
      return true;
    }
    return (ancestry != null && ancestry.isComplete()) ? false : null;
  }

  /** Whether a value could be the argument for a parameter. */
  boolean mayPass(Object value, Type parameter) {
    if (parameter instanceof Type.Primitive wanted && value != Special.OPAQUE) {
      Type.Primitive given = Primitives.of(value);
      return given != null && Primitives.widens(given, wanted);
    }
    return value == Special.NULL || !Boolean.FALSE.equals(test(value, parameter));
  }
}
