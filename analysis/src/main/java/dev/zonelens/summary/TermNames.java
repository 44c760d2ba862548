package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the terms of a member's contract are called in Java, inside that member. */
final class TermNames {
  private final Queries queries;
  private final Lowered code;
  private final Body body;

  TermNames(Queries queries, Lowered code) {
    this.queries = queries;
    this.code = code;
    this.body = code.routine().body();
  }

  /** Whether a term's name compiles at the member's entry, and means that number. */
  boolean isWritable(Term term) {
    Type type = TermTypes.of(term, body);
    boolean isNumber =
        term.aspect() == Term.Aspect.MEASURE
            && type.family() != Type.Family.OBJECT
            && (term.root() != Term.Implicit.RECEIVER || !term.fields().isEmpty());
    Type holder = TermTypes.of(new Term(term.root(), List.of(), Term.Aspect.MEASURE, true), body);
    for (Field field : term.fields()) {
      ClassId owner = field.id().owner();
      boolean isDeclaredThere =
          field.isStatic() || (holder instanceof Type.Named named && named.id().equals(owner));
      boolean isInNest = owner.nestHost().equals(body.owner().nestHost()) && !owner.isLocal();
      if (field.isStatic() && isHidden(owner.qualify(field.name()))) {
        return false;
      }
      if (isInNest
          ? !isDeclaredThere && field.isPrivate()
          : field.isStatic() || !code.usage().fields().contains(field)) {
        return false;
      }
      if (field.isStatic() ? isObscured(term) : isHidden(field, holder)) {
        return false;
      }
      holder = field.type();
    }
    return isNumber || term.aspect() == Term.Aspect.IS_NULL;
  }

  private boolean isHidden(String name) {
    return body.parameters().stream().anyMatch(each -> (name + '.').startsWith(each.name() + '.'));
  }

  /** Whether a parameter has the name with which the path from a static field starts. */
  private boolean isObscured(Term term) {
    String path = plain(term) + '.';
    return body.parameters().stream()
        .anyMatch(parameter -> path.startsWith(parameter.name() + '.'));
  }

  /** Whether a class that inherits a field declares another of its name. */
  private boolean isHidden(Field field, Type holder) {
    ClassOutline heir =
        holder instanceof Type.Named named && !named.id().equals(field.id().owner())
            ? Code.outline(queries, named.id())
            : null;
    return heir != null
        && (heir.fields().stream().anyMatch(own -> own.name().equals(field.name()))
            || isHidden(field, heir.superclass()));
  }

  /** A term as an expression, whatever the time at which it is taken. */
  String plain(Term term) {
    StringJoiner path = new StringJoiner(".");
    if (term.root() instanceof Term.Argument argument) {
      path.add(body.parameters().get(argument.position()).name());
    } else if (term.isOfResult() || term.root() == Term.Implicit.RECEIVER) {
      path.add(term.isOfResult() ? "\\result" : "this");
    }
    for (Field field : term.fields()) {
      path.add(path.length() == 0 ? field.id().owner().qualify(field.name()) : field.name());
    }
    return path
        + (term.aspect() == Term.Aspect.IS_NULL
            ? " == null"
            : TermTypes.of(term, body).sizeSuffix());
  }

  /** A term in what a member ensures, where an old one says so unless it cannot change. */
  String timed(Term term) {
    boolean isFixed = term.fields().isEmpty() && !TermTypes.of(term, body).isSized();
    return term.isOld() && !isFixed && term.aspect() != Term.Aspect.IS_NULL
        ? "\\old(" + plain(term) + ")"
        : plain(term);
  }

  /** A precondition as Java that cannot overflow. Tests for null come first, to guard the rest. */
  String java(List<Clause> needs, List<Clause> excuses) {
    String all = needs.stream().map(this::java).collect(Collectors.joining(" && "));
    Stream<String> others =
        excuses.stream()
            .sorted(
                Comparator.comparing(
                    excuse -> !excuse.mentions(term -> term.aspect() == Term.Aspect.IS_NULL)))
            .map(this::java);
    return Stream.concat(
            others, Stream.of(excuses.isEmpty() || needs.size() == 1 ? all : "(" + all + ")"))
        .collect(Collectors.joining(" || "));
  }

  private String java(Clause clause) {
    String flag = flag(clause);
    if (flag != null) {
      return flag;
    }
    Sum left = clause.left();
    Sum right = clause.right();
    // Taking something from a length cannot overflow.
    if (left.constant() > 0 && !left.isConstant() && left.terms().size() == 1 && isLength(right)) {
      right = right.plus(-left.constant());
      left = left.plus(-left.constant());
    }
    boolean turns = left.isConstant() && (left.constant() != 0 || isLength(right));
    String operator =
        switch (clause.relation()) {
          case LESS -> turns ? " > " : " < ";
          case AT_MOST -> turns ? " >= " : " <= ";
          case EQUAL -> " == ";
          case UNEQUAL -> " != ";
        };
    // Java would compare two boxes by identity.
    boolean unboxes =
        (clause.isEquation() || clause.relation() == Condition.Relation.UNEQUAL)
            && isBox(left)
            && isBox(right);
    return (unboxes ? "(long) " : "")
        + side(turns ? right : left)
        + operator
        + side(turns ? left : right);
  }

  /** A clause about one boolean, as that boolean or its opposite; null for any other. */
  @Nullable String flag(Clause clause) {
    Term only = clause.terms().size() == 1 ? clause.terms().get(0) : null;
    if (only == null || measureOf(only) != IntType.BOOLEAN) {
      return null;
    }
    String name = plain(only);
    return clause.rulesOut(only, 0)
        ? name
        : only.aspect() == Term.Aspect.IS_NULL ? name.replace(" == ", " != ") : "!" + name;
  }

  @Nullable IntType measureOf(Term term) {
    return TermTypes.measureOf(TermTypes.of(term, body), term.aspect());
  }

  private boolean isBox(Sum sum) {
    return sum.terms().keySet().stream()
        .anyMatch(
            term ->
                sum.equals(Sum.of(term))
                    && term.aspect() == Term.Aspect.MEASURE
                    && TermTypes.of(term, body) instanceof Type.Box
                    && TermTypes.of(term, body).isIntegral());
  }

  private boolean isLength(Sum sum) {
    return sum.terms().size() == 1
        && sum.terms().containsValue(1L)
        && measureOf(sum.terms().keySet().iterator().next()) == IntType.LENGTH;
  }

  private String side(Sum sum) {
    if (sum.isConstant()) {
      return sum.constant() + (sum.constant() == (int) sum.constant() ? "" : "L");
    }
    boolean isSafe =
        (sum.terms().size() == 1 && sum.terms().containsValue(1L) && sum.constant() == 0)
            || (isLength(sum) && sum.constant() < 0);
    List<Term> terms = List.copyOf(sum.terms().keySet());
    // The first term makes the sum a long, and a product needs to be one itself.
    return sum.text(
        term -> {
          boolean isWidened =
              !isSafe
                  && (term.equals(terms.get(0))
                      || Math.abs(sum.terms().getOrDefault(term, 1L)) != 1);
          String name =
              term.aspect() == Term.Aspect.IS_NULL || measureOf(term) == IntType.BOOLEAN
                  ? "(" + plain(term) + " ? 1 : 0)"
                  : plain(term);
          return isWidened ? "(long) " + name : name;
        });
  }
}
