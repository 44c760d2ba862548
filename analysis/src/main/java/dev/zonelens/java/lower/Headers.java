package dev.zonelens.java.lower;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.RecordDeclaration;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.nodeTypes.NodeWithThrownExceptions;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.WildcardType;
import dev.zonelens.ir.tree.Ancestry;
import dev.zonelens.ir.tree.Header;
import dev.zonelens.ir.tree.Header.Generic;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.SourceClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates what a caller sees of a method or a class. */
public final class Headers {
  private static final Set<String> ABOVE_STRING =
      Set.of(
          "java.lang.Object",
          "java.lang.Comparable",
          "java.lang.CharSequence",
          "java.io.Serializable");
  private static final Generic UNKNOWN = new Generic(Type.Special.UNKNOWN, List.of(), false);

  private final Scope scope;
  private final List<TypeParameter> variables = new ArrayList<>();

  private Headers(SourceClass owner, List<TypeParameter> own) {
    this.scope = owner.scope().withTypeParameters(own);
    variables.addAll(own);
    if (owner.declaration() instanceof NodeWithTypeParameters<?> generic) {
      variables.addAll(generic.getTypeParameters());
    }
  }

  /**
   * The header of a method or a constructor.
   *
   * @param member null for a constructor that the compiler supplies
   */
  public static Header of(@Nullable BodyDeclaration<?> member, SourceClass owner) {
    List<Parameter> parameters =
        owner.declaration() instanceof RecordDeclaration record
            ? record.getParameters()
            : List.of();
    List<TypeParameter> own = List.of();
    if (member instanceof CallableDeclaration<?> callable) {
      parameters = callable.getParameters();
      own = callable.getTypeParameters();
    }
    Headers headers = new Headers(owner, own);
    List<Type> thrown =
        member instanceof NodeWithThrownExceptions<?> throwing
            ? throwing.getThrownExceptions().stream()
                .map(type -> Types.of(headers.scope.resolve(type)))
                .toList()
            : List.of();
    return new Header(
        member == null || owner.isInterface() || isPublic(member),
        member instanceof MethodDeclaration method && method.getBody().isEmpty(),
        parameters.stream().map(headers::parameter).toList(),
        thrown);
  }

  public static Ancestry ancestry(SourceClass symbol) {
    boolean isPublic = true;
    for (SourceClass at = symbol; at != null; at = at.outerScope().enclosingClass()) {
      isPublic &= isPublic(at.declaration());
    }
    return new Ancestry(
        symbol.ancestors().stream().map(ClassSymbol::id).toList(),
        symbol.hasKnownAncestors(),
        isPublic);
  }

  private static boolean isPublic(@Nullable BodyDeclaration<?> declaration) {
    return declaration instanceof NodeWithModifiers<?> modified
        && modified.hasModifier(Modifier.Keyword.PUBLIC);
  }

  private Generic parameter(Parameter parameter) {
    Generic type = generic(parameter.getType(), true);
    return parameter.isVarArgs() ? arrayOf(type) : type;
  }

  private static Generic arrayOf(Generic element) {
    return new Generic(new Type.Array(element.type()), List.of(element), false);
  }

  /** A bound may name its own variable, so the variables inside one are not followed. */
  private Generic generic(com.github.javaparser.ast.type.Type written, boolean followsBounds) {
    if (written instanceof ArrayType array) {
      return arrayOf(generic(array.getComponentType(), followsBounds));
    } else if (written instanceof WildcardType wildcard) {
      return wildcard
          .getExtendedType()
          .or(wildcard::getSuperType)
          .map(bound -> generic(bound, followsBounds))
          .orElse(Generic.FREE);
    } else if (!written.isClassOrInterfaceType()) {
      return new Generic(Types.of(scope.resolve(written)), List.of(), false);
    }
    ClassOrInterfaceType named = written.asClassOrInterfaceType();
    for (TypeParameter variable : variables) {
      if (named.getScope().isEmpty() && variable.getName().equals(named.getName())) {
        return followsBounds ? bounded(variable) : UNKNOWN;
      }
    }
    List<Generic> arguments =
        named.getTypeArguments().stream()
            .flatMap(List::stream)
            .map(argument -> generic(argument, followsBounds))
            .toList();
    return new Generic(Types.of(scope.resolve(named)), arguments, false);
  }

  private Generic bounded(TypeParameter variable) {
    List<Generic> bounds =
        variable.getTypeBound().stream().map(bound -> generic(bound, false)).toList();
    if (bounds.stream().allMatch(bound -> ABOVE_STRING.stream().anyMatch(bound.type()::is))) {
      return Generic.FREE;
    }
    return bounds.size() == 1 ? bounds.get(0) : UNKNOWN;
  }
}
