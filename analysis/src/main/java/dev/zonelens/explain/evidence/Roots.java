package dev.zonelens.explain.evidence;

import dev.zonelens.engine.Program;
import dev.zonelens.engine.Transfer;
import dev.zonelens.ir.Block;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.report.Obstacle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Traces variables back to the values that come from outside the procedure. */
public final class Roots {
  /** How many variables a trace looks at. */
  private static final int MAX_TRACE = 48;

  private final Program program;
  private @Nullable Map<Integer, Set<Integer>> sources;
  private final Map<Integer, Set<Integer>> compared = new HashMap<>();

  public Roots(Program program) {
    this.program = program;
  }

  public static Obstacle obstacleOf(@Nullable Variable root) {
    return switch (root == null ? Origin.COMPUTED : root.origin()) {
      case COMPUTED -> Obstacle.ARITHMETIC;
      case PARAMETER, INNER_PARAMETER -> Obstacle.PARAMETER;
      case FIELD -> Obstacle.FIELD;
      case ELEMENT -> Obstacle.ELEMENT;
      case DATA -> root != null && root.name().isEmpty() ? Obstacle.CALL : Obstacle.ELEMENT;
      case CALL, COUNT -> Obstacle.CALL;
      case UNKNOWN -> Obstacle.UNKNOWN;
    };
  }

  /** The outside value that a failure most directly rests on, if there is one. */
  public @Nullable Variable nearest(Failure failure) {
    return around(failure).stream()
        .filter(this::isOutside)
        .findFirst()
        .map(program.procedure().variables()::get)
        .orElse(null);
  }

  /**
   * The variables that flow into a failure, nearest first; then those that they are compared with.
   */
  Set<Integer> around(Failure failure) {
    return around(readBy(List.of(failure.requirement().value(), failure.requirement().limit())));
  }

  /** Whether an overflow may bear on a check. */
  public boolean mayHaveOverflowed(Instruction.Require check, Transfer transfer) {
    return around(readBy(check)).stream().anyMatch(transfer::mayHaveOverflowed);
  }

  private Set<Integer> around(List<Integer> variables) {
    Set<Integer> found = new LinkedHashSet<>();
    trace(variables, found);
    found.addAll(tracedFromTests(found));
    return found;
  }

  /**
   * Whether a failure's limit comes from outside, and no test or assignment ties it to the value.
   */
  boolean restsOnFreeValue(Failure failure) {
    Set<Integer> value = traced(failure.requirement().value());
    Set<Integer> limit = traced(failure.requirement().limit());
    return limit.stream().anyMatch(this::isOutside)
        && !value.isEmpty()
        && Collections.disjoint(limit, value)
        && Collections.disjoint(limit, tracedFromTests(value))
        && Collections.disjoint(value, tracedFromTests(limit));
  }

  private boolean isOutside(int id) {
    Variable variable = program.procedure().variables().get(id);
    return variable.origin() != Origin.COMPUTED && variable.min() != variable.max();
  }

  private Set<Integer> traced(Operand operand) {
    Set<Integer> found = new LinkedHashSet<>();
    trace(readBy(List.of(operand)), found);
    return found;
  }

  /** What flows into the variables that these are compared with. */
  private Set<Integer> tracedFromTests(Set<Integer> variables) {
    Set<Integer> found = new LinkedHashSet<>();
    trace(
        variables.stream().flatMap(id -> compared.getOrDefault(id, Set.of()).stream()).toList(),
        found);
    return found;
  }

  private void trace(List<Integer> start, Set<Integer> found) {
    Deque<Integer> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty() && found.size() < MAX_TRACE) {
      int id = pending.remove();
      if (found.add(id)) {
        pending.addAll(sourcesOf(id));
      }
    }
  }

  /** The variables that some instruction computes this one from. */
  Set<Integer> sourcesOf(int variable) {
    if (sources == null) {
      sources = new HashMap<>();
      for (Block block : program.procedure().blocks()) {
        for (Program.Step step : program.steps(block.id())) {
          index(step.instruction(), sources);
        }
      }
    }
    return sources.getOrDefault(variable, Set.of());
  }

  private void index(Instruction instruction, Map<Integer, Set<Integer>> into) {
    if (instruction instanceof Instruction.Definition definition) {
      into.computeIfAbsent(definition.target().id(), id -> new LinkedHashSet<>())
          .addAll(readBy(instruction));
    } else if (instruction instanceof Instruction.Assume) {
      List<Integer> read = readBy(instruction);
      read.forEach(id -> compared.computeIfAbsent(id, key -> new LinkedHashSet<>()).addAll(read));
    }
  }

  static List<Integer> readBy(Instruction instruction) {
    return readBy(instruction.operands());
  }

  private static List<Integer> readBy(List<Operand> operands) {
    List<Integer> read = new ArrayList<>();
    for (Operand operand : operands) {
      for (int id : operand.form().variables()) {
        read.add(id);
      }
    }
    return read;
  }
}
