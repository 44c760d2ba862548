package dev.zonelens.java.symbols;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/** The types in a class file's signature or descriptor (JVMS 4.7.9.1). */
final class Signature extends SignatureVisitor {
  /** The type variables that it declares. */
  final List<Generics.Variable> variables = new ArrayList<>();

  /** The supertypes of a class, or the parameters of a method. */
  final List<JavaType> inputs = new ArrayList<>();

  /** The result of a method, or the type of a field. */
  JavaType result = JavaType.UNKNOWN;

  private final Function<String, @Nullable ClassSymbol> classes;

  private final boolean isMethod;

  private Signature(String text, Function<String, @Nullable ClassSymbol> classes) {
    super(Opcodes.ASM9);
    this.isMethod = text.contains("(");
    this.classes = classes;
  }

  /** Reads that of a class or a method. */
  static Signature of(String text, Function<String, @Nullable ClassSymbol> classes) {
    Signature signature = new Signature(text, classes);
    if (!text.isEmpty()) {
      new SignatureReader(text).accept(signature);
    }
    return signature;
  }

  static JavaType ofField(String text, Function<String, @Nullable ClassSymbol> classes) {
    Signature signature = new Signature(text, classes);
    new SignatureReader(text).acceptType(signature.visitReturnType());
    return signature.result;
  }

  @Override
  public void visitFormalTypeParameter(String name) {
    variables.add(new Generics.Variable(name, false));
  }

  @Override
  public SignatureVisitor visitClassBound() {
    int last = variables.size() - 1;
    return new OneType(
        bound -> {
          if (!bound.is("java.lang.Object")) {
            variables.set(last, new Generics.Variable(variables.get(last).name(), true));
          }
        });
  }

  @Override
  public SignatureVisitor visitInterfaceBound() {
    return visitClassBound();
  }

  @Override
  public SignatureVisitor visitSuperclass() {
    return new OneType(inputs::add);
  }

  @Override
  public SignatureVisitor visitInterface() {
    return new OneType(inputs::add);
  }

  @Override
  public SignatureVisitor visitParameterType() {
    return new OneType(inputs::add);
  }

  @Override
  public SignatureVisitor visitReturnType() {
    return new OneType(type -> result = type);
  }

  @Override
  public SignatureVisitor visitExceptionType() {
    return new SignatureVisitor(Opcodes.ASM9) {};
  }

  private final class OneType extends SignatureVisitor {
    private final Consumer<JavaType> done;
    private final List<JavaType> arguments = new ArrayList<>();
    private final BitSet wildcards = new BitSet();
    private String name = "";

    OneType(Consumer<JavaType> done) {
      super(Opcodes.ASM9);
      this.done = done;
    }

    @Override
    public void visitBaseType(char descriptor) {
      String keyword = Type.getType(String.valueOf(descriptor)).getClassName();
      done.accept(JavaType.Primitive.valueOf(keyword.toUpperCase(Locale.ROOT)));
    }

    @Override
    public void visitTypeVariable(String variable) {
      boolean isOfMethod = variables.stream().anyMatch(own -> own.name().equals(variable));
      done.accept(Generics.variable(isOfMethod && isMethod ? "of a method" : variable));
    }

    @Override
    public SignatureVisitor visitArrayType() {
      return new OneType(element -> done.accept(element.withDimensions(1)));
    }

    @Override
    public void visitClassType(String outermost) {
      name = outermost;
    }

    @Override
    public void visitInnerClassType(String inner) {
      name += '$' + inner;
      arguments.clear();
      wildcards.clear();
    }

    @Override
    public void visitTypeArgument() {
      arguments.add(JavaType.UNKNOWN);
    }

    @Override
    public SignatureVisitor visitTypeArgument(char wildcard) {
      wildcards.set(arguments.size(), wildcard == EXTENDS);
      return new OneType(type -> arguments.add(wildcard == SUPER ? JavaType.UNKNOWN : type));
    }

    @Override
    public void visitEnd() {
      ClassSymbol symbol = classes.apply(name);
      done.accept(symbol == null ? JavaType.UNKNOWN : Generics.apply(symbol, arguments, wildcards));
    }
  }
}
