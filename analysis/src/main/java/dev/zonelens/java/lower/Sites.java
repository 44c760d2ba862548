package dev.zonelens.java.lower;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Site;
import dev.zonelens.java.symbols.Operators;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a member's checks by syntax alone, for when it cannot be lowered. */
public final class Sites {
  private Sites() {}

  /** Every array access, array creation, division and {@code charAt}. */
  public static List<Site> in(Member member) {
    MemberCode code = member.code();
    Node root = Objects.requireNonNullElse(code.body(), member.declaration());
    List<Site> sites = new ArrayList<>();
    root.walk(
        node -> {
          CheckKind kind = kindOf(node);
          if (kind != null) {
            Span span = code.spanOf(node);
            sites.add(
                new Site(kind, span, Excerpt.of(code.text(), span), Site.Certainty.NONE, false));
          }
        });
    return sites;
  }

  private static @Nullable CheckKind kindOf(Node node) {
    if (node instanceof ArrayAccessExpr) {
      return CheckKind.ARRAY_INDEX;
    } else if (node instanceof ArrayCreationExpr creation) {
      return creation.getInitializer().isEmpty() ? CheckKind.ARRAY_SIZE : null;
    } else if (node instanceof MethodCallExpr call) {
      return switch (call.getNameAsString()) {
        case "charAt", "substring" -> CheckKind.STRING_INDEX;
        case "floorDiv", "floorMod" -> CheckKind.DIVISION;
        default -> null;
      };
    }
    Optional<BinaryExpr.Operator> operator = Optional.empty();
    if (node instanceof BinaryExpr binary) {
      operator = Optional.of(binary.getOperator());
    } else if (node instanceof AssignExpr assignment) {
      operator = assignment.getOperator().toBinaryOperator();
    }
    return operator.map(Operators::of).filter(Operator::divides).isPresent()
        ? CheckKind.DIVISION
        : null;
  }
}
