package dev.zonelens.ir.pass;

import dev.zonelens.ir.Block;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Procedure;
import dev.zonelens.ir.Variable;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives one variable to a value that the code works out more than once, so that a test of one copy
 * tells of the others. In {@code off + n > length || off + n < 0}, the second test then rules out
 * the overflow that the first lets through. It also adds what the {@link Signs} of results tell.
 */
public final class ValueNumbering {
  /** Only the latest values are remembered, so that the pass stays linear. */
  private static final int MAX_KNOWN = 24;

  private final Procedure procedure;
  private final List<Variable> variables;

  /** For each sum that is tested in more than one place, its variable. */
  private final Map<Operand, Variable> shared = new HashMap<>();

  /** The definitions that still hold, oldest first. */
  private List<Instruction.Definition> known = new ArrayList<>();

  private @Nullable BitSet tested;

  private ValueNumbering(Procedure procedure) {
    this.procedure = procedure;
    this.variables = new ArrayList<>(procedure.variables());
  }

  public static Procedure apply(Procedure procedure) {
    return new ValueNumbering(procedure).run();
  }

  private Procedure run() {
    findRepeatedSums();
    List<List<Instruction.Definition>> atExits = new ArrayList<>();
    List<Block> blocks = new ArrayList<>();
    for (Block block : procedure.blocks()) {
      enter(block, atExits);
      List<Instruction> rewritten = new ArrayList<>(block.instructions().size());
      block.instructions().forEach(instruction -> rewrite(instruction, rewritten));
      atExits.add(known);
      blocks.add(block.with(rewritten));
    }
    return new Procedure(blocks, variables);
  }

  private void findRepeatedSums() {
    Map<Operand, Span> firstUse = new HashMap<>();
    for (Block block : procedure.blocks()) {
      for (Instruction instruction : block.instructions()) {
        Span span = spanOfUse(instruction);
        for (Operand sum : span == null ? List.<Operand>of() : instruction.operands()) {
          // A check of the sum is a second use, though the check keeps its own operands.
          Span first =
              sum.form().size() < 2
                  ? null
                  : isTest(instruction) ? firstUse.putIfAbsent(sum, span) : firstUse.get(sum);
          boolean isSignTest =
              instruction instanceof Instruction.Compute
                  && isTest(instruction)
                  && sum.form().size() == 2;
          if (span != null && (isSignTest || (first != null && !first.equals(span)))) {
            shared.computeIfAbsent(
                sum, key -> temporary(sum.type(), Objects.requireNonNullElse(first, span)));
          }
        }
      }
    }
  }

  private static @Nullable Span spanOfUse(Instruction instruction) {
    if (instruction instanceof Instruction.Require check) {
      return check.site().span();
    } else if (instruction instanceof Instruction.Assume assume) {
      return isTest(assume) ? assume.span() : null;
    }
    return instruction instanceof Instruction.Definition definition ? definition.span() : null;
  }

  private static boolean isTest(Instruction instruction) {
    return (instruction instanceof Instruction.Assume assume
            && (assume.reason() == Instruction.Reason.BRANCH
                || assume.reason() == Instruction.Reason.LOOP))
        || (instruction instanceof Instruction.Compute compute
            && compute.operator() == Operator.OR);
  }

  private Variable temporary(IntType type, Span span) {
    Variable variable =
        new Variable(variables.size(), type, type.min(), type.max(), Origin.COMPUTED, "", span);
    variables.add(variable);
    return variable;
  }

  private void enter(Block block, List<List<Instruction.Definition>> atExits) {
    List<Instruction.Definition> common = null;
    for (int predecessor : block.predecessors()) {
      if (predecessor < block.id()) {
        common = common == null ? new ArrayList<>(atExits.get(predecessor)) : common;
        common.retainAll(atExits.get(predecessor));
      }
    }
    known = common == null ? new ArrayList<>() : common;
    if (block.isLoopHead() && !known.isEmpty()) {
      forget(procedure.writtenIn(block)::get);
    }
  }

  private void forget(IntPredicate changed) {
    known.removeIf(
        definition ->
            changed.test(definition.target().id())
                || definition.operands().stream()
                    .anyMatch(operand -> operand.form().mentionsAny(changed)));
  }

  private void remember(Instruction.Definition definition) {
    if (known.size() == MAX_KNOWN) {
      known.remove(0);
    }
    known.add(definition);
  }

  private void rewrite(Instruction instruction, List<Instruction> out) {
    if (instruction instanceof Instruction.Assume assume) {
      Condition written = assume.condition();
      Condition test =
          isTest(assume)
              ? new Condition(
                  named(written.left(), out), written.relation(), named(written.right(), out))
              : written;
      out.add(
          test.equals(written)
              ? assume
              : new Instruction.Assume(test, assume.reason(), assume.span(), assume.outcome()));
      for (Condition consequence :
          known.isEmpty() ? List.<Condition>of() : new Signs(known).consequences(test)) {
        out.add(
            new Instruction.Assume(
                consequence, Instruction.Reason.KNOWN, assume.span(), assume.outcome()));
      }
    } else if (instruction instanceof Instruction.Compute compute) {
      compute(compute, out);
    } else {
      if (instruction instanceof Instruction.Definition definition) {
        forget(id -> id == definition.target().id());
      } else if (instruction instanceof Instruction.Invalidate invalidate) {
        forget(invalidate.variables()::get);
      }
      out.add(instruction);
    }
  }

  private void compute(Instruction.Compute written, List<Instruction> out) {
    Instruction.Compute compute =
        isTest(written)
            ? new Instruction.Compute(
                written.target(),
                written.operator(),
                named(written.left(), out),
                named(written.right(), out),
                written.span())
            : written;
    forget(id -> id == compute.target().id());
    Instruction same = compute;
    for (Instruction.Definition definition : known) {
      if (definition instanceof Instruction.Compute earlier
          && earlier.operator() == compute.operator()
          && earlier.target().type() == compute.target().type()
          && earlier.operands().equals(compute.operands())
          && isTested(earlier.target())) {
        same =
            new Instruction.Assign(compute.target(), Operand.of(earlier.target()), compute.span());
      }
    }
    out.add(same);
    remember(compute);
  }

  /** Sharing a result that nothing has tested would only keep it alive. */
  private boolean isTested(Variable result) {
    if (tested == null) {
      tested = new BitSet();
      for (Instruction.Assume assume : procedure.instructions(Instruction.Assume.class)) {
        for (Operand side : assume.operands()) {
          side.form().addVariablesTo(tested);
        }
      }
    }
    return tested.get(result.id());
  }

  /** The same value, through the variable of a repeated sum that it is or takes away. */
  private Operand named(Operand value, List<Instruction> out) {
    Variable variable = value.form().size() < 2 ? null : shared.get(value);
    if (variable != null) {
      Instruction.Assign definition = new Instruction.Assign(variable, value, variable.span());
      if (!known.contains(definition)) {
        forget(id -> id == variable.id());
        out.add(definition);
        remember(definition);
      }
      return Operand.of(variable);
    }
    // As in "(off | len | (off + len) | (size - (off + len))) < 0".
    for (Instruction.Definition definition :
        value.form().size() < 3 ? List.<Instruction.Definition>of() : known) {
      if (definition instanceof Instruction.Assign sum && sum.value().type() == value.type()) {
        Operand rest = value.plus(1, sum.value());
        if (rest != null && rest.form().size() == value.form().size() - sum.value().form().size()) {
          return Objects.requireNonNull(rest.plus(-1, Operand.of(sum.target())));
        }
      }
    }
    return value;
  }
}
