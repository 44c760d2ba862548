package dev.zonelens.example;

import dev.zonelens.example.input.JavaText;
import dev.zonelens.example.input.Script;
import dev.zonelens.example.input.ScriptCode;
import dev.zonelens.example.input.Shrinker;
import dev.zonelens.example.run.Fault;
import dev.zonelens.example.run.Frame;
import dev.zonelens.example.run.Machine;
import dev.zonelens.example.run.Observer;
import dev.zonelens.example.run.Outcome;
import dev.zonelens.example.run.Program;
import dev.zonelens.example.trace.Blame;
import dev.zonelens.example.trace.Failure;
import dev.zonelens.example.trace.Tracer;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.report.Example;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Studies the scripts that fail: whose fault that is, and how small they can be made. */
final class Examiner {
  private final Program program;
  private final MemberId member;
  private final Machine machine;
  private final Runnable checkpoint;

  /**
   * A failure at a target.
   *
   * @param outsideNumber what the run read from outside, if it was staged
   */
  record Diagnosis(
      Failure failure, Frame frame, boolean isMisuse, boolean isStaged, int outsideNumber) {}

  Examiner(Program program, MemberId member, Machine machine, Runnable checkpoint) {
    this.program = program;
    this.member = member;
    this.machine = machine;
    this.checkpoint = checkpoint;
  }

  /** How a script fails at a target; null if it does not. */
  @Nullable Diagnosis diagnose(Script script, Target target) {
    return diagnose(script, target, machine);
  }

  private @Nullable Diagnosis diagnose(Script script, Target target, Machine on) {
    Tracer tracer = new Tracer();
    if (!(on.run(ScriptCode.of(script), List.of(), Search.STEPS_PER_RUN, tracer)
        instanceof Outcome.Failed failed)) {
      return null;
    }
    Frame frame = target.frameOf(failed.fault(), member);
    Failure failure = tracer.failure(failed.fault());
    // A fault that is the callee's own is reported there, and not at each call.
    if (frame == null
        || failure == null
        || (target.isCall() && !Blame.isOnCaller(failure, frame))) {
      return null;
    }
    Frame call = calledByScript(frame);
    boolean isMisuse = !script.isOrdinary() || Blame.isOnCaller(failure, call);
    if (on.wasStaged() && (isMisuse || !Blame.isOnOutsideData(failure, call))) {
      return null;
    }
    return new Diagnosis(
        failure,
        target.isCall() ? Objects.requireNonNull(frame.caller()) : frame,
        isMisuse,
        on.wasStaged(),
        on.staged());
  }

  private static Frame calledByScript(Frame frame) {
    Frame caller = frame.caller();
    return caller == null || caller.caller() == null ? frame : calledByScript(caller);
  }

  /** Shrinks a script, and runs it once more in a machine that no other run has touched. */
  @Nullable Witness witness(Script script, Target target, Diagnosis first) {
    Machine exact = new Machine(program, checkpoint);
    if (first.isStaged) {
      exact.stage(first.outsideNumber);
      Diagnosis again = diagnose(script, target, exact);
      return again == null ? null : new Witness(null, again.failure, again.frame, again.isMisuse);
    }
    Script small =
        Shrinker.shrink(
            script,
            other ->
                failsAt(other, target)
                    && isAsGood(diagnose(other, target), first)
                    && (other.isOrdinary() || !script.isOrdinary()));
    Diagnosis last = diagnose(small, target, exact);
    if (last == null || !isAsGood(last, first)) {
      return null;
    }
    Fault fault = last.failure.fault();
    String message = fault.message();
    boolean isTelling = message != null && message.chars().anyMatch(Character::isLetter);
    String reason = message != null && isTelling ? message : fault.type().getSimpleName();
    // No other class can name anything in a compact source file.
    if (member.owner().nestedName().startsWith(ClassId.IMPLICIT)) {
      return new Witness(null, last.failure, last.frame, last.isMisuse);
    }
    String code = JavaText.code(small, member.owner().packageName());
    return new Witness(
        new Example(code, fault.type().getName(), JavaText.summary(small), reason),
        last.failure,
        last.frame,
        last.isMisuse);
  }

  /** A run with no tracer is much cheaper. */
  private boolean failsAt(Script script, Target target) {
    return machine.run(ScriptCode.of(script), List.of(), Search.STEPS_PER_RUN, Observer.NONE)
            instanceof Outcome.Failed failed
        && target.frameOf(failed.fault(), member) != null;
  }

  private static boolean isAsGood(@Nullable Diagnosis other, Diagnosis first) {
    return other != null
        && !other.isStaged
        && other.failure.breach() == first.failure.breach()
        && (first.isMisuse || !other.isMisuse);
  }
}
