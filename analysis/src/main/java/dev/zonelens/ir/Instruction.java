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

  /** Adds the variables that it changes to a set. */
  default void addWritesTo(BitSet written) {
    if (this instanceof Definition definition) {
      written.set(definition.target().id());
    } else if (this instanceof Invalidate invalidate) {
      written.or(invalidate.variables());
    }
  }

  <S> S accept(Visitor<S> visitor, S state);

  /** One method for each kind of instruction, so that none can be forgotten. */
  interface Visitor<S> {
    S assign(Assign assign, S state);

    S compute(Compute compute, S state);

    S havoc(Havoc havoc, S state);

    S invalidate(Invalidate invalidate, S state);

    S assume(Assume assume, S state);

    S congruent(Congruent congruent, S state);

    S require(Require require, S state);

    /** An instruction that changes no value and stops no run. */
    S mark(Marker marker, S state);
  }

  /** An instruction that only tells something to those who read the graph. */
  sealed interface Marker extends Instruction {
    @Override
    default <S> S accept(Visitor<S> visitor, S state) {
      return visitor.mark(this, state);
    }
  }

  /** An instruction that gives one variable a new value. */
  sealed interface Definition extends Instruction {
    Variable target();

    Span span();
  }

  /** Stores a value, cast to the target's type. */
  record Assign(Variable target, Operand value, Span span) implements Definition {
    @Override
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.assign(this, state);
    }

    @Override
    public List<Operand> operands() {
      return List.of(value);
    }
  }

  /** Stores the result of an operation whose operands do not mention the target. */
  record Compute(Variable target, Operator operator, Operand left, Operand right, Span span)
      implements Definition {
    @Override
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.compute(this, state);
    }

    @Override
    public List<Operand> operands() {
      return List.of(left, right);
    }
  }

  /** Stores any value that the target can hold. */
  record Havoc(Variable target, Span span) implements Definition {
    @Override
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.havoc(this, state);
    }
  }

  /**
   * Forgets variables that something out of sight may have changed.
   *
   * @param suspects those of them that a called method is seen to assign
   */
  record Invalidate(BitSet variables, BitSet suspects, Span span) implements Instruction {
    @Override
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.invalidate(this, state);
    }
  }

  /**
   * Lets through only the runs in which a condition holds.
   *
   * @param outcome whether the source text at the span is true or false on those runs
   */
  record Assume(Condition condition, Reason reason, Span span, boolean outcome)
      implements Instruction {
    @Override
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.assume(this, state);
    }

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
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.assume(assumption, state);
    }

    @Override
    public List<Operand> operands() {
      return assumption.operands();
    }
  }

  /** A check. Only the runs that pass it go on. */
  record Require(Site site, List<Requirement> requirements) implements Instruction {
    @Override
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.require(this, state);
    }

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
  record Inspect(List<Operand> values) implements Marker {}

  /** Marks a path that the programmer has ruled out, by {@code assert} or a validating call. */
  record SkipAssertion() implements Marker {}

  /**
   * Keeps the state for a probe.
   *
   * @param terms the variables that can be named there, each with the conditions under which the
   *     elements in its name exist
   * @param subject the value that the probe is about, if any
   */
  record Observe(Probe probe, Map<Variable, List<Condition>> terms, @Nullable Operand subject)
      implements Marker {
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

  /** Lets through only the runs in which two sums, which do not wrap, differ by a multiple. */
  record Congruent(Operand left, Operand right, long modulus) implements Instruction {
    @Override
    public <S> S accept(Visitor<S> visitor, S state) {
      return visitor.congruent(this, state);
    }

    @Override
    public List<Operand> operands() {
      return List.of(left, right);
    }
  }

  /** Keeps the state here, with all that it says of some values. */
  record Keep(List<Operand> values) implements Marker {
    @Override
    public List<Operand> operands() {
      return values;
    }
  }
}
