package dev.zonelens.java.lower;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.Name;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Names;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.symbols.VariableSymbol;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file's imports say of classes that were not found. */
final class Imports {
  private Imports() {}

  /** The qualified name of the absent class whose static method a call surely means, if any. */
  static @Nullable String absentOwnerOf(MethodCallExpr call, Cursor at) {
    String method = call.getNameAsString();
    Expression target = call.getScope().orElse(null);
    if (target == null) {
      return staticallyImported(method, at);
    }
    List<String> names = Names.of(target);
    VariableSymbol variable =
        names.isEmpty() ? VariableSymbol.AMBIGUOUS : at.scope.variable(names.get(0));
    if ((variable != null && variable != VariableSymbol.UNSEEN)
        || at.scope.type(names.get(0)) instanceof JavaType.Declared) {
      return null;
    } else if (names.size() > 1) {
      return at.scope.type(names.get(0)) == null && at.scope.qualifiedType(names) == null
          ? String.join(".", names)
          : null;
    }
    return only(
        importsOf(at)
            .filter(i -> !i.isStatic() && brings(i, names.get(0)))
            .map(ImportDeclaration::getNameAsString));
  }

  private static @Nullable String staticallyImported(String method, Cursor at) {
    for (SourceClass c = at.owner(); c != null; c = c.outerScope().enclosingClass()) {
      if (!c.methods(method).isComplete()) {
        return null;
      }
    }
    if (!at.scope.methods(method).candidates().isEmpty()) {
      return null;
    }
    return only(
        importsOf(at)
            .filter(i -> i.isStatic() && (i.isAsterisk() || brings(i, method)))
            .filter(
                i ->
                    !i.isAsterisk()
                        || importsOf(at)
                            .noneMatch(single -> single.isStatic() && brings(single, method)))
            .map(
                i ->
                    i.isAsterisk()
                        ? i.getNameAsString()
                        : i.getName().getQualifier().map(Name::asString).orElse("")));
  }

  private static boolean brings(ImportDeclaration declaration, String name) {
    return !declaration.isAsterisk() && declaration.getName().getIdentifier().equals(name);
  }

  private static Stream<ImportDeclaration> importsOf(Cursor at) {
    SourceClass top = at.owner();
    for (SourceClass c = top; c != null; c = c.outerScope().enclosingClass()) {
      top = c;
    }
    return Optional.ofNullable(top.declaration()).flatMap(Node::findCompilationUnit).stream()
        .flatMap(unit -> unit.getImports().stream());
  }

  private static @Nullable String only(Stream<String> names) {
    List<String> distinct = names.distinct().toList();
    return distinct.size() == 1 ? distinct.get(0) : null;
  }
}
