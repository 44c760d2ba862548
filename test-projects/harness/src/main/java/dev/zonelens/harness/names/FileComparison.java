package dev.zonelens.harness.names;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.names.NameOracle.Declaration;
import dev.zonelens.harness.names.Tally.Kind;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Node;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Pairs the expressions of one file with javac's by their spans, and compares each pair. */
final class FileComparison {
  private final Path path;
  private final LineMap lines;
  private final TypedFile file;
  private final Map<Element, Declaration> declarations;
  private final Function<MemberId, @Nullable Declaration> members;
  private final Tally tally;
  private final Map<Span, Tree> expressions = new HashMap<>();

  FileComparison(
      Path path,
      LineMap lines,
      TypedFile file,
      Map<Element, Declaration> declarations,
      Function<MemberId, @Nullable Declaration> members,
      Tally tally) {
    this.path = path;
    this.lines = lines;
    this.file = file;
    this.declarations = declarations;
    this.members = members;
    this.tally = tally;
    TypedFile.forEach(
        file.unit(),
        tree -> {
          if (tree instanceof ExpressionTree && file.isWritten(tree)) {
            expressions.putIfAbsent(file.span(tree), tree);
          }
        });
  }

  /** Compares a member that starts at an offset. */
  void compare(Routine routine, int start) {
    // The parts of the name in "a.b::c" all have its whole span, and only the last is all of it.
    Set<Node> parts = Collections.newSetFromMap(new IdentityHashMap<>());
    routine
        .body()
        .walk(
            node -> {
              if (node instanceof Expr.Variable || node instanceof Expr.Length) {
                node.children().stream()
                    .filter(part -> part.span().equals(node.span()))
                    .forEach(part -> part.walk(parts::add));
              }
              Tree tree = parts.contains(node) ? null : expressions.get(node.span().shift(start));
              // These two may be supplied by the lowering, with the span of what needs them.
              if (node instanceof Expr expr
                  && tree != null
                  && !(node instanceof Expr.This || node instanceof Expr.ArrayOf)) {
                compare(expr, tree, start);
              }
            });
  }

  private void compare(Expr expr, Tree tree, int start) {
    Element element = file.element(tree);
    if (expr instanceof Expr.Invocation call) {
      boolean isWritten =
          call instanceof Expr.NewObject
              ? tree instanceof NewClassTree
              : tree instanceof MethodInvocationTree;
      if (!isWritten || call.callee().dispatch() == Callee.Dispatch.INITIALISER) {
        return;
      }
      tally.countCall();
      // javac makes a constructor for an anonymous class, and hides the choice inside it.
      if (element instanceof ExecutableElement method
          && !(tree instanceof NewClassTree creation && creation.getClassBody() != null)) {
        compareCallee(call.callee(), method, tree);
      }
    } else if (tree instanceof MemberReferenceTree) {
      return;
    } else if (expr instanceof Expr.LocalVariable variable) {
      Declaration declared = declarations.get(element);
      Span own = variable.local().span().shift(start);
      boolean agrees =
          element instanceof VariableElement
              && !element.getKind().isField()
              && (declared == null || contains(declared.span(), own) || isComponent(element));
      record(Kind.LOCAL, agrees, tree, own, String.valueOf(declared));
    } else if (expr instanceof Expr.FieldAccess access) {
      FieldId id = access.field().id();
      boolean agrees =
          element != null && element.getKind().isField() && is(id.owner(), around(element));
      record(Kind.FIELD, agrees, tree, id, describe(element));
    } else if (expr instanceof Expr.Constant constant
        && element instanceof VariableElement variable) {
      Object value = variable.getConstantValue();
      record(
          Kind.CONSTANT,
          Objects.equals(value, constant.value()),
          tree,
          String.valueOf(constant.value()),
          String.valueOf(value));
    }
    compareType(expr, tree);
  }

  /** A compact constructor's parameters are declared by the record's header. */
  private static boolean isComponent(Element parameter) {
    Element method = around(parameter);
    return method.getKind() == ElementKind.CONSTRUCTOR
        && around(method).getKind() == ElementKind.RECORD;
  }

  private void compareCallee(Callee callee, ExecutableElement method, Tree tree) {
    MemberId id = callee.method();
    boolean isExact =
        callee.dispatch() != Callee.Dispatch.UNRESOLVED
            && callee.dispatch() != Callee.Dispatch.UNSEEN
            && callee.owner() != null;
    if (!isExact && id == null) {
      return;
    }
    boolean agrees =
        (callee.dispatch() == Callee.Dispatch.STATIC)
                == method.getModifiers().contains(Modifier.STATIC)
            && callee.parameters().size() == method.getParameters().size();
    for (int i = 0; agrees && i < callee.parameters().size(); i++) {
      agrees = is(callee.parameters().get(i), method.getParameters().get(i).asType());
    }
    if (id != null) {
      Declaration own = members.apply(id);
      Declaration declared = declarations.get(method);
      agrees &=
          is(id.owner(), around(method))
              && ((own == null || declared == null)
                  ? Objects.equals(own, declared)
                  : (own.file().equals(declared.file())
                      && own.span().end() == declared.span().end()));
    } else if (!callee.library().isEmpty()) {
      agrees &= callee.library().contains(around(method).toString());
    }
    record(Kind.CALLEE, agrees, tree, id != null ? id : callee, describe(method));
  }

  private void compareType(Expr expr, Tree tree) {
    TypeMirror type = file.type(tree);
    // A choice among references takes the type of its target, and javac takes a result that uses
    // a pattern's binding for a reference.
    boolean isPoly =
        (expr instanceof Expr.Conditional || expr instanceof Expr.SwitchValue)
            && type != null
            && (!type.getKind().isPrimitive() || hasPattern(expr));
    if (type != null && expr.type() != Type.Special.UNKNOWN && !isPoly) {
      record(Kind.TYPE, is(expr.type(), type), tree, expr.type(), type);
    }
  }

  private static boolean hasPattern(Node node) {
    return node instanceof Expr.InstanceOf
        || node.children().stream().anyMatch(FileComparison::hasPattern);
  }

  private boolean is(Type ours, TypeMirror generic) {
    if (ours instanceof Type.Primitive primitive) {
      return generic.getKind().name().equals(primitive.name());
    } else if (ours instanceof Type.Special) {
      return ours == Type.Special.UNKNOWN || generic.getKind() == TypeKind.NULL;
    }
    TypeMirror type = file.types().erasure(generic);
    if (ours instanceof Type.Array array) {
      return type instanceof ArrayType other && is(array.element(), other.getComponentType());
    } else if (ours instanceof Type.Box box) {
      return type instanceof DeclaredType declared
          && (box.primitive() == Type.Primitive.VOID
              ? type.toString().equals("java.lang.Void")
              : declared
                  .asElement()
                  .equals(
                      file.types()
                          .boxedClass(
                              file.types()
                                  .getPrimitiveType(TypeKind.valueOf(box.primitive().name())))));
    }
    return type instanceof DeclaredType declared
        && is(((Type.Named) ours).id(), declared.asElement());
  }

  private static boolean is(ClassId id, Element element) {
    if (!(element instanceof TypeElement type)) {
      return false;
    } else if (id.isLocal()) {
      String name = id.simpleName().replaceFirst("#.*", "");
      return type.getSimpleName().isEmpty() || type.getSimpleName().contentEquals(name);
    }
    return type.getQualifiedName().contentEquals(id.qualifiedName());
  }

  private static boolean contains(Span outer, Span inner) {
    return outer.start() <= inner.start() && inner.end() <= outer.end();
  }

  private static String describe(@Nullable Element element) {
    return element == null ? "none" : around(element) + "." + element;
  }

  private void record(Kind kind, boolean agrees, Tree tree, Object ours, Object javacs) {
    Span span = file.span(tree);
    tally.compare(
        kind,
        agrees,
        () -> "%s:%d: %.80s".formatted(path, lines.line(span.start()), span.in(lines.text())),
        ours,
        javacs);
  }

  private static Element around(Element element) {
    return Objects.requireNonNull(element.getEnclosingElement());
  }
}
