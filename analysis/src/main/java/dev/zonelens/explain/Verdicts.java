package dev.zonelens.explain;

import dev.zonelens.engine.Program;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Store;
import dev.zonelens.engine.Transfer;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Requirement;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.report.Check;
import dev.zonelens.report.Note;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each check its verdict and its explanation. */
public final class Verdicts {
  private final Solution solution;
  private final Transfer transfer;
  private final Wording wording;
  private final Overflows overflows;
  private final Roots roots;
  private final EvidenceSearch evidence;

  /** One overflow is worth one warning, however many checks it endangers. */
  private final Set<Span> blamed = new HashSet<>();

  private Verdicts(Solution solution, Supplier<@Nullable Solution> withoutOverflow, String text) {
    this.solution = solution;
    this.transfer = solution.transfer();
    this.wording = new Wording(transfer, text);
    this.roots = new Roots(solution.program());
    this.overflows = new Overflows(solution, withoutOverflow, roots);
    this.evidence = new EvidenceSearch(solution);
  }

  /**
   * The checks of a solved program, in source order.
   *
   * @param withoutOverflow solves it again for the runs in which nothing overflows, if it can
   * @param text the source that the program's spans refer to
   */
  public static List<Check> of(
      Solution solution, Supplier<@Nullable Solution> withoutOverflow, String text) {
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
    Verdicts verdicts = new Verdicts(solution, withoutOverflow, text);
    List<Check> checks = new ArrayList<>(copies.size());
    copies.forEach((site, points) -> checks.add(verdicts.judge(site, points)));
    checks.sort(Comparator.comparing(Check::span));
    return checks;
  }

  /** The checks of code that could not be analysed. */
  public static List<Check> unanalysed(List<Site> sites) {
    return sites.stream()
        .distinct()
        .map(
            site ->
                check(
                    site,
                    Verdict.UNPROVEN,
                    Obstacle.NOT_ANALYSED,
                    site.text() + " is not proved: this code was not analysed."))
        .sorted(Comparator.comparing(Check::span))
        .toList();
  }

  private Check judge(Site site, List<Point> points) {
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
      return check(site, Verdict.UNREACHABLE, Obstacle.NONE, site.text() + " is never reached.");
    } else if (site.certainty() == Site.Certainty.NONE) {
      return check(site, Verdict.UNPROVEN, Obstacle.CALL, wording.unknownReceiver(site));
    } else if (failures.isEmpty()) {
      return check(site, Verdict.SAFE, Obstacle.NONE, wording.proof(site, reached));
    } else if (site.certainty() == Site.Certainty.SUFFICIENT) {
      return check(site, Verdict.UNPROVEN, Obstacle.UNKNOWN, wording.unknownType(failures.get(0)));
    }
    return canPass ? open(site, failures) : definite(site, failures);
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

  private Check definite(Site site, List<Failure> failures) {
    Failure last = failures.get(failures.size() - 1);
    Evidence found = evidence.find(last);
    List<Note> notes = found == null ? List.of() : wording.notes(found);
    String message = failures.size() == 1 ? wording.definite(last) : wording.alwaysFails(site);
    return new Check(
        site.span(), site.kind(), Verdict.DEFINITE, message, notes, Obstacle.NONE, false);
  }

  private Check open(Site site, List<Failure> failures) {
    Overflows.Culprit harmless = null;
    Failure unexplained = null;
    boolean mayBeOverflow = failures.stream().allMatch(overflows::isPlausible);
    for (Failure failure : failures) {
      Overflows.Culprit culprit = mayBeOverflow ? overflows.blame(failure) : null;
      Evidence found = culprit == null && !site.isCaught() ? evidence.find(failure) : null;
      if (found != null) {
        return possible(site, wording.possible(failure, found), wording.notes(found));
      } else if (culprit != null
          && culprit.isEvidence()
          && !site.isCaught()
          && blamed.add(culprit.span())) {
        return possible(site, wording.overflow(failure, culprit), wording.notes(culprit));
      } else if (culprit != null) {
        harmless = culprit;
      } else {
        unexplained = failure;
      }
    }
    if (unexplained == null) {
      String message = wording.safeUnless(site, Objects.requireNonNull(harmless));
      return check(site, Verdict.UNPROVEN, Obstacle.OVERFLOW, message);
    }
    Variable root = roots.nearest(unexplained);
    return check(site, Verdict.UNPROVEN, Roots.obstacleOf(root), wording.missing(failures, root));
  }

  private static Check possible(Site site, String message, List<Note> notes) {
    return new Check(
        site.span(), site.kind(), Verdict.POSSIBLE, message, notes, Obstacle.EVIDENCE, false);
  }

  private static Check check(Site site, Verdict verdict, Obstacle obstacle, String message) {
    return new Check(site.span(), site.kind(), verdict, message, List.of(), obstacle, false);
  }
}
