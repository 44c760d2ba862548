package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.ArrayInitializerExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Scope;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The range of a measure that holds for the life of the program.
 *
 * @param element the shape of every element of an array, if known
 */
record Shape(long min, long max, @Nullable Shape element) {
  static Shape exactly(long measure, @Nullable Shape element) {
    return new Shape(measure, measure, element);
  }

  static @Nullable Shape join(@Nullable Shape one, @Nullable Shape other) {
    return one == null || other == null
        ? null
        : new Shape(
            Math.min(one.min, other.min),
            Math.max(one.max, other.max),
            join(one.element, other.element));
  }

  /** This shape with only so many levels of elements. */
  Shape cut(int levels) {
    return new Shape(min, max, levels == 0 || element == null ? null : element.cut(levels - 1));
  }

  /** The shape of an initialiser that is built from constants alone. */
  static @Nullable Shape of(Expression expression, JavaType type, Scope scope) {
    if (expression instanceof ArrayInitializerExpr initializer) {
      return ofElements(initializer.getValues(), type.element(), scope);
    } else if (expression instanceof ArrayCreationExpr creation) {
      JavaType created = scope.resolve(creation.createdType());
      return creation.getInitializer().isPresent()
          ? of(creation.getInitializer().get(), created, scope)
          : ofDimensions(creation, scope);
    } else if (expression instanceof MethodCallExpr call
        && call.getNameAsString().equals("toCharArray")
        && call.getScope().map(text -> Constants.evaluate(text, scope)).orElse(null)
            instanceof String text) {
      var characters = text.chars().summaryStatistics();
      return exactly(
          text.length(),
          text.isEmpty() ? null : new Shape(characters.getMin(), characters.getMax(), null));
    }
    Object constant = Constants.evaluate(expression, scope);
    if (constant instanceof String text) {
      return exactly(text.length(), null);
    }
    Long number = Constants.numberOf(constant);
    return number == null ? null : exactly(number, null);
  }

  private static Shape ofElements(List<Expression> elements, JavaType type, Scope scope) {
    Shape all = elements.isEmpty() ? null : of(elements.get(0), type, scope);
    for (int i = 1; all != null && i < elements.size(); i++) {
      all = join(all, of(elements.get(i), type, scope));
    }
    return exactly(elements.size(), Value.measureOf(type) == null ? null : all);
  }

  private static @Nullable Shape ofDimensions(ArrayCreationExpr creation, Scope scope) {
    Shape shape = null;
    for (int level = creation.getLevels().size() - 1; level >= 0; level--) {
      Expression dimension = creation.getLevels().get(level).getDimension().orElse(null);
      Long size =
          dimension == null ? null : Constants.numberOf(Constants.evaluate(dimension, scope));
      if (size != null && size >= 0) {
        shape = exactly(size, shape);
      } else if (shape != null) {
        shape = new Shape(0, Integer.MAX_VALUE, shape);
      }
    }
    return shape;
  }
}
