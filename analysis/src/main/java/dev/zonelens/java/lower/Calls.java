package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.SuperExpr;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.Access;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.Generics;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.MethodSymbol;
import dev.zonelens.java.symbols.Overloads;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls of methods and constructors, and what they mean. */
final class Calls {
  /** The JDK's generic methods whose result has the type of their first argument. */
  private static final Set<String> SAME_TYPE =
      Set.of(
          "java.util.Arrays.copyOf",
          "java.util.Arrays.copyOfRange",
          "java.util.Objects.requireNonNull");

  /** A callee, with the values that it gets. */
  record Resolved(Callee callee, List<Expr> arguments) {}

  private Calls() {}

  static Typed method(MethodCallExpr call, Cursor at) {
    String name = call.getNameAsString();
    Span span = at.span(call);
    Expression target = call.getScope().orElse(null);
    ClassSymbol owner = target == null ? null : at.scope.classNamedBy(target);
    Typed receiver = target == null || owner != null ? null : Expressions.lower(target, at);
    boolean passesInts =
        receiver == null
            ? ClassSymbol.is(owner, "java.util.Arrays")
                && (name.equals("setAll") || name.equals("parallelSetAll"))
            : receiver.type().is("java.util.stream.IntStream");
    Arguments arguments = Arguments.lower(call.getArguments(), passesInts, at);
    if (receiver != null && receiver.type() instanceof JavaType.Declared declared) {
      owner = declared.symbol();
    }
    Overloads overloads = owner == null ? Overloads.UNKNOWN : owner.methods(name);
    Expr self = receiver == null ? null : receiver.expr();
    if (target == null) {
      overloads = at.scope.methods(name);
      owner = ownerOfUnqualified(name, overloads, at);
    }
    MethodSymbol exact = overloads.exact(arguments.types(), at.scope);
    if (target == null && exact != null && !exact.isStatic()) {
      self = owner instanceof SourceClass enclosing ? Variables.self(enclosing, span) : null;
      exact = self == null ? null : exact;
    }
    boolean isDirect = target instanceof SuperExpr || (owner != null && owner.isFinal());
    Resolved resolved = resolve(name, owner, overloads, exact, isDirect, arguments, span, at);
    Callee callee = resolved.callee;
    if (callee.library().isEmpty() && callee.method() == null && callee.constants() < 0) {
      callee = ofOtherLibrary(callee, call, exact, at);
    }
    if (callee.dispatch() == Callee.Dispatch.STATIC && callee.owner() == null) {
      // What looked like a receiver is the name of a class that is out of sight.
      self = null;
    }
    JavaType type = resultOf(call, callee, receiver, arguments);
    if (type == null && exact != null && call.getTypeArguments().isEmpty()) {
      type =
          Generics.resultOf(
              exact,
              receiver == null
                  ? Generics.implicitReceiver(exact.owner(), at.scope)
                  : receiver.type(),
              arguments.types());
    } else if (type == null) {
      MethodSymbol similar = exact == null ? overloads.resolve(arguments.types(), at.scope) : exact;
      type = similar == null ? JavaType.UNKNOWN : similar.result();
    }
    return new Typed(
        new Expr.Call(
            self,
            callee,
            call.getTypeArguments().isPresent() ? asOneOrMany(resolved) : resolved.arguments,
            Types.of(type),
            at.span(call.getName()),
            span),
        type);
  }

  /**
   * With a type argument, a lone array may be just one element of a JDK method's variable arity.
   */
  private static List<Expr> asOneOrMany(Resolved call) {
    Expr only =
        call.arguments.size() == 1 && !call.callee.library().isEmpty()
            ? call.arguments.get(0)
            : null;
    return only != null && only.type() instanceof Type.Array
        ? List.of(new Expr.Cast(only, Type.Special.UNKNOWN, only.span()))
        : call.arguments;
  }

  /** The type of a call that has that of one of its operands; null for any other. */
  private static @Nullable JavaType resultOf(
      MethodCallExpr call, Callee callee, @Nullable Typed receiver, Arguments arguments) {
    if (receiver != null
        && receiver.type() instanceof JavaType.ArrayOf
        && callee.name().equals("clone")) {
      return receiver.type();
    }
    // A primitive comes back boxed, and a type argument overrides the argument's own type.
    boolean isSame =
        !callee.library().isEmpty()
            && !arguments.types().isEmpty()
            && arguments.types().size() <= (callee.name().equals("copyOfRange") ? 3 : 2)
            && !(arguments.types().get(0) instanceof JavaType.Primitive)
            && call.getTypeArguments().isEmpty()
            && (SAME_TYPE.contains(callee.library().get(0) + '.' + callee.name())
                || (callee.name().equals("toArray")
                    && receiver != null
                    && !Generics.isRawCollection(receiver.type())
                    && arguments.types().get(0) instanceof JavaType.ArrayOf));
    return isSame ? arguments.types().get(0) : null;
  }

  /** The enclosing class that has methods of this name, or else the one that imports bring. */
  private static @Nullable ClassSymbol ownerOfUnqualified(
      String name, Overloads overloads, Cursor at) {
    for (SourceClass c = at.owner(); c != null; c = c.outerScope().enclosingClass()) {
      Overloads members = c.methods(name);
      if (!members.candidates().isEmpty() || !members.isComplete()) {
        return c;
      }
    }
    List<ClassSymbol> owners =
        overloads.candidates().stream().map(MethodSymbol::owner).distinct().toList();
    return owners.size() == 1 && overloads.isComplete() ? owners.get(0) : null;
  }

  /** The constructor of a class that arguments choose. */
  static Resolved constructor(JavaType type, Arguments arguments, Span span, Cursor at) {
    ClassSymbol owner = type instanceof JavaType.Declared declared ? declared.symbol() : null;
    Overloads overloads = owner == null ? Overloads.UNKNOWN : owner.constructors();
    return resolve(
        MemberId.CONSTRUCTOR,
        owner,
        overloads,
        overloads.exact(arguments.types(), at.scope),
        true,
        arguments,
        span,
        at);
  }

  private static Resolved resolve(
      String name,
      @Nullable ClassSymbol owner,
      Overloads overloads,
      @Nullable MethodSymbol exact,
      boolean isDirect,
      Arguments arguments,
      Span span,
      Cursor at) {
    boolean isInSource =
        exact != null && exact.owner() instanceof SourceClass && !exact.owner().id().isLocal();
    List<Expr> passed = exact != null && isInSource ? arguments.passedTo(exact, span) : null;
    boolean isPlatform =
        overloads.isComplete()
            && !overloads.candidates().isEmpty()
            && overloads.candidates().stream().allMatch(method -> method.owner().isPlatform());
    boolean isConstructor = name.equals(MemberId.CONSTRUCTOR);
    ClassSymbol initialised =
        isConstructor ? owner : exact != null && exact.isStatic() ? exact.owner() : null;
    FieldSymbol getter = exact == null ? null : exact.getterOf();
    Callee callee =
        new Callee(
            name,
            dispatchOf(overloads, exact, isDirect),
            owner == null ? null : owner.id(),
            exact == null || passed == null ? null : exact.id(),
            exact == null ? List.of() : exact.parameters().stream().map(Types::of).toList(),
            owner != null && isPlatform ? Types.lineageOf(owner) : List.of(),
            getter == null ? null : Types.of(getter),
            initialised == null ? null : at.initialisedBy(initialised),
            constantsOf(owner, name));
    return new Resolved(callee, passed == null ? arguments.values() : passed);
  }

  private static int constantsOf(@Nullable ClassSymbol owner, String method) {
    List<String> constants =
        owner != null && (method.equals("values") || method.equals("ordinal"))
            ? owner.enumConstants()
            : null;
    return constants == null ? -1 : constants.size();
  }

  private static Callee.Dispatch dispatchOf(
      Overloads overloads, @Nullable MethodSymbol exact, boolean isDirect) {
    if (exact == null) {
      return overloads.isComplete() ? Callee.Dispatch.UNRESOLVED : Callee.Dispatch.UNSEEN;
    } else if (exact.isStatic()) {
      return Callee.Dispatch.STATIC;
    }
    return isDirect || exact.isFinal() || exact.access() == Access.PRIVATE
        ? Callee.Dispatch.DIRECT
        : Callee.Dispatch.VIRTUAL;
  }

  /** Names the class of a static call that goes to a jar, whether or not the jar is in sight. */
  private static Callee ofOtherLibrary(
      Callee callee, MethodCallExpr call, @Nullable MethodSymbol exact, Cursor at) {
    boolean isCompiled =
        exact != null
            && exact.isStatic()
            && !(exact.owner() instanceof SourceClass)
            && !exact.owner().isPlatform();
    String owner =
        exact != null && isCompiled
            ? exact.owner().qualifiedName()
            : callee.dispatch() == Callee.Dispatch.UNSEEN ? Imports.absentOwnerOf(call, at) : null;
    return owner == null || owner.startsWith("java.")
        ? callee
        : Callee.named(callee.name(), Callee.Dispatch.STATIC, null, null, List.of(owner));
  }
}
