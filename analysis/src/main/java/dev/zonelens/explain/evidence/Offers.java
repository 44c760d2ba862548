package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Affine;
import dev.zonelens.explain.evidence.Evidence.Clue;
import dev.zonelens.explain.evidence.Evidence.Kind;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Variable;
import dev.zonelens.linear.LinearForm;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The values that an instruction offers. Each offer turns a goal that must hold after the
 * instruction into one that must hold before it. A value that nothing in the code names, such as
 * that of a free parameter, is never offered.
 */
final class Offers {
  /**
   * One way back through an instruction.
   *
   * @param pinned a sum that is 0 just after the instruction, if the offer is taken
   */
  record Offer(Goal goal, @Nullable Affine pinned, @Nullable Clue clue) {
    static Offer plain(Goal goal) {
      return new Offer(goal, null, null);
    }
  }

  private final List<Variable> variables;

  /** The calls whose extreme results an earlier test may have ruled out. */
  private final Set<Span> examined;

  Offers(List<Variable> variables, Set<Span> examined) {
    this.examined = examined;
    this.variables = variables;
  }

  /**
   * The ways back through an instruction.
   *
   * @param counters the variables that the innermost loop around it changes
   */
  List<Offer> through(Instruction instruction, Goal goal, IntPredicate counters) {
    if (instruction instanceof Instruction.Assume assume) {
      return assumption(assume, goal, counters);
    } else if (instruction instanceof Instruction.Refine refine) {
      return assumption(refine.assumption(), goal, counters);
    } else if (instruction instanceof Instruction.Definition definition) {
      return goal.weightOf(definition.target().id()) == 0
          ? List.of(Offer.plain(goal))
          : definition(definition, goal);
    } else if (instruction instanceof Instruction.Invalidate invalidate) {
      return fromOutside(goal, invalidate.variables()::get);
    } else if (instruction instanceof Instruction.Require check) {
      Goal rest = goal;
      for (Requirement requirement : check.requirements()) {
        // What a limit on one variable alone lets through, the replay can tell exactly. But an
        // argument is to blame only at the first check that limits it.
        LinearForm slack = slack(requirement.condition()).form();
        if (slack.size() > 1
            || slack.mentionsAny(id -> variables.get(id).origin() == Origin.PARAMETER)) {
          rest = rest.guarding(limited(requirement.condition(), goal));
        }
      }
      return List.of(Offer.plain(rest));
    } else if (instruction instanceof Instruction.Inspect inspect) {
      int[] seen =
          inspect.values().stream()
              .flatMapToInt(v -> Arrays.stream(v.form().variables()))
              .toArray();
      return List.of(Offer.plain(goal.guarding(seen)));
    }
    return List.of(Offer.plain(goal));
  }

  /** A comparison as a sum that is at least 0, or for an equation, is or is not 0. */
  static Affine slack(Condition condition) {
    return Affine.unwrapped(condition.right())
        .minus(Affine.unwrapped(condition.left()))
        .plus(condition.relation() == Condition.Relation.LESS ? -1 : 0);
  }

  static boolean isOrder(Condition condition) {
    return condition.relation() == Condition.Relation.LESS
        || condition.relation() == Condition.Relation.AT_MOST;
  }

  /** The goal's variables that a condition holds back from failure. */
  private static int[] limited(Condition condition, Goal goal) {
    if (condition.relation() == Condition.Relation.UNEQUAL && !goal.isEquation()) {
      return new int[0];
    }
    LinearForm slack = slack(condition).form();
    boolean isDirected = isOrder(condition) && !goal.isEquation();
    return Arrays.stream(slack.variables())
        .filter(
            id ->
                goal.weightOf(id) != 0
                    && (!isDirected
                        || Long.signum(goal.weightOf(id)) != Long.signum(slack.coefficientOf(id))))
        .toArray();
  }

  /** A length that is not 0 is at least 1. */
  private Condition asOrder(Condition condition) {
    Operand left = condition.left();
    boolean isNotEmpty =
        condition.relation() == Condition.Relation.UNEQUAL
            && condition.right().equals(Operand.ZERO)
            && left.isVariable()
            && variables.get(left.form().variable(0)).type() == IntType.LENGTH;
    return isNotEmpty ? Condition.less(Operand.ZERO, left) : condition;
  }

  /** A test or a model offers its boundary: the last value that it lets through. */
  private List<Offer> assumption(Instruction.Assume assume, Goal goal, IntPredicate counters) {
    Condition condition = asOrder(assume.condition());
    boolean isOfModel =
        assume.reason() == Instruction.Reason.RESULT
            || assume.reason() == Instruction.Reason.ANSWER;
    Instruction.Reason reason =
        isOfModel && examined.contains(assume.span()) ? Instruction.Reason.KNOWN : assume.reason();
    Affine slack = slack(condition);
    int[] limited = limited(condition, goal);
    boolean isResult = reason == Instruction.Reason.RESULT;
    List<Offer> offers = new ArrayList<>(2);
    for (int id : limited) {
      long coefficient = slack.form().coefficientOf(id);
      boolean isUnseen = !goal.guarded().contains(id);
      boolean isOffered =
          switch (reason) {
            case BRANCH, CASE -> true;
            case LOOP -> counters.test(id);
            case ANSWER -> isUnseen;
            case RESULT -> isUnseen && variables.get(id).name().isEmpty();
            case KNOWN -> false;
          };
      // That a length exceeds some unrelated number says nothing of how short it can be.
      isOffered &=
          variables.get(id).type() != IntType.LENGTH
              || !slack
                  .form()
                  .mentionsAny(
                      other ->
                          goal.weightOf(other) == 0
                              && variables.get(other).type() != IntType.LENGTH);
      if (isOffered
          && condition.relation() != Condition.Relation.UNEQUAL
          && Math.abs(coefficient) == 1
          && offers.isEmpty()) {
        Goal atBoundary = goal.with(goal.sum().plus(-goal.weightOf(id) * coefficient, slack));
        boolean isAboutOneLength =
            isResult && atBoundary.sum().form().size() == 1 && goal.sum().form().size() > 1;
        Long value =
            slack.form().size() == 1 ? Long.valueOf(-slack.constant() * coefficient) : null;
        Kind kind = reason == Instruction.Reason.CASE ? Kind.CASE : Kind.GUARD;
        Clue clue =
            new Clue(
                isResult ? Kind.RESULT : kind,
                assume.span(),
                assume.outcome(),
                variables.get(id),
                value);
        offers.add(
            new Offer(
                isAboutOneLength ? atBoundary.with(Goal.Trait.COUNTS_EMPTY) : atBoundary,
                slack,
                clue));
      }
    }
    // What a model merely says of its result leaves its other limits within reach.
    boolean isModel = reason == Instruction.Reason.KNOWN || isResult;
    Goal passed =
        isModel && (reason == assume.reason() || assume.reason() == Instruction.Reason.RESULT)
            ? goal
            : goal.guarding(limited);
    // A test of the checked value against another variable is likely to be the one that matters.
    boolean isShield =
        !isModel
            && slack.form().size() > 1
            && Arrays.stream(limited).anyMatch(id -> variables.get(id).type() != IntType.LENGTH);
    offers.add(Offer.plain(isShield ? passed.with(Goal.Trait.SHIELDED) : passed));
    return offers;
  }

  private List<Offer> definition(Instruction.Definition definition, Goal goal) {
    int target = definition.target().id();
    boolean isCopy = definition instanceof Instruction.Assign copy && copy.value().isVariable();
    if (goal.has(Goal.Trait.SHIELDED)
        && definition.operands().stream().allMatch(Operand::isConstant)) {
      return List.of();
    } else if (definition instanceof Instruction.Assign assign) {
      boolean isNarrowed = assign.target().type().bits() < Integer.SIZE && !assign.value().isAtom();
      boolean isNamed = !assign.target().name().isEmpty();
      Goal before = goal.substitute(target, Affine.unwrapped(assign.value()));
      boolean isTelling =
          assign.value().isConstant() || (isNamed && (!isCopy || before.sum().isConstant()));
      return isNarrowed
          ? List.of()
          : List.of(new Offer(before, null, isTelling ? value(definition) : null));
    } else if (definition instanceof Instruction.Compute compute) {
      return OperatorOffers.of(compute, goal);
    }
    return fromOutside(goal, id -> id == target);
  }

  static Clue value(Instruction.Definition definition) {
    return new Clue(Kind.VALUE, definition.span(), true);
  }

  /** The offers of variables that get their values from outside; each of them must make one. */
  List<Offer> fromOutside(Goal goal, IntPredicate arrives) {
    int[] arriving = Arrays.stream(goal.sum().form().variables()).filter(arrives).toArray();
    if (arriving.length == 0) {
      return List.of(Offer.plain(goal));
    }
    List<Offer> offers = new ArrayList<>();
    for (int id : arriving) {
      Variable variable = variables.get(id);
      Long value =
          goal.has(Goal.Trait.SHIELDED)
                  || goal.guarded().contains(id)
                  || examined.contains(variable.span())
              ? null
              : extreme(variable, goal);
      if (value != null) {
        Kind kind = isInput(variable, goal) ? Kind.INPUT : Kind.EMPTY;
        Goal before = goal.substitute(id, Affine.constant(value));
        if (!before.sum().form().mentionsAny(arrives) || kind == Kind.INPUT) {
          offers.add(
              new Offer(
                  before,
                  Affine.of(id).plus(-value),
                  new Clue(kind, variable.span(), true, variable, value)));
        }
      }
    }
    return offers;
  }

  /**
   * Whether a variable really takes its whole range, as a byte or a character that is passed in
   * does.
   */
  private static boolean isInput(Variable variable, Goal goal) {
    IntType type = variable.type();
    boolean isText = type == IntType.BYTE || type == IntType.CHAR;
    boolean isTextArgument = isText && variable.origin() == Origin.PARAMETER;
    return (variable.origin() == Origin.DATA || isTextArgument) && !(isText && goal.isEquation());
  }

  private static @Nullable Long extreme(Variable variable, Goal goal) {
    Origin origin = variable.origin();
    boolean wantsMore = goal.weightOf(variable.id()) > 0;
    if (isInput(variable, goal)) {
      IntType type = variable.type() == IntType.LONG ? IntType.INT : variable.type();
      if (goal.isEquation() || goal.has(Goal.Trait.REMAINDER)) {
        // The very end of a type may be a multiple of the divisor, so take the nearest value.
        return -goal.sum().constant() / goal.weightOf(variable.id());
      }
      return wantsMore ? type.max() : type.min();
    }
    boolean isArgument =
        variable.type() == IntType.LENGTH
            && (origin == Origin.PARAMETER
                || (origin == Origin.INNER_PARAMETER && goal.isEquation()));
    boolean mayBeEmpty =
        (isArgument || origin == Origin.COUNT)
            && goal.has(Goal.Trait.COUNTS_EMPTY)
            && (goal.isEquation() || !wantsMore);
    return mayBeEmpty ? Long.valueOf(0) : null;
  }
}
