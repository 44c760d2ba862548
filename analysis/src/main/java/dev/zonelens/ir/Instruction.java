package dev.zonelens.ir;

import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One step of a procedure. Control flow is in the edges between blocks. */
public sealed interface Instruction {
  /** The values that it reads. */
  default List<Operand> operands() {
    return List.of();
  }

  /** An instruction that gives one variable a new value. */
  sealed interface Definition extends Instruction {
    Variable target();

    Span span();
  }

  /** Stores a value, cast to the target's type. */
  record Assign(Variable target, Operand value, Span span) implements Definition {
    @Override
    public List<Operand> operands() {
      return List.of(value);
    }
  }

  /** Stores the result of an operation whose operands do not mention the target. */
  record Compute(Variable target, Operator operator, Operand left, Operand right, Span span)
      implements Definition {
    @Override
    public List<Operand> operands() {
      return List.of(left, right);
    }
  }

  /** Stores any value that the target can hold. */
  record Havoc(Variable target, Span span) implements Definition {}

  /**
   * Forgets variables that something out of sight may have changed.
   *
   * @param suspects those of them that a called method is seen to assign
   */
  record Invalidate(BitSet variables, BitSet suspects, Span span) implements Instruction {}

  /**
   * Lets through only the runs in which a condition holds.
   *
   * @param outcome whether the source text at the span is true or false on those runs
   */
  record Assume(Condition condition, Reason reason, Span span, boolean outcome)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      return condition.operands();
    }
  }

  /** Why a condition is assumed. */
  enum Reason {
    /** The programmer's {@code if} or conditional expression. */
    BRANCH,
    /** A label of the programmer's {@code switch}. */
    CASE,
    /** The programmer's loop condition. */
    LOOP,
    /** What the answer of a JDK method such as {@code startsWith} tells. */
    ANSWER,
    /** A limit that a JDK method's result really reaches. */
    RESULT,
    /** Anything else that is known to hold; its limit may never be reached. */
    KNOWN
  }

  /** Says more about one variable; of no use unless that variable is read later. */
  record Refine(Variable subject, Assume assumption) implements Instruction {
    @Override
    public List<Operand> operands() {
      return assumption.operands();
    }
  }

  /** A check. Only the runs that pass it go on. */
  record Require(Site site, List<Requirement> requirements) implements Instruction {
    @Override
    public List<Operand> operands() {
      List<Operand> operands = new ArrayList<>();
      for (Requirement requirement : requirements) {
        operands.add(requirement.value());
        operands.add(requirement.limit());
      }
      return operands;
    }
  }

  /** Code that the analysis cannot follow examines these values, and may reject bad ones. */
  record Inspect(List<Operand> values) implements Instruction {}

  /** Marks a path that the programmer has ruled out, by {@code assert} or a validating call. */
  record SkipAssertion() implements Instruction {}

  /**
   * Keeps the state for a probe.
   *
   * @param terms the variables that can be named there, each with the conditions under which the
   *     elements in its name exist
   * @param subject the value that the probe is about, if any
   */
  record Observe(Probe probe, Map<Variable, List<Condition>> terms, @Nullable Operand subject)
      implements Instruction {
    @Override
    public List<Operand> operands() {
      List<Operand> operands = new ArrayList<>();
      terms.keySet().forEach(variable -> operands.add(Operand.of(variable)));
      if (subject != null) {
        operands.add(subject);
      }
      return operands;
    }
  }
}
