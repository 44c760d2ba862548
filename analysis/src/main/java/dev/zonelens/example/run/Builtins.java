package dev.zonelens.example.run;

import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.ClassOutline;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods that the compiler supplies, or that every object, enum or exception inherits. */
final class Builtins {
  private Builtins() {}

  static Object callStatic(
      Machine machine, RuntimeClass type, String name, List<Object> arguments) {
    List<String> names = type.outline.constants();
    if (type.outline.has(ClassOutline.Trait.ENUM) && name.equals("values")) {
      Guest[] constants = new Guest[names.size()];
      machine.fuel.burn(constants.length);
      for (int i = 0; i < constants.length; i++) {
        Variables.put(constants, i, constant(machine, type, names.get(i)));
      }
      return constants;
    } else if (name.equals("valueOf")
        && arguments.size() == 1
        && arguments.get(0) instanceof String wanted
        && names.contains(wanted)) {
      return constant(machine, type, wanted);
    }
    throw new Unknown(name);
  }

  private static Object constant(Machine machine, RuntimeClass type, String name) {
    return machine.classes.initialise(type)[type.slot(name).index()];
  }

  static Object call(Fault fault, String name) {
    String message = fault.message();
    return switch (name) {
      case "getMessage" -> message == null ? Special.OPAQUE : message;
      case "toString", "getCause", "getLocalizedMessage" -> Special.OPAQUE;
      case "printStackTrace", "addSuppressed" -> Special.NULL;
      case "initCause" -> fault;
      default -> throw new Unknown("an exception's " + name);
    };
  }

  static Object call(Machine machine, Instance self, String name, List<Object> arguments) {
    ClassOutline outline = self.type.outline;
    Object result = null;
    if (outline.has(ClassOutline.Trait.ENUM)) {
      result = ofEnum(self, name, arguments);
    } else if (outline.has(ClassOutline.Trait.RECORD)) {
      result = ofRecord(machine, self, name, arguments);
    }
    return result == null ? ofObject(machine, self, name, arguments) : result;
  }

  private static @Nullable Object ofEnum(Instance self, String name, List<Object> arguments) {
    if (self.ordinal < 0) {
      throw new Unknown("an enum's constant");
    }
    return switch (name) {
      case "ordinal" -> self.ordinal;
      case "name", "toString" -> self.type.outline.constants().get(self.ordinal);
      case "compareTo" ->
          arguments.size() == 1 && arguments.get(0) instanceof Instance other
              ? self.ordinal - other.ordinal
              : null;
      default -> null;
    };
  }

  private static @Nullable Object ofRecord(
      Machine machine, Instance self, String name, List<Object> arguments) {
    if (name.equals("equals") && arguments.size() == 1) {
      if (!(arguments.get(0) instanceof Instance other) || !other.type.equals(self.type)) {
        return arguments.get(0) == Special.OPAQUE ? Special.OPAQUE : false;
      }
      return IntStream.range(0, self.fields.length)
          .allMatch(i -> areEqual(machine, self.fields[i], other.fields[i]));
    }
    boolean isComponent =
        self.type.outline.fields().stream()
            .anyMatch(field -> !field.isStatic() && field.name().equals(name));
    return isComponent && arguments.isEmpty() ? self.fields[self.type.slot(name).index()] : null;
  }

  private static boolean areEqual(Machine machine, Object left, Object right) {
    return left == Special.NULL
        ? References.areSame(left, right)
        : Primitives.isTrue(machine.dispatch.byName(left, "equals", List.of(right)));
  }

  private static Object ofObject(
      Machine machine, Instance self, String name, List<Object> arguments) {
    Class<?> base = self.type.base();
    boolean isException = base != null && Throwable.class.isAssignableFrom(base);
    boolean inheritsOthers = base == null || base.getSimpleName().startsWith("Abstract");
    if (inheritsOthers || self.type.outline.has(ClassOutline.Trait.MANAGED)) {
      throw new Unknown("the inherited or generated " + name);
    } else if (name.equals("equals") && arguments.size() == 1) {
      return References.areSame(self, arguments.get(0));
    } else if (isException && name.equals("getMessage")) {
      return self.message;
    } else if (!arguments.isEmpty()) {
      throw new Unknown(name);
    }
    return switch (name) {
      case "hashCode", "toString" -> Special.OPAQUE;
      case "getClass" -> self.type;
      case "clone" -> copy(machine, self);
      default -> throw new Unknown(name);
    };
  }

  private static Instance copy(Machine machine, Instance self) {
    if (!self.type.outline.has(ClassOutline.Trait.CLONEABLE)) {
      throw new Unknown("clone");
    }
    Instance copy = new Instance(self.type, machine);
    machine.fuel.burn(self.fields.length);
    System.arraycopy(self.fields, 0, copy.fields, 0, self.fields.length);
    return copy;
  }
}
