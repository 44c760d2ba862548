package dev.zonelens.example;

import dev.zonelens.example.input.Api;
import dev.zonelens.example.input.Callable;
import dev.zonelens.example.input.Dictionary;
import dev.zonelens.example.input.Generator;
import dev.zonelens.example.input.Script;
import dev.zonelens.example.input.ScriptCode;
import dev.zonelens.example.run.Machine;
import dev.zonelens.example.run.Outcome;
import dev.zonelens.example.run.Program;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.report.Breach;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a member on many small inputs, keeping and varying those that reach new code. It gives up
 * soon after runs stop doing anything new, and later where other evidence expects a failure.
 */
public final class Search {
  static final int STEPS_PER_RUN = 4_000;

  /** The runs with nothing new after which the search ends, and the steps after which it does. */
  private static final int PATIENCE = 60;

  private static final int STEPS = 10_000;

  /** The steps after which it ends if no run has got into the member. */
  private static final int STEPS_TO_ENTER = 3_500;

  /** What making a script costs, in steps. */
  private static final int STEPS_PER_SCRIPT = 30;

  /** How much more is spent on a member with a suspected check. */
  private static final int SUSPICION = 8;

  /** The same, for one on which earlier calls have a bearing. */
  private static final int STATE = 6;

  /** How many runs one that is lost counts as. */
  private static final int LOST_RUN = 5;

  private static final int REPEATS_PER_RUN = 3;
  private static final int SMALL_CLASS = 16;
  private static final int CHEAP_RUN = 400;

  /** How many of a check's failures are traced before they are all taken to be misuse. */
  private static final int DIAGNOSES = 6;

  private static final class Tally {
    final Target target;
    int passes;
    int failures;
    int lost;
    int diagnoses;
    @Nullable Script script;
    Examiner.@Nullable Diagnosis diagnosis;

    Tally(Target target) {
      this.target = target;
    }

    boolean isSettled() {
      return (diagnosis != null && !diagnosis.isMisuse())
          || diagnoses >= DIAGNOSES * (target.suspected() == null ? 1 : 2);
    }
  }

  private final MemberId member;
  private final List<Tally> tallies;
  private final Machine machine;
  private final Examiner examiner;
  private final Coverage coverage;
  private final Generator generator;
  private final List<Script> promising = new ArrayList<>();
  private final Set<Script> tried = new HashSet<>();

  /** Whether an earlier call has been seen to matter, which makes for many more runs to try. */
  private boolean hasState;

  /** Whether the class has so few members that the calls which matter can be hit upon. */
  private final boolean isSmall;

  private Search(
      Program program, Api api, Routine routine, List<Target> targets, Runnable checkpoint) {
    Dictionary dictionary = new Dictionary();
    dictionary.read(routine);
    this.member = routine.id();
    ClassOutline owner = program.outline(member.owner());
    this.isSmall = owner != null && owner.members().size() <= SMALL_CLASS;
    this.tallies = targets.stream().map(Tally::new).toList();
    this.machine = Machine.hasty(program, checkpoint);
    this.examiner = new Examiner(program, member, machine, checkpoint);
    this.coverage = new Coverage(member, targets, dictionary);
    this.generator = new Generator(api, dictionary);
  }

  /**
   * A finding for each target, in their order.
   *
   * @param checkpoint throws if the work is no longer wanted
   */
  public static List<Finding> run(
      Program program, Routine routine, List<Target> targets, Runnable checkpoint) {
    String home = routine.id().owner().packageName();
    Api api = new Api(program, home);
    // No new class can be put in one of the platform's packages.
    List<Callable> entries =
        targets.isEmpty() || home.startsWith("java.") ? List.of() : api.entries(routine.id());
    if (entries.isEmpty()) {
      return Collections.nCopies(targets.size(), Finding.NONE);
    }
    Search search = new Search(program, api, routine, targets, checkpoint);
    search.explore(entries, tally -> !tally.isSettled());
    search.generator.goWild();
    search.explore(
        entries,
        tally -> tally.target.suspected() != null && tally.diagnosis == null && tally.passes > 0);
    return search.tallies.stream().map(search::finding).toList();
  }

  private void explore(List<Callable> entries, Predicate<Tally> isWanted) {
    long spent = 0;
    int idle = 0;
    int repeats = 0;
    for (int effort = effort(isWanted);
        idle < effort * PATIENCE
            && spent < (long) effort * (coverage.hasEntered() ? STEPS : STEPS_TO_ENTER);
        effort = effort(isWanted)) {
      Script script = generator.next(entries, promising);
      long before = machine.steps();
      spent += STEPS_PER_SCRIPT;
      if (!tried.add(script)) {
        // A script that is made again costs no run.
        idle += ++repeats % REPEATS_PER_RUN == 0 ? 1 : 0;
        continue;
      }
      coverage.startRun();
      machine.stage(generator.outsideNumber());
      Outcome outcome = machine.run(ScriptCode.of(script), List.of(), STEPS_PER_RUN, coverage);
      boolean isStaged = machine.wasStaged();
      boolean isLost = outcome instanceof Outcome.Lost;
      if (isStaged) {
        tried.remove(script);
      }
      idle = coverage.isNew() ? 0 : idle + (isLost ? LOST_RUN : 1);
      boolean isCheap = machine.steps() - before < CHEAP_RUN;
      hasState |=
          !script.steps().isEmpty()
              && isCheap
              && (coverage.isNewInMember() || (coverage.isNew() && isSmall));
      if (coverage.isNew()) {
        promising.add(script);
      }
      for (int i = 0; i < tallies.size(); i++) {
        Tally tally = tallies.get(i);
        if (outcome instanceof Outcome.Failed failed
            && tally.target.frameOf(failed.fault(), member) != null) {
          examine(script, tally);
        } else if (coverage.hasPassed(i) && !isStaged) {
          tally.passes++;
        } else if (isLost || isStaged) {
          tally.lost++;
        }
      }
      spent += machine.steps() - before;
    }
  }

  private int effort(Predicate<Tally> isWanted) {
    int effort = 0;
    for (Tally tally : tallies) {
      if (isWanted.test(tally)) {
        int own = tally.target.suspected() != null ? SUSPICION : isSmall ? 2 : 1;
        effort = Math.max(effort, hasState ? Math.max(own, STATE) : own);
      }
    }
    return effort;
  }

  private void examine(Script script, Tally tally) {
    tally.failures++;
    Breach suspected = tally.target.suspected();
    if ((tally.isSettled() && (suspected == null || tally.diagnosis != null))
        || (suspected == null && !script.isOrdinary())) {
      return;
    }
    tally.diagnoses++;
    Examiner.Diagnosis diagnosis = examiner.diagnose(script, tally.target);
    boolean confirms =
        diagnosis != null
            && tally.diagnosis == null
            && (suspected == Breach.NONE || suspected == diagnosis.failure().breach());
    if (diagnosis != null && (confirms || !diagnosis.isMisuse())) {
      tally.script = script;
      tally.diagnosis = diagnosis;
    }
  }

  private Finding finding(Tally tally) {
    Witness witness =
        tally.script == null || tally.diagnosis == null
            ? null
            : examiner.witness(tally.script, tally.target, tally.diagnosis);
    return new Finding(witness, tally.passes, tally.failures, tally.lost);
  }
}
