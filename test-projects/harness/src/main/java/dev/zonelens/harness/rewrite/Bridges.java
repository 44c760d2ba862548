package dev.zonelens.harness.rewrite;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.Activation;
import dev.zonelens.harness.probe.Refusals;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Routes JDK calls through generated static methods, which can catch what an expression throws. The
 * real method thus decides whether a check fails, and no table here repeats the analysis's own.
 */
final class Bridges {
  private static final String METHOD =
      "static %s %s %s(int id, "
          + Activation.class.getName()
          + " activation%s)%s { try { %s%s; Probes.passed(id, activation); %s }"
          + " catch (RuntimeException e) { Probes.threw(id, activation, e); throw e; } }\n";

  private final TypedFile file;
  private final String className;
  private final Map<List<Element>, String> names = new HashMap<>();
  private final StringBuilder methods = new StringBuilder();

  Bridges(TypedFile file, Subject subject) {
    this.file = file;
    className = subject.path().replaceAll(".*/|\\.java$", "") + Refusals.BRIDGE;
  }

  /** The class that holds the methods, to go at the end of the file. */
  String declaration() {
    return names.isEmpty() ? "" : "\nfinal class " + className + " {\n" + methods + "}\n";
  }

  /** Null if no other class can make this call, as with {@code super.get(i)}. */
  @Nullable Rewrite reroute(Invocation call, String probe) {
    Tree receiver = call.receiver(file);
    TypeElement owner = owner(call, receiver);
    if (!isPublicInJdk(owner)
        || !isPublicInJdk(call.callee())
        || !isMovable(call, receiver, owner)) {
      return null;
    }
    String name = names.computeIfAbsent(List.of(owner, call.callee()), key -> declare(owner, call));
    List<Span> operands =
        Stream.concat(Stream.ofNullable(receiver), call.arguments().stream())
            .map(file::span)
            .toList();
    String open = className + "." + typeArguments(call.tree()) + name + "(" + probe;
    open += receiver == null && !call.isStatic() && !call.isConstructor() ? ", this" : "";
    open += operands.isEmpty() ? "" : ", ";
    // As an operand of '?:', a generic method's result would not be unboxed as the original was.
    TypeKind unboxed = file.primitive(call.tree());
    boolean casts =
        unboxed.isPrimitive()
            && call.callee().getReturnType().getKind() == TypeKind.TYPEVAR
            && !Nesting.mayBeStatement(Nesting.parent(call.path()));
    String cast =
        casts ? "((" + file.types().boxedClass(file.types().getPrimitiveType(unboxed)) + ") " : "";
    return Rewrite.listing(file.span(call.tree()), cast + open, operands, casts ? "))" : ")");
  }

  /** The class that declares the callee, unless that is hidden, as StringBuilder's parent is. */
  private TypeElement owner(Invocation call, @Nullable Tree receiver) {
    TypeElement declarer =
        (TypeElement) Objects.requireNonNull(call.callee().getEnclosingElement());
    return receiver != null
            && !declarer.getModifiers().contains(Modifier.PUBLIC)
            && file.types().asElement(file.types().erasure(file.type(receiver)))
                instanceof TypeElement visible
        ? visible
        : declarer;
  }

  private boolean isPublicInJdk(Element element) {
    ModuleElement module = file.elements().getModuleOf(element);
    return element.getModifiers().contains(Modifier.PUBLIC)
        && module != null
        && !module.isUnnamed();
  }

  private boolean isMovable(Invocation call, @Nullable Tree receiver, TypeElement owner) {
    if (call.isConstructor()) {
      return call.tree() instanceof NewClassTree creation && creation.getClassBody() == null;
    } else if (call.isStatic()) {
      return receiver == null;
    } else if (call.qualifier() != null) {
      return receiver != null;
    }
    Types types = file.types();
    return file.element(Nesting.innermost(call.path(), ClassTree.class)) instanceof TypeElement self
        && types.isSubtype(types.erasure(self.asType()), types.erasure(owner.asType()));
  }

  private static String typeArguments(Tree call) {
    return call instanceof NewClassTree creation
            && creation.getIdentifier() instanceof ParameterizedTypeTree type
        ? list("<", type.getTypeArguments().stream(), ">")
        : "";
  }

  private String declare(TypeElement owner, Invocation call) {
    ExecutableElement callee = call.callee();
    List<String> parameters = new ArrayList<>();
    List<String> arguments = new ArrayList<>();
    String target =
        call.isStatic() ? owner + "." + callee.getSimpleName() : "new " + owner.asType();
    if (!call.isStatic() && !call.isConstructor()) {
      parameters.add(owner.asType() + " receiver");
      target = "receiver." + callee.getSimpleName();
    }
    for (VariableElement parameter : callee.getParameters()) {
      boolean isSpread =
          callee.isVarArgs() && arguments.size() == callee.getParameters().size() - 1;
      String type = parameter.asType().toString().replace("...", "[]");
      arguments.add("p" + arguments.size());
      parameters.add(
          (isSpread ? type.replaceAll("\\[]$", "...") : type) + " p" + (arguments.size() - 1));
    }
    Stream<TypeParameterElement> variables =
        Stream.concat(
            call.isStatic() ? Stream.of() : owner.getTypeParameters().stream(),
            callee.getTypeParameters().stream());
    TypeMirror result = call.isConstructor() ? owner.asType() : callee.getReturnType();
    boolean isVoid = result.getKind() == TypeKind.VOID;
    String name = "call" + names.size();
    methods.append(
        METHOD.formatted(
            list("<", variables.map(Bridges::declared), ">"),
            result,
            name,
            list(", ", parameters.stream(), ""),
            list(" throws ", callee.getThrownTypes().stream(), ""),
            isVoid ? "" : result + " result = ",
            target + "(" + String.join(", ", arguments) + ")",
            isVoid ? "" : "return result;"));
    return name;
  }

  private static String declared(TypeParameterElement variable) {
    return variable.getBounds().stream()
        .map(Object::toString)
        .collect(Collectors.joining(" & ", variable + " extends ", ""));
  }

  /** Items with commas between them; nothing at all if there are none. */
  private static String list(String before, Stream<?> items, String after) {
    String joined = items.map(Object::toString).collect(Collectors.joining(", "));
    return joined.isEmpty() ? "" : before + joined + after;
  }
}
