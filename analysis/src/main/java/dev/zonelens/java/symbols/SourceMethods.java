package dev.zonelens.java.symbols;

import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.List;

/** The signatures of a source class's methods, the implicit ones of enums and records included. */
final class SourceMethods {
  private SourceMethods() {}

  static List<MethodSymbol> declaredIn(SourceClass owner, String name) {
    List<MethodSymbol> found = new ArrayList<>();
    for (MethodDeclaration method : owner.methodsNamed(name)) {
      found.add(signature(owner, method));
    }
    if (owner.declaration() instanceof EnumDeclaration) {
      if (name.equals("values")) {
        found.add(implicit(owner, true, List.of(), owner.type().withDimensions(1)));
      } else if (name.equals("valueOf")) {
        JavaType string = owner.scope().file().symbols().jdk().typeOf(String.class);
        found.add(implicit(owner, true, List.of(string), owner.type()));
      }
    } else if (owner.declaration() instanceof RecordDeclaration) {
      FieldSymbol component = owner.declaredField(name);
      if (component != null && !component.traits().isStatic()) {
        found.add(implicit(owner, false, List.of(), component.type()));
      }
    }
    return found;
  }

  private static MethodSymbol signature(SourceClass owner, MethodDeclaration method) {
    Scope scope = owner.scope().withTypeParameters(method.getTypeParameters());
    List<JavaType> parameters = new ArrayList<>();
    boolean isVarArgs = false;
    for (Parameter parameter : method.getParameters()) {
      boolean generic =
          parameter.getType().getElementType() instanceof ClassOrInterfaceType named
              && named.getTypeArguments().isPresent();
      parameters.add(generic ? JavaType.UNKNOWN : scope.resolve(parameter));
      isVarArgs = parameter.isVarArgs();
    }
    return new MethodSymbol(
        owner,
        SourceClass.accessOf(method, owner),
        method.isStatic(),
        isVarArgs,
        parameters,
        scope.resolve(method.getType()));
  }

  private static MethodSymbol implicit(
      SourceClass owner, boolean isStatic, List<JavaType> parameters, JavaType result) {
    return new MethodSymbol(owner, Access.PUBLIC, isStatic, false, parameters, result);
  }
}
