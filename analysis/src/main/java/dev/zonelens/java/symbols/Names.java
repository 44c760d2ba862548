package dev.zonelens.java.symbols;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dotted names. */
public final class Names {
  /** No real name has more parts, and a long chain of fields is not worth walking again. */
  private static final int MAX_PARTS = 16;

  private Names() {}

  /** The parts of an expression that is only a dotted name; none for any other. */
  public static List<String> of(Expression expression) {
    Deque<String> parts = new ArrayDeque<>();
    Expression rest = expression;
    while (rest instanceof FieldAccessExpr access && parts.size() < MAX_PARTS) {
      parts.addFirst(access.getNameAsString());
      rest = access.getScope();
    }
    if (!(rest instanceof NameExpr name)) {
      return List.of();
    }
    parts.addFirst(name.getNameAsString());
    return List.copyOf(parts);
  }

  public static List<String> of(Name name) {
    return List.of(name.asString().split("\\.", -1));
  }

  public static List<String> of(ClassOrInterfaceType type) {
    List<String> parts = new ArrayList<>(2);
    for (ClassOrInterfaceType part = type; part != null; part = part.getScope().orElse(null)) {
      parts.add(0, part.getNameAsString());
    }
    return parts;
  }

  /** The class reached from another through member classes with these names. */
  static @Nullable ClassSymbol member(ClassSymbol outer, List<String> names) {
    ClassSymbol found = outer;
    for (int i = 0; found != null && i < names.size(); i++) {
      found = found.memberType(names.get(i));
    }
    return found;
  }
}
