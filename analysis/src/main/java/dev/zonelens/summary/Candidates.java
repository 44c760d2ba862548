package dev.zonelens.summary;

import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Sum;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.pass.Shapes;
import dev.zonelens.ir.tree.BinaryOperator;
import dev.zonelens.ir.tree.Expr;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Guesses at a class's invariant. */
final class Candidates {
  private static final List<Long> MODULI = List.of(2L, 3L, 4L, 8L);
  private static final int MAX_LIMITS = 4;

  private final Set<Clause> guesses = new LinkedHashSet<>();
  private final List<Term> terms;

  /** Takes the numbers that the invariant may speak of. */
  Candidates(List<Term> terms) {
    this.terms = terms;
  }

  List<Clause> all() {
    return List.copyOf(guesses);
  }

  /** Adds what a constructor ensures, and the weaker forms of it that methods may keep. */
  void addEnsured(Contract constructor) {
    for (Clause clause : constructor.always()) {
      if (!terms.containsAll(clause.terms()) || clause.relation() == Condition.Relation.UNEQUAL) {
        guesses.addAll(terms.containsAll(clause.terms()) ? List.of(clause) : List.of());
      } else if (!clause.isEquation()) {
        guesses.add(clause);
      } else {
        guesses.add(Clause.atMost(clause.left(), clause.right()));
        guesses.add(Clause.atMost(clause.right(), clause.left()));
        for (long modulus : clause.right().isConstant() ? MODULI : List.<Long>of()) {
          guesses.add(
              new Clause(
                  clause.left(),
                  Condition.Relation.EQUAL,
                  Sum.of(Math.floorMod(clause.right().constant(), modulus)),
                  modulus,
                  false));
        }
      }
    }
  }

  /** Adds the usual bounds of each number. */
  void addSigns() {
    for (Term term : terms) {
      for (long least =
              term.fields().get(0).type().isIntegral() || term.aspect() == Term.Aspect.LOWEST
                  ? -1
                  : 1;
          least <= 1 && term.aspect() != Term.Aspect.HIGHEST;
          least++) {
        guesses.add(Clause.atMost(Sum.of(least), Sum.of(term)));
      }
    }
  }

  /** Adds the relations among the fields that one member uses, and the limits that it names. */
  void addUsedBy(Lowered member) {
    List<Term> used =
        terms.stream()
            .filter(term -> member.usage().fields().contains(term.fields().get(0)))
            .toList();
    Set<Long> limits = new LinkedHashSet<>();
    member
        .routine()
        .body()
        .walk(
            node -> {
              Long constant =
                  node instanceof Expr.Binary test
                          && (test.operator().isCondition()
                              || test.operator().divides()
                              || test.operator() == BinaryOperator.AND)
                      ? Shapes.numberOf(test.right())
                      : null;
              if (constant != null
                  && constant > 0
                  && constant < Projection.REMOTE
                  && limits.size() < MAX_LIMITS) {
                limits.add(constant);
              }
            });
    for (Term changed : used) {
      if (member.usage().changes(changed)) {
        for (long limit : changed.fields().get(0).type().isIntegral() ? limits : Set.<Long>of()) {
          guesses.add(Clause.atMost(Sum.of(changed), Sum.of(limit)));
          guesses.add(Clause.atMost(Sum.of(changed), Sum.of(limit - 1)));
        }
      }
      used.stream()
          .filter(other -> !other.equals(changed))
          .forEach(other -> relate(changed, other));
    }
  }

  /** Adds the relations of each integer to each length, as any member may compare them. */
  void addIndexes() {
    for (Term index : terms) {
      for (Term length : terms) {
        if (index.fields().get(0).type().isIntegral()
            && !length.fields().get(0).type().isIntegral()
            && length.aspect() == Term.Aspect.MEASURE) {
          relate(index, length);
        }
      }
    }
  }

  private void relate(Term low, Term high) {
    if (low.aspect() != Term.Aspect.LOWEST
        && high.aspect() != Term.Aspect.HIGHEST
        && (low.aspect() == Term.Aspect.MEASURE || high.aspect() == Term.Aspect.MEASURE)) {
      guesses.add(Clause.atMost(Sum.of(low), Sum.of(high)));
      if (low.aspect() == Term.Aspect.HIGHEST || low.fields().get(0).type().isIntegral()) {
        guesses.add(new Clause(Sum.of(low), Condition.Relation.LESS, Sum.of(high)));
      }
    }
  }
}
