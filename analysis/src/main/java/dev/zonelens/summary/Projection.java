package dev.zonelens.summary;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.domain.Constraint;
import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Store;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Operand;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what a state knows of some terms, as clauses. */
final class Projection {
  /** Beyond this, a bound on a relation only echoes the limits of a type. */
  static final long REMOTE = 1L << 30;

  private static final long MAX_MODULUS = 1 << 16;
  private static final int MAX_CLAUSES = 96;

  /** For each variable, the first term that it stands for. */
  private final Map<Integer, Term> names = new LinkedHashMap<>();

  /** What holds of the other terms, in any state. */
  private final List<Clause> copies = new ArrayList<>();

  /** Takes the constant or the variable that each term is. */
  Projection(Map<Term, Operand> terms) {
    terms.forEach(
        (term, value) -> {
          Term first =
              value.isConstant() ? null : names.putIfAbsent(value.form().variable(0), term);
          if (value.isConstant() || first != null) {
            copies.add(
                new Clause(
                    Sum.of(term),
                    Condition.Relation.EQUAL,
                    first == null ? Sum.of(value.constant()) : Sum.of(first)));
          }
        });
  }

  boolean names(int variable) {
    return names.containsKey(variable);
  }

  List<Clause> of(Store store) {
    return beyond(store, null);
  }

  /** The clauses of a state that another, which covers it, does not have. */
  List<Clause> beyond(Store store, @Nullable Store known) {
    List<Clause> clauses = new ArrayList<>(known == null ? copies : List.of());
    for (Constraint constraint : store.state().constraints(names::containsKey)) {
      add(
          constraint.form(),
          constraint.range(),
          known == null ? StridedInterval.ALL : known.bounds(new Affine(constraint.form(), 0)),
          clauses);
    }
    for (Affine sum : store.nonZero()) {
      if (!sum.form().mentionsAny(id -> !names(id))
          && (known == null || !known.isNonZero(sum))
          && Math.abs(sum.constant()) < REMOTE) {
        clauses.add(notZero(sum));
      }
    }
    return List.copyOf(clauses.subList(0, Math.min(clauses.size(), MAX_CLAUSES)));
  }

  private void add(
      LinearForm form, StridedInterval range, StridedInterval known, List<Clause> clauses) {
    long reach = form.size() == 1 ? Long.MAX_VALUE - 1 : REMOTE;
    if (range.isConstant()) {
      if (!known.isConstant() && -reach < range.lo() && range.lo() < reach) {
        clauses.add(equation(form, range.lo(), 0));
      }
      return;
    }
    if (range.hasLo() && range.lo() > known.lo() && -reach < range.lo() && range.lo() < reach) {
      clauses.add(notNegative(new Affine(form, -range.lo())));
    }
    if (range.hasHi() && range.hi() < known.hi() && -reach < range.hi() && range.hi() < reach) {
      clauses.add(notNegative(new Affine(form.negate(), range.hi())));
    }
    if (range.modulus() > 1
        && range.modulus() <= MAX_MODULUS
        && range.modulus() != known.modulus()) {
      clauses.add(equation(form, range.residue(), range.modulus()));
    }
  }

  /** {@code form = value}, with the result or else a new term alone on the left if it can be. */
  private Clause equation(LinearForm form, long value, long modulus) {
    int chosen = 0;
    for (int term = 1; term < form.size(); term++) {
      chosen = rank(form.variable(term)) > rank(form.variable(chosen)) ? term : chosen;
    }
    long sign = Long.signum(form.coefficient(chosen));
    LinearForm left = LinearForm.of(form.variable(chosen)).times(sign * form.coefficient(chosen));
    return new Clause(
        sumOf(left, 0),
        Condition.Relation.EQUAL,
        sumOf(left.minus(form.times(sign)), sign * value),
        modulus,
        false);
  }

  private int rank(int variable) {
    Term term = Objects.requireNonNull(names.get(variable));
    return term.equals(Term.RESULT) ? 2 : term.isOld() ? 0 : 1;
  }

  /** {@code sum ≥ 0}, with no minus sign on either side. */
  Clause notNegative(Affine sum) {
    LinearForm low = part(sum.form().negate());
    LinearForm high = part(sum.form());
    long constant = sum.constant();
    if (constant == -1 && high.size() > 0) {
      return new Clause(sumOf(low, 0), Condition.Relation.LESS, sumOf(high, 0));
    }
    boolean goesLeft = low.size() == 0 || (high.size() > 0 && constant < 0);
    return Clause.atMost(
        sumOf(low, goesLeft ? -constant : 0), sumOf(high, goesLeft ? 0 : constant));
  }

  Clause notZero(Affine sum) {
    Affine turned = part(sum.form()).size() == 0 ? sum.times(-1) : sum;
    return new Clause(
        sumOf(part(turned.form()), 0),
        Condition.Relation.UNEQUAL,
        sumOf(part(turned.form().negate()), -turned.constant()));
  }

  /** The terms of a form whose coefficients are positive. */
  private static LinearForm part(LinearForm form) {
    LinearForm positive = form;
    for (int variable : form.variables()) {
      positive = form.coefficientOf(variable) < 0 ? positive.without(variable) : positive;
    }
    return positive;
  }

  private Sum sumOf(LinearForm form, long constant) {
    Map<Term, Long> terms = new LinkedHashMap<>();
    for (long sign : new long[] {1, -1}) {
      for (int term = 0; term < form.size(); term++) {
        if (Long.signum(form.coefficient(term)) == sign) {
          terms.put(Objects.requireNonNull(names.get(form.variable(term))), form.coefficient(term));
        }
      }
    }
    return new Sum(terms, constant);
  }
}
