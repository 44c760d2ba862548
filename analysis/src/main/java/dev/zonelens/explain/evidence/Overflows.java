package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Program;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Transfer;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.linear.LinearForm;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the overflow that alone stands between a requirement and its proof. */
public final class Overflows {
  /**
   * An operation that may be the first to overflow.
   *
   * @param sum the part of the span that overflows, if that is not all of it
   * @param isEvidence whether one bad argument or a huge array is enough, with no long run
   */
  public record Culprit(Span span, @Nullable String sum, boolean isEvidence) {
    Culprit harmless() {
      return new Culprit(span, sum, false);
    }
  }

  private record Candidate(
      Point point, boolean isInCheck, List<Integer> variables, Culprit culprit) {}

  private final Solution real;
  private final Supplier<@Nullable Solution> solver;
  private final Roots roots;
  private final List<Candidate> candidates = new ArrayList<>();
  private @Nullable Solution ideal;
  private boolean isSolved;
  private boolean isSearched;

  public Overflows(Solution real, Supplier<@Nullable Solution> solver, Roots roots) {
    this.real = real;
    this.solver = solver;
    this.roots = roots;
  }

  /**
   * Whether overflow could be all that is wrong with a failure. This spares most methods a second
   * solution.
   */
  public boolean isPlausible(Failure failure) {
    return roots.around(failure).stream().anyMatch(real.transfer()::mayHaveOverflowed)
        && !roots.restsOnFreeValue(failure);
  }

  /** Null if the requirement may fail even when nothing overflows. */
  public @Nullable Culprit blame(Failure failure) {
    Solution solution = ideal();
    if (solution == null || !holdsIn(solution, failure)) {
      return null;
    }
    if (!isSearched) {
      isSearched = true;
      findCandidates(solution);
    }
    Set<Integer> involved = roots.around(failure);
    Culprit best = null;
    for (Candidate candidate : candidates) {
      boolean isEarlier = candidate.point.block() <= failure.point().block();
      // An overflow in another check's operand makes that check fail, and goes no further.
      boolean isOtherCheck = candidate.isInCheck && !candidate.point.equals(failure.point());
      if (!isOtherCheck && candidate.variables.stream().anyMatch(involved::contains)) {
        if (candidate.culprit.isEvidence()
            && isEarlier
            && involved.containsAll(candidate.variables)) {
          return failure.check().site().kind() == CheckKind.ARRAY_SIZE
              ? candidate.culprit.harmless()
              : candidate.culprit;
        }
        best = best == null ? candidate.culprit.harmless() : best;
      }
    }
    return best;
  }

  private static boolean holdsIn(Solution solution, Failure failure) {
    Transfer transfer = solution.transfer();
    return solution.before(failure.check()).stream()
        .map(store -> failure.pastEarlierRequirements(store, transfer))
        .allMatch(store -> transfer.proves(store, failure.requirement().condition()));
  }

  private @Nullable Solution ideal() {
    if (!isSolved) {
      isSolved = true;
      ideal = solver.get();
    }
    return ideal;
  }

  private void findCandidates(Solution solution) {
    Program program = solution.program();
    for (Block block : program.procedure().blocks()) {
      List<Program.Step> steps = program.steps(block.id());
      for (int step = 0; step < steps.size(); step++) {
        consider(solution, new Point(block.id(), step), steps.get(step).instruction());
      }
    }
  }

  private void consider(Solution solution, Point point, Instruction instruction) {
    Span span = spanOf(instruction);
    if (span == null) {
      return;
    }
    Transfer transfer = solution.transfer();
    for (Operand operand : instruction.operands()) {
      if (!operand.isAtom()
          && !solution.before(point.block(), point.step()).stream()
              .allMatch(store -> transfer.fits(store, operand))) {
        List<Integer> read = Arrays.stream(operand.form().variables()).boxed().toList();
        boolean isEvidence =
            isMidpoint(instruction, operand) || isArgumentSum(instruction, operand, point);
        candidates.add(
            new Candidate(
                point,
                instruction instanceof Instruction.Require,
                read,
                new Culprit(
                    span,
                    instruction instanceof Instruction.Assign ? null : textOf(operand),
                    isEvidence)));
      }
    }
    if (instruction instanceof Instruction.Compute compute && mayOverflow(compute.operator())) {
      List<Integer> result = List.of(compute.target().id());
      boolean isEvidence =
          compute.operator() == Operator.ABS
              && Roots.readBy(compute).stream().anyMatch(id -> comesFrom(id, Origin.DATA))
              && solution.before(point.block(), point.step()).stream()
                  .anyMatch(
                      store ->
                          transfer.bounds(store, compute.left()).contains(compute.target().min()));
      candidates.add(new Candidate(point, false, result, new Culprit(span, null, isEvidence)));
    }
  }

  /** A sum in the names of its variables; null if one of them has none. */
  private @Nullable String textOf(Operand sum) {
    Deque<String> parts = new ArrayDeque<>();
    LinearForm form = sum.form();
    for (int term = form.size() - 1; term >= 0; term--) {
      String name = real.program().procedure().variables().get(form.variable(term)).name();
      long factor = Math.abs(form.coefficient(term));
      String product = factor == 1 ? name : factor + " * " + name;
      if (name.isEmpty()) {
        return null;
      } else if (form.coefficient(term) > 0) {
        parts.addFirst(" + " + product);
      } else {
        parts.addLast(" - " + product);
      }
    }
    if (sum.constant() != 0) {
      parts.add((sum.constant() > 0 ? " + " : " - ") + BigInteger.valueOf(sum.constant()).abs());
    }
    String text = String.join("", parts);
    return (text.startsWith(" - ") ? "-" : "") + text.substring(" + ".length());
  }

  private static boolean mayOverflow(Operator operator) {
    return operator == Operator.ABS
        || operator == Operator.MULTIPLY
        || operator == Operator.SHIFT_LEFT;
  }

  private static boolean isMidpoint(Instruction instruction, Operand sum) {
    return instruction instanceof Instruction.Compute half
        && ((half.operator() == Operator.DIVIDE && half.right().equals(Operand.of(2)))
            || (half.operator() == Operator.SHIFT_RIGHT && half.right().equals(Operand.of(1))))
        && sum.form().size() == 2
        && sum.form().coefficient(0) == 1
        && sum.form().coefficient(1) == 1;
  }

  /** Whether a sum adds up a number that a caller or the input chooses freely, and no counter. */
  private boolean isArgumentSum(Instruction instruction, Operand sum, Point point) {
    LinearForm form = sum.form();
    Program program = real.program();
    for (Block head : program.procedure().blocks().subList(0, point.block() + 1)) {
      if (head.loopEnd() >= point.block() && form.mentionsAny(program.writtenIn(head)::get)) {
        return false;
      }
    }
    boolean isMerelyComputed =
        instruction instanceof Instruction.Compute compute && compute.operator() != Operator.MIN;
    return !isMerelyComputed
        && sum.constant() >= 0
        && !form.mentionsAny(id -> form.coefficientOf(id) != 1)
        && form.mentionsAny(id -> comesFrom(id, Origin.PARAMETER) || comesFrom(id, Origin.DATA));
  }

  /** Whether a number has an origin, or is a plain copy of one that has. */
  private boolean comesFrom(int id, Origin origin) {
    List<Variable> variables = real.program().procedure().variables();
    Set<Integer> sources = roots.sourcesOf(id);
    Variable variable = variables.get(id);
    if (variable.origin() == Origin.COMPUTED && sources.size() == 1) {
      variable = variables.get(sources.iterator().next());
    }
    return variable.origin() == origin && variable.type().promoted() == variable.type();
  }

  private static @Nullable Span spanOf(Instruction instruction) {
    if (instruction instanceof Instruction.Definition definition) {
      return definition.span();
    } else if (instruction instanceof Instruction.Assume assume) {
      return assume.span();
    }
    return instruction instanceof Instruction.Require check ? check.site().span() : null;
  }
}
