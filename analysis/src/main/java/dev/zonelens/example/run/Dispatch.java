package dev.zonelens.example.run;

import dev.zonelens.example.value.Sizes;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the method that a call runs. Where a generic type hid it from the lowering, that goes by
 * name.
 */
final class Dispatch {
  private final Machine machine;
  private final Map<RuntimeClass, IdentityHashMap<MemberId, Optional<MemberId>>> implementations =
      new HashMap<>();
  private final IdentityHashMap<MemberId, Boolean> bodies = new IdentityHashMap<>();

  Dispatch(Machine machine) {
    this.machine = machine;
  }

  @Nullable MemberId implementation(RuntimeClass type, MemberId method) {
    return implementations
        .computeIfAbsent(type, key -> new IdentityHashMap<>())
        .computeIfAbsent(
            method,
            key ->
                Optional.ofNullable(
                    type.id().equals(key.owner())
                        ? key
                        : machine.program.implementation(type.id(), key)))
        .orElse(null);
  }

  boolean hasBody(MemberId method) {
    return bodies.computeIfAbsent(method, key -> machine.program.routine(key) != null);
  }

  Object byName(Object receiver, String name, List<Object> arguments) {
    machine.fuel.burn(1);
    if (receiver instanceof Instance instance) {
      return from(instance.type, instance, name, arguments);
    }
    return onOther(
        receiver,
        null,
        name,
        arguments,
        Collections.nCopies(arguments.size(), Type.Special.UNKNOWN));
  }

  /** Calls a method of a class or of its superclasses; with no class, one that the JDK supplies. */
  Object from(
      @Nullable RuntimeClass start, Instance instance, String name, List<Object> arguments) {
    ClassOutline.Signature found = start == null ? null : find(start, name, arguments);
    return found == null
        ? Builtins.call(machine, instance, name, arguments)
        : machine.enter(machine.classes.routine(found.id()), instance, arguments);
  }

  /** Calls a method of anything but an instance of a class in source. */
  Object onOther(
      Object receiver,
      @Nullable String owner,
      String name,
      List<Object> arguments,
      List<Type> types) {
    if (receiver instanceof Special) {
      throw new Unknown("an opaque object");
    } else if (receiver instanceof Fault fault) {
      return Builtins.call(fault, name);
    } else if (receiver instanceof Closure closure) {
      return closure.call(name, arguments);
    } else if (receiver.getClass().isArray() && name.equals("clone")) {
      int length = Sizes.of(receiver);
      machine.fuel.burnElements(length);
      Object copy =
          java.lang.reflect.Array.newInstance(receiver.getClass().getComponentType(), length);
      System.arraycopy(receiver, 0, copy, 0, length);
      return copy;
    }
    return machine.library.callOn(receiver, owner, name, arguments, types);
  }

  /** The one method of this name that can take these values; null if none can. */
  ClassOutline.@Nullable Signature find(RuntimeClass type, String name, List<Object> arguments) {
    ClassOutline.Signature found = null;
    boolean isInherited = !name.equals(MemberId.CONSTRUCTOR);
    for (RuntimeClass at = type; at != null; at = isInherited ? at.parent : null) {
      machine.fuel.burnElements(at.outline.members().size());
      for (ClassOutline.Signature member : at.outline.named(name)) {
        if (member.kind() == Body.Kind.INITIALISER || !takes(member, arguments)) {
          continue;
        }
        if (found == null) {
          found = member;
        } else if (!found.parameters().equals(member.parameters())
            && !found.id().equals(implementation(type, member.id()))) {
          throw new Unknown("the overloads of " + name);
        }
      }
    }
    return found;
  }

  private boolean takes(ClassOutline.Signature member, List<Object> arguments) {
    List<Type> parameters = member.parameters();
    return parameters.size() == arguments.size()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> machine.types.mayPass(arguments.get(i), parameters.get(i)));
  }
}
