package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.java.symbols.VariableSymbol;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** The results of a conditional or switch expression, whose type is known only after the last. */
final class Alternatives {
  private record Result(Expression syntax, Scope scope, Value value, GraphBuilder.Slot slot) {}

  private final Lowering cx;
  private final List<Result> results = new ArrayList<>();

  Alternatives(Lowering cx) {
    this.cx = cx;
  }

  void add(Expression expression) {
    Value value = cx.expressions.value(expression);
    results.add(new Result(expression, cx.scope, value, cx.out.graph.reserve()));
  }

  /** The value of the whole expression, where the branches have met. */
  Value merge(Span span) {
    boolean integral = all(JavaType::isIntegral);
    JavaType type = commonType();
    IntType measure = integral && type == JavaType.UNKNOWN ? IntType.INT : Value.measureOf(type);
    boolean isNotNull = results.stream().allMatch(result -> result.value.isNotNull());
    Value.Detail detail = isNotNull ? Value.Plain.NOT_NULL : Value.Plain.NULLABLE;
    if (measure == null) {
      return Value.opaque(type, span).with(detail);
    }
    Variable merged = cx.out.variables.temporary(measure, Origin.COMPUTED, span);
    for (Result result : results) {
      Operand operand = result.value.measure();
      result.slot.fill(
          operand == null
              ? new Instruction.Havoc(merged, result.value.span())
              : new Instruction.Assign(merged, operand, result.value.span()));
    }
    return Value.of(type, Operand.of(merged), span).with(detail);
  }

  /** JLS 15.25 and 15.28.1, as far as they need no target type. */
  private JavaType commonType() {
    List<JavaType> types = results.stream().map(result -> result.value.type()).distinct().toList();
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
    results.forEach(result -> types.add(Objects.requireNonNull(result.value.type().unboxed())));
    JavaType.Primitive widest = Collections.max(types);
    if (types.size() == 1 || widest.compareTo(JavaType.Primitive.INT) > 0) {
      return widest;
    }
    // A narrow type wins if every int is a constant that fits it. Not all constants are
    // recognised, so the type is sure only if some int plainly is none.
    boolean isInt = results.stream().anyMatch(Alternatives::isVariableInt);
    if (isInt) {
      return JavaType.Primitive.INT;
    }
    types.remove(JavaType.Primitive.INT);
    return types.size() == 1 ? typeWithConstants(types.iterator().next()) : JavaType.UNKNOWN;
  }

  /** The type when each result that is not of one narrow type is an int that may be a constant. */
  private JavaType typeWithConstants(JavaType.Primitive narrow) {
    IntType range = Objects.requireNonNull(Value.measureOf(narrow));
    JavaType type = narrow;
    for (Result result : results) {
      if (result.value.type().unboxed() != narrow) {
        if (!(Constants.evaluate(result.syntax, result.scope) instanceof Integer constant)) {
          return JavaType.UNKNOWN;
        }
        type = range.wrap(constant) == constant ? type : JavaType.Primitive.INT;
      }
    }
    return type;
  }

  private static boolean isVariableInt(Result result) {
    return result.value.type().unboxed() == JavaType.Primitive.INT
        && result
            .syntax
            .findFirst(Expression.class, part -> isNeverConstant(part, result.scope))
            .isPresent();
  }

  private static boolean isNeverConstant(Expression part, Scope scope) {
    if (part instanceof NameExpr name) {
      VariableSymbol symbol = scope.variable(name.getNameAsString());
      return symbol instanceof Local local
          ? !local.isFinal()
          : symbol instanceof FieldSymbol field && !field.traits().isFinal();
    }
    return part instanceof MethodCallExpr || part instanceof ArrayAccessExpr;
  }

  private boolean all(Predicate<JavaType> test) {
    return !results.isEmpty() && results.stream().allMatch(r -> test.test(r.value.type()));
  }
}
