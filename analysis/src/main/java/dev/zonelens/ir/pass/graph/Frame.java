package dev.zonelens.ir.pass.graph;

import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One method, lambda or initialiser: where its jumps go, and the finalisers on their way. */
final class Frame {
  /**
   * The end of a jump.
   *
   * @param finalisers how many finalisers are around it
   */
  record Target(Label label, int finalisers) {}

  final Body body;

  /** How many lambdas and class bodies enclose it. */
  final int level;

  /** The least level whose locals it surely can name: a class's members may hide those outside. */
  final int visibleLevel;

  final Target exit = new Target(new Label(), 0);

  /** What collects the values of each switch expression, by its label. */
  final Map<Integer, Merge> results = new HashMap<>();

  /** The exceptions that enclosing {@code catch} clauses name. */
  final List<Type> caught = new ArrayList<>();

  private final GraphBuilder graph;
  private final Map<Integer, Target> targets = new HashMap<>();

  /** For each enclosing finaliser, the entries of the copies that lead on to each target. */
  private final List<Map<Target, Label>> finalisers = new ArrayList<>();

  Frame(GraphBuilder graph, Body body, int level, int visibleLevel) {
    this.graph = graph;
    this.body = body;
    this.level = level;
    this.visibleLevel = visibleLevel;
  }

  Target newTarget() {
    return new Target(new Label(), finalisers.size());
  }

  /** A new target for one of the tree's labels, which each copy of a finaliser needs. */
  Label open(int label) {
    Target target = newTarget();
    targets.put(label, target);
    return target.label;
  }

  boolean hasFinalisers() {
    return !finalisers.isEmpty();
  }

  void jump(int label) {
    jump(Objects.requireNonNull(targets.get(label)));
  }

  /** Jumps, by way of the finalisers in between. */
  void jump(Target target) {
    graph.jump(
        target.finalisers == finalisers.size()
            ? target.label
            : finalisers.get(finalisers.size() - 1).computeIfAbsent(target, key -> new Label()));
  }

  /** Writes code under a finaliser, and returns the jumps that left it, each with its entry. */
  Map<Target, Label> intercept(Runnable code) {
    finalisers.add(new LinkedHashMap<>());
    code.run();
    return finalisers.remove(finalisers.size() - 1);
  }
}
