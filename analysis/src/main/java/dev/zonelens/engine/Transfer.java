package dev.zonelens.engine;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.Domain;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.linear.LinearForm;
import java.util.Arrays;
import java.util.List;

/** What each instruction does to a state. */
public final class Transfer {
  /** Variables beyond the procedure's own, for the operands of one instruction. */
  static final int SCRATCH_COUNT = 2;

  private final List<Variable> variables;
  private final Arithmetic arithmetic;
  private final Wrapping wrapping;
  private final Operations operations;
  private final int scratch;
  private final Steps steps = new Steps();

  Transfer(List<Variable> variables, Arithmetic arithmetic) {
    this.variables = variables;
    this.arithmetic = arithmetic;
    this.wrapping = new Wrapping(arithmetic, variables);
    this.operations = new Operations(wrapping);
    this.scratch = variables.size();
  }

  Store top(Domain domain) {
    StridedInterval[] limits = new StridedInterval[scratch + SCRATCH_COUNT];
    Arrays.setAll(
        limits, id -> id < scratch ? arithmetic.limitsOf(variables.get(id)) : StridedInterval.ALL);
    return new Store(domain.top(limits), List.of());
  }

  /** Whether a variable has taken part in an int or long result that might not have fitted. */
  public boolean mayHaveOverflowed(int variable) {
    return wrapping.overflowing().get(variable);
  }

  /** Whether an operand's sum always lies within its type. */
  public boolean fits(Store store, Operand operand) {
    return operand.isAtom() || wrapping.fits(store, Affine.unwrapped(operand), operand.type());
  }

  /** The values of an operand. */
  public StridedInterval bounds(Store store, Operand operand) {
    Wrapping.Case exact = wrapping.single(store, operand, scratch);
    return exact.store().bounds(exact.value());
  }

  /** A state in which {@link #subject()} holds an operand's value. */
  public Store withSubject(Store store, Operand operand) {
    return wrapping.assign(store, scratch, Affine.unwrapped(operand), operand.type());
  }

  public int subject() {
    return scratch;
  }

  /** Runs a step, and forgets the variables that die with it. */
  Store step(Store store, Program.Step step) {
    Store result = apply(store, step.instruction());
    return step.dying.length == 0 ? result : result.forget(step::ends);
  }

  public Store apply(Store store, Instruction instruction) {
    return store.isBottom() ? store : instruction.accept(steps, store);
  }

  private final class Steps implements Instruction.Visitor<Store> {
    @Override
    public Store assign(Instruction.Assign assign, Store store) {
      return Transfer.this.assign(store, assign.target(), assign.value());
    }

    @Override
    public Store compute(Instruction.Compute compute, Store store) {
      return Transfer.this.compute(store, compute);
    }

    @Override
    public Store havoc(Instruction.Havoc havoc, Store store) {
      return store.forget(id -> id == havoc.target().id());
    }

    @Override
    public Store invalidate(Instruction.Invalidate invalidate, Store store) {
      return store.forget(invalidate.variables()::get);
    }

    @Override
    public Store assume(Instruction.Assume assume, Store store) {
      return Transfer.this.assume(store, assume.condition());
    }

    @Override
    public Store congruent(Instruction.Congruent congruent, Store store) {
      Operand left = congruent.left();
      Operand right = congruent.right();
      long residue =
          Math.floorMod(right.constant(), congruent.modulus())
              - Math.floorMod(left.constant(), congruent.modulus());
      return store.guard(
          left.form().minus(right.form()), StridedInterval.congruent(congruent.modulus(), residue));
    }

    @Override
    public Store require(Instruction.Require require, Store store) {
      return Transfer.this.require(store, require);
    }

    @Override
    public Store mark(Instruction.Marker marker, Store store) {
      return store;
    }
  }

  private Store require(Store store, Instruction.Require require) {
    Store passed = store;
    if (require.site().certainty() == Site.Certainty.EXACT) {
      for (Requirement requirement : require.requirements()) {
        passed = assume(passed, requirement.condition());
      }
    }
    return passed;
  }

  private Store assign(Store store, Variable target, Operand value) {
    Store assigned = wrapping.assign(store, target, value);
    boolean staysNonZero =
        (!store.nonZero().isEmpty() || (value.form().isScaledDifference() && !fits(store, value)))
            && target.type().bits() >= value.type().bits()
            && isNonZero(store, value);
    return staysNonZero ? assigned.excludeZero(Affine.of(target.id())) : assigned;
  }

  /** One variable, its negation or a difference of two wraps to 0 only if it is 0. */
  private boolean isNonZero(Store store, Operand value) {
    LinearForm form = value.form();
    boolean isSmall =
        value.constant() == 0
            && (form.size() == 1 || form.isScaledDifference())
            && Math.abs(form.coefficient(0)) == 1;
    return (isSmall || fits(store, value)) && store.isNonZero(Affine.unwrapped(value));
  }

  private Store compute(Store store, Instruction.Compute compute) {
    Wrapping.Case left = wrapping.single(store, compute.left(), scratch);
    Wrapping.Case right = wrapping.single(left.store(), compute.right(), scratch + 1);
    Store result =
        right.store().isBottom()
            ? right.store()
            : operations.apply(right.store(), compute, left.value(), right.value());
    return withoutScratch(result, left.value(), right.value());
  }

  private Store withoutScratch(Store store, Affine left, Affine right) {
    return left.form().mentions(scratch) || right.form().mentions(scratch + 1)
        ? store.forget(id -> id >= scratch)
        : store;
  }

  /** Whether a condition holds in every valuation. */
  public boolean proves(Store store, Condition condition) {
    return followsFromBounds(store, condition) || assume(store, condition.negate()).isBottom();
  }

  /** Asking for bounds is cheaper than a guard, and a domain may search harder for them. */
  private boolean followsFromBounds(Store store, Condition condition) {
    Condition.Relation relation = condition.relation();
    if (relation == Condition.Relation.EQUAL
        || !wrapping.isExact(store, condition.left())
        || !wrapping.isExact(store, condition.right())) {
      return false;
    }
    StridedInterval slack =
        store
            .bounds(
                new Affine(
                    condition.right().form().minus(condition.left().form()),
                    condition.right().constant()))
            .minus(StridedInterval.of(condition.left().constant()));
    return switch (relation) {
      case LESS -> slack.lo() > 0;
      case AT_MOST -> slack.lo() >= 0;
      default -> !slack.contains(0);
    };
  }

  /** Keeps the valuations in which a condition holds. */
  public Store assume(Store store, Condition condition) {
    if (store.isBottom()) {
      return store;
    }
    Operand value = condition.left();
    boolean isZeroTest = !value.isAtom() && condition.right().equals(Operand.ZERO);
    if (isZeroTest && condition.relation() == Condition.Relation.EQUAL && isNonZero(store, value)) {
      return Store.BOTTOM;
    }
    Store result =
        value.isAtom() && condition.right().isAtom()
            ? compare(
                store,
                Affine.unwrapped(value),
                condition.relation(),
                Affine.unwrapped(condition.right()))
            : compareWrapped(store, condition);
    if (condition.relation() == Condition.Relation.LESS
        && value.isVariable()
        && condition.right().equals(Operand.ZERO)) {
      return result.listNonZero(Affine.unwrapped(value));
    }
    // What does not wrap to 0 is not 0 either.
    return isZeroTest && condition.relation() == Condition.Relation.UNEQUAL
        ? result.excludeZero(Affine.unwrapped(value))
        : result;
  }

  private Store compareWrapped(Store store, Condition condition) {
    Store result = Store.BOTTOM;
    for (Wrapping.Case left : wrapping.cases(store, condition.left(), scratch)) {
      for (Wrapping.Case right : wrapping.cases(left.store(), condition.right(), scratch + 1)) {
        Store part = compare(right.store(), left.value(), condition.relation(), right.value());
        result = result.join(withoutScratch(part, left.value(), right.value()));
      }
    }
    return result;
  }

  private Store compare(Store store, Affine left, Condition.Relation relation, Affine right) {
    if (relation == Condition.Relation.AT_MOST) {
      return store.atMost(left, 0, right);
    } else if (relation == Condition.Relation.LESS) {
      return offEnd(offEnd(store.atMost(left, 1, right), left, 1), right, -1);
    }
    StridedInterval gap =
        StridedInterval.of(left.constant()).minus(StridedInterval.of(right.constant()));
    if (!gap.isConstant()) {
      // The constants are too far apart for a long, or at its very end.
      return relation == Condition.Relation.EQUAL
          ? store.atMost(left, 0, right).atMost(right, 0, left)
          : store;
    }
    Affine difference = new Affine(left.form().minus(right.form()), gap.residue());
    if (relation == Condition.Relation.UNEQUAL) {
      return store.excludeZero(difference);
    }
    return store.isBottom() || store.isNonZero(difference)
        ? Store.BOTTOM
        : store.guard(difference, StridedInterval.ZERO);
  }

  /**
   * A long's limits are no bounds to a domain, so it is told that a lesser one is not the greatest.
   */
  private Store offEnd(Store store, Affine value, int end) {
    int id =
        value.form().isVariable() && value.constant() == 0 ? value.form().variable(0) : scratch;
    if (id >= scratch
        || variables.get(id).type() != IntType.LONG
        || arithmetic == Arithmetic.IDEAL) {
      return store;
    }
    return store.guard(
        value,
        end > 0
            ? StridedInterval.atMost(Long.MAX_VALUE - 1)
            : StridedInterval.atLeast(Long.MIN_VALUE + 1));
  }
}
