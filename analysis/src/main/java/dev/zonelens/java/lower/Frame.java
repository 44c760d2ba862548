package dev.zonelens.java.lower;

import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.GraphBuilder.Label;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One method, lambda or initialiser: where its jumps go, and the finalisers on their way. */
final class Frame {
  /**
   * The end of a jump.
   *
   * @param finalisers how many finalisers are around it
   */
  record Target(Label label, int finalisers) {}

  /** Where a {@code yield} goes, and what collects its value. */
  record Yield(Target target, Alternatives results) {}

  /** How many lambdas and class bodies enclose it. */
  final int level;

  /** The least level whose locals it can name; a static member sees none from outside. */
  final int visibleLevel;

  final Target exit = new Target(new Label(), 0);

  /** By label; the empty label is that of the innermost loop or switch. */
  final Map<String, Target> breaks = new HashMap<>();

  final Map<String, Target> continues = new HashMap<>();
  final Deque<Yield> yields = new ArrayDeque<>();

  /** The simple names of the exceptions that enclosing {@code catch} clauses name. */
  final List<String> caught = new ArrayList<>();

  private final GraphBuilder graph;

  /** For each enclosing finaliser, the entries of the copies that lead on to each target. */
  private final List<Map<Target, Label>> finalisers = new ArrayList<>();

  Frame(GraphBuilder graph, int level, int visibleLevel) {
    this.graph = graph;
    this.level = level;
    this.visibleLevel = visibleLevel;
  }

  Target newTarget() {
    return new Target(new Label(), finalisers.size());
  }

  /**
   * Jumps, by way of the finalisers in between. A stray jump does not compile, and ends the path.
   */
  void jump(@Nullable Target target) {
    if (target == null) {
      graph.stop();
    } else if (target.finalisers == finalisers.size()) {
      graph.jump(target.label);
    } else {
      graph.jump(finalisers.get(finalisers.size() - 1).computeIfAbsent(target, key -> new Label()));
    }
  }

  /** Lowers code with labels bound to a target. */
  static void bind(Map<String, Target> targets, List<String> labels, Target target, Runnable code) {
    Map<String, @Nullable Target> outer = new HashMap<>();
    labels.forEach(label -> outer.putIfAbsent(label, targets.get(label)));
    labels.forEach(label -> targets.put(label, target));
    code.run();
    outer.forEach((label, previous) -> targets.compute(label, (key, inner) -> previous));
  }

  /** Lowers code under a finaliser, and returns the jumps that left it, each with its entry. */
  Map<Target, Label> intercept(Runnable code) {
    finalisers.add(new LinkedHashMap<>());
    code.run();
    return finalisers.remove(finalisers.size() - 1);
  }
}
