package dev.zonelens.linker;

import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.MUL;
import static org.objectweb.asm.commons.GeneratorAdapter.NE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out the {@code equals} and {@code hashCode} that javac leaves to the JVM. */
final class RecordMethods {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final Type record;
  private final List<Handle> components;
  private final GeneratorAdapter code;

  private RecordMethods(ClassNode host, MethodNode method, InvokeDynamicInsnNode call) {
    this.record = Type.getObjectType(host.name);
    // The first two arguments are the class and the names of its components.
    this.components = Arrays.stream(call.bsmArgs).skip(2).map(Handle.class::cast).toList();
    method.instructions.clear();
    method.localVariables = null;
    this.code = new GeneratorAdapter(method, method.access, method.name, method.desc);
  }

  static void link(ClassNode host) {
    for (MethodNode method : host.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode call
            && call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
          if (call.name.equals("hashCode")) {
            new RecordMethods(host, method, call).writeHashCode();
          } else if (call.name.equals("equals")) {
            new RecordMethods(host, method, call).writeEquals();
          }
        }
      }
    }
  }

  /** The JDK's own formula, so that hash tables keep their order. */
  private void writeHashCode() {
    code.push(0);
    for (Handle component : components) {
      Type type = typeOf(component);
      code.push(31);
      code.math(MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(record, component.getName(), type);
      code.invokeStatic(
          Conversions.isPrimitive(type) ? Conversions.boxOf(type) : OBJECTS,
          method("hashCode", Type.INT_TYPE, Conversions.isPrimitive(type) ? type : OBJECT));
      code.math(ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private void writeEquals() {
    Label same = new Label();
    Label different = new Label();
    code.loadThis();
    code.loadArg(0);
    code.ifCmp(OBJECT, EQ, same);
    code.loadArg(0);
    code.instanceOf(record);
    code.ifZCmp(EQ, different);
    components.stream()
        .sorted(Comparator.comparing(component -> !Conversions.isPrimitive(typeOf(component))))
        .forEach(component -> compare(component, different));
    answer(same, true);
    answer(different, false);
  }

  private void compare(Handle component, Label different) {
    Type type = typeOf(component);
    code.loadThis();
    code.getField(record, component.getName(), type);
    code.loadArg(0);
    code.checkCast(record);
    code.getField(record, component.getName(), type);
    if (!Conversions.isPrimitive(type)) {
      code.invokeStatic(OBJECTS, method("equals", Type.BOOLEAN_TYPE, OBJECT, OBJECT));
      code.ifZCmp(EQ, different);
    } else {
      code.invokeStatic(Conversions.boxOf(type), method("compare", Type.INT_TYPE, type, type));
      code.ifZCmp(NE, different);
    }
  }

  private void answer(Label label, boolean value) {
    code.mark(label);
    code.visitFrame(F_NEW, 0, new Object[0], 0, new Object[0]);
    code.push(value);
    code.returnValue();
  }

  private static Type typeOf(Handle component) {
    return Type.getType(component.getDesc());
  }

  private static Method method(String name, Type result, Type... parameters) {
    return new Method(name, result, parameters);
  }
}
