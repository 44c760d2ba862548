package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.VariableSymbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The results of a conditional or switch expression, which together give it its type. */
final class Alternatives {
  private record Result(Expression syntax, Scope scope, JavaType type) {}

  private final List<Result> results = new ArrayList<>();

  Expr add(Expression syntax, Cursor at) {
    Typed value = Expressions.lower(syntax, at);
    results.add(new Result(syntax, at.scope, value.type()));
    return value.expr();
  }

  /** JLS 15.25 and 15.28.1, as far as they need no target type. */
  JavaType type() {
    List<JavaType> types = results.stream().map(Result::type).distinct().toList();
    types =
        types.stream().filter(type -> type != JavaType.NULL).count() > 1
            ? types.stream().map(JavaType::erased).distinct().toList()
            : types;
    List<JavaType> notNull = types.stream().filter(type -> type != JavaType.NULL).toList();
    if (types.size() == 1) {
      return types.get(0);
    } else if (notNull.size() == 1 && !(notNull.get(0) instanceof JavaType.Primitive)) {
      return notNull.get(0);
    } else if (all(JavaType::isBoolean)) {
      return JavaType.Primitive.BOOLEAN;
    }
    return all(JavaType::isNumeric) ? numericType() : JavaType.UNKNOWN;
  }

  private JavaType numericType() {
    Set<JavaType.Primitive> types = EnumSet.noneOf(JavaType.Primitive.class);
    results.forEach(result -> types.add(Objects.requireNonNull(result.type.unboxed())));
    JavaType.Primitive widest = Collections.max(types);
    if (types.size() == 1 || widest.compareTo(JavaType.Primitive.INT) > 0) {
      return widest;
    }
    // A narrow type wins if every int is a constant that fits it. Not all constants are
    // recognised, so the type is sure only if some int plainly is none.
    if (results.stream().anyMatch(Alternatives::isVariableInt)) {
      return JavaType.Primitive.INT;
    }
    types.remove(JavaType.Primitive.INT);
    return types.size() == 1 ? typeWithConstants(types.iterator().next()) : JavaType.UNKNOWN;
  }

  /** The type when each result that is not of one narrow type is an int that may be a constant. */
  private JavaType typeWithConstants(JavaType.Primitive narrow) {
    IntType range = Objects.requireNonNull(Types.of(narrow).measure());
    JavaType type = narrow;
    for (Result result : results) {
      if (result.type.unboxed() != narrow) {
        if (!(Constants.evaluate(result.syntax, result.scope) instanceof Integer constant)) {
          return JavaType.UNKNOWN;
        }
        type = range.wrap(constant) == constant ? type : JavaType.Primitive.INT;
      }
    }
    return type;
  }

  private static boolean isVariableInt(Result result) {
    return result.type.unboxed() == JavaType.Primitive.INT
        && result
            .syntax
            .findFirst(Expression.class, part -> isNeverConstant(part, result.scope))
            .isPresent();
  }

  private static boolean isNeverConstant(Expression part, Scope scope) {
    if (part instanceof NameExpr name) {
      VariableSymbol symbol = scope.variable(name.getNameAsString());
      return symbol instanceof LocalSymbol local
          ? !local.isFinal()
          : symbol instanceof FieldSymbol field && !field.traits().isFinal();
    }
    return part instanceof MethodCallExpr || part instanceof ArrayAccessExpr;
  }

  private boolean all(Predicate<JavaType> test) {
    return !results.isEmpty() && results.stream().map(Result::type).allMatch(test);
  }
}
