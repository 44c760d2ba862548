package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Affine;
import dev.zonelens.engine.Program;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.explain.evidence.Evidence.Clue;
import dev.zonelens.explain.evidence.Evidence.Kind;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.linear.LinearForm;
import dev.zonelens.text.Span;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for evidence of a fault. It carries the failing condition backwards from the check, taking
 * only values that the code {@linkplain Offers offers}, until the condition is sure to hold. Then
 * it {@linkplain Replay runs that path forwards}.
 */
public final class EvidenceSearch {
  /** The steps that one search may take, and all the searches of one procedure. */
  private static final int MAX_STEPS = 600;

  private static final int MAX_TOTAL_STEPS = 200_000;
  private static final int MAX_REPLAYS = 6;

  /**
   * A place that the search has reached.
   *
   * @param change set once a value has changed, after which only a stale test is looked for
   */
  private record Trail(
      Point point, Goal goal, @Nullable Link path, boolean hasLooped, @Nullable Clue change) {
    Trail at(Point other, @Nullable Link longer) {
      return new Trail(other, goal, longer, hasLooped, change);
    }
  }

  private record Visit(Point point, Goal goal, boolean hasLooped, boolean isStale) {
    /**
     * A round that changes nothing is a path of its own only for a divisor: a count may well stay
     * 0, but a search for the best element, which starts at -1, is taken to find one.
     */
    static Visit of(Trail trail) {
      return new Visit(
          trail.point,
          trail.goal,
          trail.hasLooped && trail.goal.isEquation(),
          trail.change != null);
    }
  }

  private final Solution solution;
  private final Program program;
  private final List<Block> blocks;
  private final Offers offers;
  private int totalSteps;

  public EvidenceSearch(Solution solution, Set<Span> examined) {
    this.solution = solution;
    this.program = solution.program();
    this.blocks = program.procedure().blocks();
    this.offers = new Offers(program.procedure().variables(), examined);
  }

  public @Nullable Evidence find(Failure failure) {
    try {
      return new Search(failure).run();
    } catch (ArithmeticException pastLong) {
      return null;
    }
  }

  private final class Search {
    private final Failure failure;
    private final Goal original;
    private final Deque<Trail> pending = new ArrayDeque<>();
    private final Set<Visit> seen = new HashSet<>();
    private @Nullable Evidence found;
    private int replays;

    Search(Failure failure) {
      this.failure = failure;
      this.original = Goal.of(failure.requirement(), failure.check().site().kind());
    }

    @Nullable Evidence run() {
      if (failure.check().site().certainty() != Site.Certainty.EXACT
          && failure.stores().stream().allMatch(original::holdsIn)) {
        return new Evidence(List.of(), failure.stores());
      }
      pending.push(new Trail(failure.point(), original, null, false, null));
      for (int steps = 0; found == null && !pending.isEmpty(); steps++) {
        if (steps > MAX_STEPS || totalSteps++ > MAX_TOTAL_STEPS || replays > MAX_REPLAYS) {
          return null;
        }
        visit(pending.pop());
      }
      return found;
    }

    private void visit(Trail trail) {
      Point point = trail.point;
      if (point.step() > 0) {
        Point before = new Point(point.block(), point.step() - 1);
        cross(trail, before, program.steps(before.block()).get(before.step()).instruction());
      } else if (seen.add(Visit.of(trail))) {
        leave(trail, blocks.get(point.block()));
      }
    }

    /** Goes back from the start of a block. */
    private void leave(Trail trail, Block block) {
      if (block.id() == 0 && trail.change == null) {
        for (Offers.Offer offer : offers.fromOutside(trail.goal, id -> true)) {
          conclude(
              trail.point,
              offer.goal(),
              new Link(trail.point, Link.NOTHING, offer.pinned(), offer.clue(), trail.path));
        }
      }
      boolean isCarried =
          block.isLoopHead() && trail.goal.sum().form().mentionsAny(program.writtenIn(block)::get);
      Link path =
          block.isLoopHead() && !isCarried
              ? new Link(trail.point, null, null, null, trail.path)
              : trail.path;
      if (isCarried && isLimitCounted(trail.goal, program.writtenIn(block))) {
        return;
      }
      boolean mayGoRound =
          isCarried
              && !trail.hasLooped
              && trail.change == null
              && !trail.goal.has(Goal.Trait.SHIELDED);
      List<Integer> predecessors = block.predecessors();
      for (int i = predecessors.size() - 1; i >= 0; i--) {
        int id = predecessors.get(i);
        boolean isBackward = id >= block.id();
        if (solution.isLeft(id) && (!isBackward || mayGoRound)) {
          Point end = new Point(id, program.steps(id).size());
          Trail next =
              new Trail(end, trail.goal, path, trail.hasLooped || isBackward, trail.change);
          if (predecessors.size() == 1
              || trail.change != null
              || solution.before(id, end.step()).stream().anyMatch(trail.goal::isPossibleIn)) {
            pending.push(next);
          }
        }
      }
    }

    /** A size that a loop counts up is taken to be right, though it starts at 0. */
    private boolean isLimitCounted(Goal goal, BitSet written) {
      return failure.requirement().kind() == Requirement.Kind.BELOW
          && goal.sum().form().mentionsAny(id -> written.get(id) && goal.weightOf(id) < 0);
    }

    /** Goes back over one instruction. */
    private void cross(Trail trail, Point before, Instruction instruction) {
      if (instruction instanceof Instruction.SkipAssertion) {
        return;
      } else if (trail.change != null) {
        crossStale(trail, before, instruction, trail.change);
        return;
      }
      Link plain = new Link(before, instruction, null, null, trail.path);
      Clue change = changeBy(instruction, trail);
      if (change != null) {
        pending.push(new Trail(before, trail.goal, plain, trail.hasLooped, change));
      }

      if (instruction instanceof Instruction.Assume test
          && isOtherSide(test, trail.goal)
          && solution.before(before.block(), before.step()).stream()
              .map(store -> solution.transfer().apply(store, test))
              .allMatch(trail.goal::holdsIn)) {
        Clue branch = new Clue(Kind.BRANCH, test.span(), test.outcome());
        confirm(before, new Link(before, test, null, branch, trail.path));
      }
      List<Offers.Offer> ways =
          offers.through(instruction, trail.goal, id -> isCounter(id, before.block()));
      for (int i = ways.size() - 1; i >= 0; i--) {
        Offers.Offer way = ways.get(i);
        Link path = new Link(before, instruction, way.pinned(), way.clue(), trail.path);
        Trail next = new Trail(before, way.goal(), path, trail.hasLooped, null);
        if (way.goal().sum().equals(trail.goal.sum()) || conclude(before, way.goal(), path)) {
          pending.push(next);
        }
      }
    }

    /** Concludes if a goal is sure, and says whether there is any use in going further. */
    private boolean conclude(Point point, Goal goal, @Nullable Link path) {
      List<Store> stores = solution.before(point.block(), point.step());
      if (Link.hasClue(path) && stores.stream().allMatch(goal::holdsIn)) {
        confirm(point, path);
        return false;
      }
      return stores.stream().anyMatch(goal::isPossibleIn);
    }

    /** Whether a test limits the checked value on the side where it does not fail. */
    private boolean isOtherSide(Instruction.Assume test, Goal goal) {
      if (test.reason() != Instruction.Reason.BRANCH || !Offers.isOrder(test.condition())) {
        return false;
      }
      LinearForm slack = Offers.slack(test.condition()).form();
      int subject = subjectOf(goal);
      // A test such as "lo < hi" puts two arguments in order, and is no attempt at a range check.
      return subject >= 0
          && !slack.mentionsAny(id -> id != subject && isNumericArgument(id))
          && Long.signum(slack.coefficientOf(subject)) == Long.signum(goal.weightOf(subject));
    }

    private boolean isNumericArgument(int id) {
      Variable variable = program.procedure().variables().get(id);
      return variable.origin() == Origin.PARAMETER && variable.type() != IntType.LENGTH;
    }

    /** The variable of a goal that stands for the checked value, if there is just one. */
    private int subjectOf(Goal goal) {
      int[] own =
          Arrays.stream(goal.sum().form().variables())
              .filter(
                  id ->
                      goal.sum().form().size() == 1
                          || program.procedure().variables().get(id).type() != IntType.LENGTH)
              .toArray();
      return own.length == 1 && !goal.isEquation() ? own[0] : -1;
    }

    /** The clue that an instruction gives one of the check's own variables an unforeseen value. */
    private @Nullable Clue changeBy(Instruction instruction, Trail trail) {
      Goal goal = trail.goal;
      if (trail.hasLooped || !goal.guarded().isEmpty() || !goal.sum().equals(original.sum())) {
        return null;
      } else if (instruction instanceof Instruction.Invalidate call) {
        boolean isSuspect = goal.sum().form().mentionsAny(call.suspects()::get);
        return isSuspect ? new Clue(Kind.CHANGE, call.span(), true) : null;
      }
      return instruction instanceof Instruction.Assign assign
              && goal.weightOf(assign.target().id()) != 0
              && !assign.target().name().isEmpty()
              && !assign.value().isConstant()
          ? new Clue(Kind.CHANGE, assign.span(), true)
          : null;
    }

    /** After a change, looks for the very test that the check needs. */
    private void crossStale(Trail trail, Point before, Instruction instruction, Clue change) {
      Goal goal = trail.goal;
      if (instruction instanceof Instruction.Assume test
          && test.reason() == Instruction.Reason.BRANCH
          && rulesOut(test.condition(), goal)) {
        Clue stale = new Clue(Kind.STALE_GUARD, test.span(), test.outcome());
        Link marked = new Link(before, Link.NOTHING, null, change, trail.path);
        confirm(before, new Link(before, test, null, stale, marked));
      } else if (!(instruction instanceof Instruction.Definition definition)
          || goal.weightOf(definition.target().id()) == 0) {
        pending.push(trail.at(before, new Link(before, instruction, null, null, trail.path)));
      }
    }

    private static boolean rulesOut(Condition test, Goal goal) {
      Affine slack = Offers.slack(test);
      if (goal.isEquation()) {
        boolean isSame =
            slack.form().equals(goal.sum().form())
                || slack.form().equals(goal.sum().form().negate());
        return isSame
            && goal.sum().constant() == 0
            && (Offers.isOrder(test)
                ? slack.constant() < 0
                : test.relation() == Condition.Relation.UNEQUAL && slack.constant() == 0);
      }
      Affine total = slack.plus(1, goal.sum());
      return Offers.isOrder(test) && total.isConstant() && total.constant() < 0;
    }

    private boolean isCounter(int variable, int block) {
      for (int id = block; id >= 0; id--) {
        Block head = blocks.get(id);
        // The test that ends a loop is assumed inside it, so it is found on either branch.
        if (head.loopEnd() >= block) {
          return program.writtenIn(head).get(variable);
        }
      }
      return false;
    }

    private void confirm(Point start, @Nullable Link path) {
      replays++;
      found = found == null ? new Replay(solution).run(start, path, failure) : found;
    }
  }
}
