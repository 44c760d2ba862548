package dev.zonelens.example.run;

import dev.zonelens.example.jdk.Library;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Sizes;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import java.lang.reflect.Array;

/** Loads and stores. */
final class Variables {
  /** A variable whose operands are evaluated. It is checked only when it is used (JLS 15.26.1). */
  interface Cell {
    Object load();

    /** Gives the value as it was stored. */
    Object store(Object value);
  }

  private final Machine machine;
  private final Frame frame;
  private final Expressions expressions;

  Variables(Machine machine, Frame frame, Expressions expressions) {
    this.machine = machine;
    this.frame = frame;
    this.expressions = expressions;
  }

  Cell locate(Expr.Variable variable) {
    if (variable instanceof Expr.LocalVariable local) {
      return new LocalCell(local.local());
    } else if (variable instanceof Expr.ElementAccess access) {
      Object array = expressions.value(access.array());
      return new ElementCell(access, array, Primitives.asInt(expressions.value(access.index())));
    } else if (variable instanceof Expr.FieldAccess access) {
      return field(access);
    }
    return byName((Expr.Unresolved) variable);
  }

  private Cell field(Expr.FieldAccess access) {
    Expr qualifier = access.owner();
    Object owner = qualifier == null ? Special.NULL : expressions.value(qualifier);
    ClassId declaring = access.field().id().owner();
    if (access.field().isStatic() && declaring.packageName().startsWith("java.")) {
      return new Fixed(Library.staticField(declaring.qualifiedName(), access.field().name()));
    }
    return new FieldCell(access, owner, machine.classes.slot(access.field()));
  }

  /** A field of a value whose static type is generic. */
  private Cell byName(Expr.Unresolved name) {
    Expr qualifier = name.owner();
    Object owner =
        qualifier == null
            ? Special.OPAQUE
            : machine.dereference(expressions.value(qualifier), frame, name);
    if (owner instanceof Instance instance) {
      return new FieldCell(name, owner, instance.type.slot(name.name()));
    } else if (owner.getClass().isArray()) {
      return new Fixed(Sizes.of(owner));
    }
    throw new Unknown("the name " + name.name());
  }

  /** Stores into an array, within its bounds. */
  static Object put(Object array, int index, Object value) {
    Class<?> storage = array.getClass().getComponentType();
    Type.Primitive primitive = Primitives.ofClass(storage);
    Object stored =
        primitive == null || value == Special.NULL ? value : Primitives.cast(value, primitive);
    boolean fits =
        stored == Special.NULL
            ? !storage.isPrimitive()
            : primitive != null || storage.isInstance(stored);
    if (!fits) {
      throw new Unknown("a store that may not fit its array");
    }
    Array.set(array, index, Special.toHost(stored));
    return stored;
  }

  private record Fixed(Object value) implements Cell {
    @Override
    public Object load() {
      return value;
    }

    @Override
    public Object store(Object other) {
      throw new Unknown("a store into a constant");
    }
  }

  private final class LocalCell implements Cell {
    private final Local local;

    LocalCell(Local local) {
      this.local = local;
    }

    @Override
    public Object load() {
      return frame.get(local);
    }

    @Override
    public Object store(Object value) {
      frame.set(local, value);
      return load();
    }
  }

  private final class FieldCell implements Cell {
    private final Expr access;
    private final Object owner;
    private final RuntimeClass.Slot slot;

    FieldCell(Expr access, Object owner, RuntimeClass.Slot slot) {
      this.access = access;
      this.owner = owner;
      this.slot = slot;
    }

    private Object[] values() {
      if (slot.field().isStatic()) {
        return machine.classes.holding(slot);
      } else if (machine.dereference(owner, frame, access) instanceof Instance instance
          && slot.index() < instance.fields.length) {
        return instance.fields;
      }
      throw new Unknown("the field " + slot.field().name());
    }

    @Override
    public Object load() {
      return values()[slot.index()];
    }

    @Override
    public Object store(Object value) {
      Object stored = Primitives.convert(value, slot.field().type());
      values()[slot.index()] = stored;
      if (slot.field().isStatic()) {
        machine.classes.noteStaticStore();
      }
      return stored;
    }
  }

  private final class ElementCell implements Cell {
    private final Expr.ElementAccess access;
    private final Object array;
    private final int index;

    ElementCell(Expr.ElementAccess access, Object array, int index) {
      this.access = access;
      this.array = array;
      this.index = index;
    }

    private void check() {
      if (!machine.dereference(array, frame, access).getClass().isArray()) {
        throw new Unknown("a value that is not an array");
      }
      int length = Array.getLength(array);
      if (index < 0 || index >= length) {
        throw machine.fail(
            frame,
            access,
            ArrayIndexOutOfBoundsException.class,
            "Index " + index + " out of bounds for length " + length);
      }
    }

    @Override
    public Object load() {
      check();
      return array instanceof int[] ints
          ? (Object) ints[index]
          : Special.orNull(Array.get(array, index));
    }

    @Override
    public Object store(Object value) {
      check();
      return put(array, index, value);
    }
  }
}
