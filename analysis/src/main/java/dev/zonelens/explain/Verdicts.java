package dev.zonelens.explain;

import dev.zonelens.engine.Program;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Transfer;
import dev.zonelens.explain.evidence.Failure;
import dev.zonelens.explain.evidence.Point;
import dev.zonelens.explain.wording.Wording;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.report.Check;
import dev.zonelens.report.Note;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each check its verdict and its explanation. */
public final class Verdicts {
  private final Solution solution;
  private final Transfer transfer;
  private final Wording wording;
  private final Supplier<OpenChecks> openChecks;
  private @Nullable OpenChecks unproved;

  private Verdicts(
      Routine routine,
      Graph graph,
      Solution solution,
      Supplier<@Nullable Solution> withoutOverflow) {

    this.solution = solution;
    this.transfer = solution.transfer();
    this.wording = new Wording(transfer, routine);
    this.openChecks = () -> new OpenChecks(routine, graph, solution, withoutOverflow);
  }

  /**
   * The checks of a solved program, in source order.
   *
   * @param withoutOverflow solves it again for the runs in which nothing overflows, if it can
   */
  public static List<Judgement> of(
      Routine routine,
      Graph graph,
      Solution solution,
      Supplier<@Nullable Solution> withoutOverflow) {
    Map<Site, List<Point>> copies = new LinkedHashMap<>();
    Program program = solution.program();
    for (Block block : program.procedure().blocks()) {
      List<Program.Step> steps = program.steps(block.id());
      for (int step = 0; step < steps.size(); step++) {
        if (steps.get(step).instruction() instanceof Instruction.Require check) {
          copies
              .computeIfAbsent(check.site(), site -> new ArrayList<>(1))
              .add(new Point(block.id(), step));
        }
      }
    }
    Verdicts verdicts = new Verdicts(routine, graph, solution, withoutOverflow);
    List<Judgement> checks = new ArrayList<>(copies.size());
    copies.forEach((site, points) -> checks.add(verdicts.judge(site, points)));
    checks.sort(Comparator.comparing(judged -> judged.site().span()));
    return checks;
  }

  /** The checks of code that could not be analysed. */
  public static List<Judgement> unanalysed(List<Site> sites) {
    return sites.stream()
        .distinct()
        .sorted(Comparator.comparing(Site::span))
        .map(
            site ->
                new Judgement(
                    site,
                    check(
                        site,
                        Verdict.UNPROVEN,
                        Obstacle.NOT_ANALYSED,
                        site.text() + " is not proved: this code was not analysed.")))
        .toList();
  }

  private Judgement judge(Site site, List<Point> points) {
    List<Failure> failures = new ArrayList<>(0);
    Map<Instruction.Require, List<Store>> reached = new LinkedHashMap<>();
    boolean canPass = false;
    for (Point point : points) {
      Instruction.Require check =
          (Instruction.Require)
              solution.program().steps(point.block()).get(point.step()).instruction();
      List<Store> stores = solution.before(check);
      if (!stores.isEmpty()) {
        reached.merge(check, stores, (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
        canPass |= test(point, check, stores, failures);
      }
    }
    if (reached.isEmpty()) {
      return new Judgement(site, unreachable(site, points.get(0)));
    } else if (site.certainty() == Site.Certainty.NONE) {
      return new Judgement(
          site, check(site, Verdict.UNPROVEN, Obstacle.CALL, wording.unknownReceiver(site)));
    } else if (failures.isEmpty()) {
      return new Judgement(
          site, check(site, Verdict.SAFE, Obstacle.NONE, wording.proof(site, reached)));
    } else if (site.certainty() == Site.Certainty.SUFFICIENT) {
      return new Judgement(
          site,
          check(site, Verdict.UNPROVEN, Obstacle.UNKNOWN, wording.unknownType(failures.get(0))));
    }
    if (unproved == null) {
      unproved = openChecks.get();
    }
    return canPass || site.certainty() != Site.Certainty.EXACT
        ? unproved.open(site, failures)
        : unproved.definite(site, failures);
  }

  /** Names the check that always fails on the way here, if that is why no run gets here. */
  private Check unreachable(Site site, Point point) {
    Program program = solution.program();
    Deque<Integer> pending = new ArrayDeque<>(List.of(point.block()));
    Set<Integer> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      int block = pending.remove();
      if (seen.add(block) && solution.before(block, 0).isEmpty()) {
        pending.addAll(program.procedure().blocks().get(block).predecessors());
      }
      for (int step = 0;
          step < program.steps(block).size() && !solution.before(block, step).isEmpty();
          step++) {
        if (program.steps(block).get(step).instruction() instanceof Instruction.Require failing
            && solution.before(block, step + 1).isEmpty()) {
          Note cause =
              new Note(
                  failing.site().span(), "'" + failing.site().text() + "' always fails before it");
          return new Check(
              site.span(),
              site.kind(),
              Verdict.UNREACHABLE,
              site.text() + " is never reached.",
              List.of(cause),
              Obstacle.NONE,
              false);
        }
      }
    }
    return check(site, Verdict.UNREACHABLE, Obstacle.NONE, site.text() + " is never reached.");
  }

  /** Collects the requirements that may fail, and says whether any run can pass them all. */
  private boolean test(
      Point point, Instruction.Require check, List<Store> arriving, List<Failure> failures) {
    List<Store> stores = arriving;
    for (Requirement requirement : check.requirements()) {
      Condition condition = requirement.condition();
      if (!stores.stream().allMatch(store -> transfer.proves(store, condition))) {
        failures.add(new Failure(point, check, requirement, stores));
        stores =
            stores.stream()
                .map(store -> transfer.assume(store, condition))
                .filter(store -> !store.isBottom())
                .toList();
      }
    }
    return !stores.isEmpty();
  }

  static Check check(Site site, Verdict verdict, Obstacle obstacle, String message) {
    return new Check(site.span(), site.kind(), verdict, message, List.of(), obstacle, false);
  }
}
