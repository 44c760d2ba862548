package dev.zonelens.linker;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda and method reference a class, which holds what it captures. That class calls a
 * new static method of the host, since only the host may reach the code itself.
 */
final class Lambdas {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String FACTORY = "of";

  private final ClassNode host;
  private final InvokeDynamicInsnNode site;
  private final ClassNode lambda = new ClassNode();
  private final Type self;
  private final Type[] captured;

  /** The interface's method, with erased types. */
  private final Method implemented;

  private final Method bridge;

  private Lambdas(ClassNode host, InvokeDynamicInsnNode site, int number) {
    this.host = host;
    this.site = site;
    this.self = Type.getObjectType(host.name + "$$Lambda" + number);
    this.captured = Type.getArgumentTypes(site.desc);
    this.implemented = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
    this.bridge =
        new Method(
            "bridge$" + number,
            implemented.getReturnType(),
            Stream.concat(Arrays.stream(captured), Arrays.stream(implemented.getArgumentTypes()))
                .toArray(Type[]::new));
  }

  /** Changes the host, and returns the new classes. Serialisable lambdas stay as they are. */
  static List<ClassNode> link(ClassNode host) {
    List<ClassNode> classes = new ArrayList<>();
    for (MethodNode method : List.copyOf(host.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
            && site.bsm.getName().equals("metafactory")) {
          ClassNode lambda = new Lambdas(host, site, classes.size()).write();
          method.instructions.set(
              site, new MethodInsnNode(INVOKESTATIC, lambda.name, FACTORY, site.desc));
          classes.add(lambda);
        }
      }
    }
    return classes;
  }

  private ClassNode write() {
    lambda.visit(
        host.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    writeFactory(writeConstructor());
    writeImplementation();
    writeBridge();
    return lambda;
  }

  private Method writeConstructor() {
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter code = add(lambda, ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      lambda.visitField(ACC_PRIVATE | ACC_FINAL, "v" + i, captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "v" + i, captured[i]);
    }
    code.returnValue();
    return constructor;
  }

  private void writeFactory(Method constructor) {
    GeneratorAdapter code = add(lambda, ACC_STATIC, new Method(FACTORY, site.desc));
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    code.returnValue();
  }

  private void writeImplementation() {
    GeneratorAdapter code = add(lambda, ACC_PUBLIC, implemented);
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "v" + i, captured[i]);
    }
    code.loadArgs();
    code.visitMethodInsn(
        INVOKESTATIC, host.name, bridge.getName(), bridge.getDescriptor(), isInInterface());
    code.returnValue();
  }

  private void writeBridge() {
    Handle target = (Handle) site.bsmArgs[1];
    Type instantiated = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(target.getOwner());
    boolean creates = target.getTag() == H_NEWINVOKESPECIAL;
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    GeneratorAdapter code =
        add(host, ACC_STATIC | ACC_SYNTHETIC | (isInInterface() ? ACC_PUBLIC : 0), bridge);
    if (creates) {
      code.newInstance(owner);
      code.dup();
    } else if (target.getTag() != H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < wanted.size(); i++) {
      code.loadArg(i);
      if (i >= captured.length) {
        Type given = instantiated.getArgumentTypes()[i - captured.length];
        Conversions.convert(code, bridge.getArgumentTypes()[i], given);
        Conversions.convert(code, given, wanted.get(i));
      }
    }
    code.visitMethodInsn(
        opcodeOf(target),
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    Conversions.convert(
        code, creates ? owner : Type.getReturnType(target.getDesc()), bridge.getReturnType());
    code.returnValue();
  }

  private boolean isInInterface() {
    return (host.access & ACC_INTERFACE) != 0;
  }

  private static int opcodeOf(Handle target) {
    return switch (target.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
      case H_INVOKEINTERFACE -> INVOKEINTERFACE;
      default -> INVOKESPECIAL;
    };
  }

  private static GeneratorAdapter add(ClassNode owner, int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, owner);
  }
}
