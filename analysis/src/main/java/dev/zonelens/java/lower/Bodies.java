package dev.zonelens.java.lower;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.body.AnnotationMemberDeclaration;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.CompactConstructorDeclaration;
import com.github.javaparser.ast.body.ConstructorDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.InitializerDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBlockStmt;
import com.github.javaparser.ast.nodeTypes.NodeWithModifiers;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Members, lambdas and local classes. */
final class Bodies {
  private Bodies() {}

  static boolean isStatic(BodyDeclaration<?> member, SourceClass owner) {
    if (member instanceof InitializerDeclaration initializer) {
      return initializer.isStatic();
    }
    return member instanceof EnumConstantDeclaration
        || (member instanceof FieldDeclaration && owner.isInterface())
        || (member instanceof NodeWithModifiers<?> modified
            && modified.hasModifier(Modifier.Keyword.STATIC));
  }

  static Body.Kind kindOf(BodyDeclaration<?> member) {
    if (member instanceof ConstructorDeclaration
        || member instanceof CompactConstructorDeclaration) {
      return Body.Kind.CONSTRUCTOR;
    }
    return member instanceof MethodDeclaration || member instanceof AnnotationMemberDeclaration
        ? Body.Kind.METHOD
        : Body.Kind.INITIALISER;
  }

  /**
   * Lowers a member in its class's scope.
   *
   * @param block its block, if it has one
   */
  static Body member(
      SourceClass owner,
      BodyDeclaration<?> member,
      @Nullable BlockStmt block,
      boolean isStatic,
      Span span,
      Cursor at) {
    at.meetsSizedClass |= Types.of(owner.type()).isSized();
    return at.scoped(
        span,
        () -> {
          at.scope = owner.scope();
          List<Local> parameters = parameters(owner, member, at);
          Type result =
              member instanceof MethodDeclaration method
                  ? Types.of(at.scope.resolve(method.getType()))
                  : Type.Primitive.VOID;
          return new Body(
              kindOf(member),
              owner.id(),
              isStatic,
              parameters,
              result,
              code(owner, member, block, parameters, span, at),
              span);
        });
  }

  private static Stmt code(
      SourceClass owner,
      BodyDeclaration<?> member,
      @Nullable BlockStmt block,
      List<Local> parameters,
      Span span,
      Cursor at) {
    List<Stmt> stores = new ArrayList<>();
    if (member instanceof FieldDeclaration field) {
      for (VariableDeclarator variable : field.getVariables()) {
        variable
            .getInitializer()
            .ifPresent(value -> initialise(owner, variable, value, stores, at));
      }
    } else if (member instanceof EnumConstantDeclaration constant) {
      List<BodyDeclaration<?>> body =
          constant.getClassBody().isEmpty() ? null : constant.getClassBody();
      Expr created =
          Creations.object(null, owner.type(), constant.getArguments(), body, at.scope, span, at)
              .expr();
      stores.add(
          store(owner, constant.getNameAsString(), at.span(constant.getName()), created, at));
    } else if (block != null && kindOf(member) == Body.Kind.CONSTRUCTOR) {
      return Constructors.code(
          block, member instanceof CompactConstructorDeclaration ? parameters : List.of(), at);
    } else if (block != null) {
      return Statements.lower(block, at);
    }
    return Statements.unwritten(stores, span);
  }

  private static void initialise(
      SourceClass owner,
      VariableDeclarator variable,
      Expression written,
      List<Stmt> stores,
      Cursor at) {
    FieldSymbol field = Objects.requireNonNull(owner.declaredField(variable.getNameAsString()));
    Expr value = Expressions.initial(written, field.type(), at);
    if (field.initializer() == null) {
      // A builder may put another value in its place.
      stores.add(new Stmt.Evaluate(value, value.span()));
      value = new Expr.Opaque(Types.of(field.type()), value.span());
    }
    stores.add(store(owner, field.name(), at.span(variable.getName()), value, at));
  }

  /** Assigns a field of the class itself; a constant needs no store. */
  static Stmt store(SourceClass owner, String name, Span span, Expr value, Cursor at) {
    Expr target =
        Variables.own(owner, Objects.requireNonNull(owner.declaredField(name)), span, at).expr();
    if (target instanceof Expr.FieldAccess access) {
      Expr.Variable own =
          new Expr.FieldAccess(access.owner(), access.field(), access.text(), false, span);
      return new Stmt.Evaluate(new Expr.Assign(own, null, own.type(), value, span), span);
    }
    return new Stmt.Evaluate(value, span);
  }

  private static List<Local> parameters(SourceClass owner, BodyDeclaration<?> member, Cursor at) {
    if (member instanceof CallableDeclaration<?> callable) {
      at.scope = at.scope.withTypeParameters(callable.getTypeParameters());
      return declare(callable.getParameters(), at);
    }
    return member instanceof CompactConstructorDeclaration compact
        ? Constructors.components(owner, at.span(compact.getName()), at)
        : List.of();
  }

  private static List<Local> declare(List<Parameter> parameters, Cursor at) {
    List<Local> declared = new ArrayList<>();
    for (Parameter parameter : parameters) {
      declared.add(
          at.declare(parameter.getName(), at.scope.resolve(parameter), at.span(parameter.getName()))
              .local);
    }
    return declared;
  }

  static Body lambda(LambdaExpr lambda, Cursor at) {
    Span span = at.span(lambda);
    return inner(
        span,
        at,
        () -> {
          List<Local> parameters = declare(lambda.getParameters(), at);
          Stmt code =
              lambda.getBody() instanceof ExpressionStmt result
                  ? new Stmt.Return(
                      Expressions.expr(result.getExpression(), at), at.span(result.getExpression()))
                  : Statements.lower(lambda.getBody(), at);
          return new Body(
              Body.Kind.LAMBDA,
              at.owner().id(),
              false,
              parameters,
              Type.Special.UNKNOWN,
              code,
              span);
        });
  }

  static Stmt localClass(TypeDeclaration<?> declaration, Span span, Cursor at) {
    SourceClass symbol = SourceClass.local(declaration, at.scope);
    at.scope = symbol.outerScope();
    return new Stmt.LocalClass(members(symbol, !symbol.mayBeInner(), at), span);
  }

  /** The members of a class inside a body, and of the classes inside that. */
  static List<Body> members(SourceClass owner, boolean isStatic, Cursor at) {
    List<Body> bodies = new ArrayList<>();
    for (BodyDeclaration<?> member : owner.members()) {
      if (member instanceof TypeDeclaration<?> type) {
        SourceClass nested = Objects.requireNonNull(owner.declaredType(type.getNameAsString()));
        bodies.addAll(members(nested, isStatic || !nested.mayBeInner(), at));
      } else {
        Span span = at.span(member);
        bodies.add(
            inner(
                span,
                at,
                () ->
                    member(
                        owner,
                        member,
                        blockOf(member),
                        isStatic || isStatic(member, owner),
                        span,
                        at)));
      }
    }
    return bodies;
  }

  private static @Nullable BlockStmt blockOf(BodyDeclaration<?> member) {
    if (member instanceof MethodDeclaration method) {
      return method.getBody().orElse(null);
    }
    return member instanceof NodeWithBlockStmt<?> block ? block.getBody() : null;
  }

  private static Body inner(Span span, Cursor at, Supplier<Body> lowering) {
    Labels outer = at.labels;
    at.labels = new Labels();
    at.level++;
    Body body = at.scoped(span, lowering);
    at.level--;
    at.labels = outer;
    return body;
  }
}
