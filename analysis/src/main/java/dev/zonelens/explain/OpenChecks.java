package dev.zonelens.explain;

import dev.zonelens.contract.Obligation;
import dev.zonelens.engine.Solution;
import dev.zonelens.explain.evidence.Evidence;
import dev.zonelens.explain.evidence.EvidenceSearch;
import dev.zonelens.explain.evidence.Examinations;
import dev.zonelens.explain.evidence.Failure;
import dev.zonelens.explain.evidence.Overflows;
import dev.zonelens.explain.evidence.Point;
import dev.zonelens.explain.evidence.Roots;
import dev.zonelens.explain.wording.FaultWording;
import dev.zonelens.explain.wording.Wording;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Site;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.graph.Graph;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.report.Breach;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Note;
import dev.zonelens.report.Obstacle;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Judges the checks that are not proved to pass, by the evidence in their graph. */
final class OpenChecks {
  private final Graph graph;
  private final boolean isPrivate;
  private final Solution solution;
  private final Wording wording;
  private final FaultWording faults;
  private final Roots roots;
  private final Overflows overflows;
  private final EvidenceSearch evidence;

  /** One overflow is worth one warning, however many checks it endangers. */
  private final Set<Span> blamed = new HashSet<>();

  OpenChecks(
      Routine routine,
      Graph graph,
      Solution solution,
      Supplier<@Nullable Solution> withoutOverflow) {
    this.graph = graph;
    this.isPrivate = routine.has(Routine.Trait.PRIVATE);
    this.solution = solution;
    this.wording = new Wording(solution.transfer(), routine);
    this.faults = new FaultWording(wording, routine);
    this.roots = new Roots(solution.program());
    this.overflows = new Overflows(solution, withoutOverflow, roots);
    this.evidence = new EvidenceSearch(solution, Examinations.in(routine.body()));
  }

  /** A check that no run passes. */
  Judgement definite(Site site, List<Failure> failures) {
    Failure last = failures.get(failures.size() - 1);
    Evidence found = evidence.find(last);
    boolean isOneWay = failures.size() == 1;
    String message = isOneWay ? faults.definite(last) : faults.alwaysFails(site);
    Check check =
        fault(
            site,
            Verdict.DEFINITE,
            message + (endsItsLoop(last.point()) ? " The loop fails on its first pass." : ""),
            found == null ? List.of() : faults.notes(found),
            isOneWay ? faults.breach(last, last.stores()) : Breach.NONE);
    return judgement(last, check, null);
  }

  /** Whether a point lies in a loop that never gets to a second pass. */
  private boolean endsItsLoop(Point point) {
    List<Block> blocks = solution.program().procedure().blocks();
    for (int id = point.block(); id >= 0; id--) {
      Block head = blocks.get(id);
      if (head.isLoopHead() && head.loopEnd() >= point.block()) {
        return head.predecessors().stream()
            .noneMatch(from -> from >= head.id() && solution.isLeft(from));
      }
    }
    return false;
  }

  /** A check that some run may pass. */
  Judgement open(Site site, List<Failure> failures) {
    boolean mayBeOverflow = failures.stream().allMatch(overflows::isPlausible);
    List<Optional<Overflows.Culprit>> culprits =
        failures.stream()
            .map(failure -> Optional.ofNullable(mayBeOverflow ? overflows.blame(failure) : null))
            .toList();
    Check quiet = unproven(site, failures, culprits);
    for (int i = 0; i < failures.size(); i++) {
      Failure failure = failures.get(i);
      Obligation asked = graph.obligations().get(failure.check());
      Overflows.Culprit culprit = culprits.get(i).orElse(null);
      if (site.isCaught() || (asked != null && !asked.isNecessary())) {
        continue;
      }
      Evidence found = culprit == null ? evidence.find(failure) : null;
      if (found != null) {
        Check warning =
            fault(
                site,
                Verdict.POSSIBLE,
                faults.possible(failure, found),
                faults.notes(found),
                faults.breach(failure, found.stores()));

        return judgement(failure, warning, new Suspicion(quiet, strengthOf(found, failure, asked)));
      } else if (culprit != null && culprit.isEvidence() && blamed.add(culprit.span())) {
        Check warning =
            fault(
                site,
                Verdict.POSSIBLE,
                faults.overflow(failure, culprit),
                faults.notes(culprit),
                faults.breach(failure, failure.stores()));
        return judgement(failure, warning, new Suspicion(quiet, Suspicion.Strength.BEYOND_RUNS));
      }
    }
    return judgement(failures.get(0), quiet, null);
  }

  private Suspicion.Strength strengthOf(
      Evidence evidence, Failure failure, @Nullable Obligation asked) {
    // A range that an annotation declares is not enforced, so no run can break it.
    if (evidence.clues().isEmpty()
        || (asked != null && asked.chain().get(asked.chain().size() - 1).text().startsWith("@"))) {
      return Suspicion.Strength.BEYOND_RUNS;
    }
    List<Evidence.Kind> choices =
        evidence.clues().stream()
            .map(Evidence.Clue::kind)
            .filter(kind -> kind != Evidence.Kind.VALUE)
            .toList();
    // A test is plainly wrong only if it is about the very value that is checked.
    boolean isOfValue = evidence.clues().size() == 1 && failure.requirement().value().isVariable();
    // A private method's few callers, or unseen code, may well see to it that nothing is empty.
    boolean mayBeFilled =
        failure.check().site().kind() != CheckKind.DIVISION
            && (choices.isEmpty() || (isPrivate && choices.contains(Evidence.Kind.EMPTY)));
    // Text that splits into nothing at all is too rare to count without a run.
    boolean isRare =
        evidence.clues().stream()
            .anyMatch(
                clue ->
                    clue.kind() == Evidence.Kind.RESULT
                        && clue.subject() != null
                        && clue.subject().type() == IntType.LENGTH
                        && Objects.equals(clue.value(), 0L));
    boolean isDirect =
        !mayBeFilled
            && !isRare
            && choices.size() <= 1
            && (isOfValue || !choices.contains(Evidence.Kind.GUARD));
    return isDirect ? Suspicion.Strength.DIRECT : Suspicion.Strength.INDIRECT;
  }

  private Check unproven(
      Site site, List<Failure> failures, List<Optional<Overflows.Culprit>> culprits) {
    int unexplained = culprits.lastIndexOf(Optional.empty());
    if (unexplained < 0) {
      String message = wording.safeUnless(site, culprits.get(culprits.size() - 1).orElseThrow());
      return Verdicts.check(site, Verdict.UNPROVEN, Obstacle.OVERFLOW, message);
    }
    Variable root = roots.nearest(failures.get(unexplained));
    return Verdicts.check(
        site, Verdict.UNPROVEN, Roots.obstacleOf(root), wording.missing(failures, root));
  }

  private static Check fault(
      Site site, Verdict verdict, String message, List<Note> notes, Breach breach) {
    Obstacle obstacle = verdict == Verdict.POSSIBLE ? Obstacle.EVIDENCE : Obstacle.NONE;
    return new Check(
        site.span(),
        site.kind(),
        verdict,
        message,
        notes,
        obstacle,
        false,
        null,
        null,
        null,
        breach);
  }

  private Judgement judgement(Failure failure, Check check, @Nullable Suspicion suspicion) {
    Obligation broken = graph.obligations().get(failure.check());
    return new Judgement(
        failure.check().site(),
        check,
        broken == null ? List.of() : broken.chain(),
        List.of(),
        suspicion);
  }
}
