package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MarkerAnnotationExpr;
import com.github.javaparser.ast.expr.MemberValuePair;
import com.github.javaparser.ast.expr.NormalAnnotationExpr;
import com.github.javaparser.ast.expr.SingleMemberAnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.type.ArrayType;
import dev.zonelens.ir.tree.DeclaredRange;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.java.symbols.Constants;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Names;
import dev.zonelens.java.symbols.Scope;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What annotations declare. None of it proves anything, so they are known by their simple names.
 */
final class Annotations {
  private static final Set<String> RANGES =
      Set.of(
          "Range",
          "IntRange",
          "Nonnegative",
          "NonNegative",
          "Positive",
          "GTENegativeOne",
          "IndexFor",
          "IndexOrHigh",
          "LTLengthOf",
          "LTEqLengthOf",
          "MinLen",
          "SameLen");

  private Annotations() {}

  /** Whether there is an annotation from outside the JDK, to which a tool may give any meaning. */
  static boolean isManaged(NodeWithAnnotations<?> declaration, Scope scope) {
    return !declaration.getAnnotations().stream()
        .allMatch(
            annotation ->
                scope.qualifiedType(Names.of(annotation.getName()))
                        instanceof JavaType.Declared known
                    && known.symbol().isPlatform());
  }

  static boolean declaresRange(NodeWithAnnotations<?> declaration) {
    return declaration.getAnnotations().stream()
        .anyMatch(annotation -> RANGES.contains(annotation.getName().getIdentifier()));
  }

  static List<DeclaredRange> ranges(List<Parameter> written, List<Local> parameters, Cursor at) {
    List<DeclaredRange> ranges = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Local subject = parameters.get(i);
      // Those of an array type stand before its brackets.
      for (AnnotationExpr annotation : written.get(i).findAll(AnnotationExpr.class)) {
        boolean isOnElements =
            !(annotation.getParentNode().orElse(null) instanceof ArrayType)
                && subject.type() instanceof Type.Array;
        String name = annotation.getName().getIdentifier();
        boolean isOfLength = name.equals("MinLen") || name.equals("SameLen");
        if (isOfLength
            ? !subject.type().sizeSuffix().isEmpty()
            : subject.type().isIntegral() && !isOnElements) {
          add(annotation, subject, parameters, at, ranges);
        }
      }
    }
    return ranges;
  }

  private static void add(
      AnnotationExpr annotation,
      Local subject,
      List<Local> parameters,
      Cursor at,
      List<DeclaredRange> ranges) {
    Span span = at.span(annotation);
    String name = annotation.getName().getIdentifier();
    Long least =
        switch (name) {
          case "Nonnegative" -> annotation instanceof MarkerAnnotationExpr ? (Long) 0L : null;
          case "NonNegative", "IndexFor", "IndexOrHigh" -> (Long) 0L;
          case "Positive" -> (Long) 1L;
          case "GTENegativeOne" -> Long.valueOf(-1);
          case "Range", "IntRange" -> number(annotation, "from", at);
          case "MinLen" -> number(annotation, "value", at);
          default -> null;
        };
    Long most = name.endsWith("Range") ? number(annotation, "to", at) : null;
    if (least != null && least > Integer.MIN_VALUE) {
      ranges.add(new DeclaredRange(null, least, subject, span));
    }
    if (most != null && most < Integer.MAX_VALUE && most > Integer.MIN_VALUE) {
      ranges.add(new DeclaredRange(subject, -most, null, span));
    }
    for (Local other :
        element(annotation, "offset") == null ? named(annotation, parameters) : List.<Local>of()) {
      switch (name) {
        case "IndexFor", "LTLengthOf" -> ranges.add(new DeclaredRange(subject, 1, other, span));
        case "IndexOrHigh", "LTEqLengthOf" ->
            ranges.add(new DeclaredRange(subject, 0, other, span));
        case "SameLen" ->
            ranges.addAll(
                List.of(
                    new DeclaredRange(subject, 0, other, span),
                    new DeclaredRange(other, 0, subject, span)));
        default -> {}
      }
    }
  }

  /** The sized parameters that an annotation names, as {@code "#1"} or by name. */
  private static List<Local> named(AnnotationExpr annotation, List<Local> parameters) {
    Expression value = element(annotation, "value");
    List<String> names =
        value == null
            ? List.of()
            : value.findAll(StringLiteralExpr.class).stream()
                .map(StringLiteralExpr::getValue)
                .toList();
    return IntStream.range(0, parameters.size())
        .filter(i -> names.contains("#" + (i + 1)) || names.contains(parameters.get(i).name()))
        .mapToObj(parameters::get)
        .filter(parameter -> !parameter.type().sizeSuffix().isEmpty())
        .toList();
  }

  private static @Nullable Long number(AnnotationExpr annotation, String name, Cursor at) {
    Expression value = element(annotation, name);
    return value == null ? null : Constants.numberOf(Constants.evaluate(value, at.scope));
  }

  private static @Nullable Expression element(AnnotationExpr annotation, String name) {
    if (annotation instanceof NormalAnnotationExpr normal) {
      return normal.getPairs().stream()
          .filter(pair -> pair.getNameAsString().equals(name))
          .map(MemberValuePair::getValue)
          .findFirst()
          .orElse(null);
    }
    return annotation instanceof SingleMemberAnnotationExpr single && name.equals("value")
        ? single.getMemberValue()
        : null;
  }
}
