package dev.zonelens.harness.rewrite;

import static dev.zonelens.report.Observation.Kind.AFTER_WRITE;
import static dev.zonelens.report.Observation.Kind.LOOP_BODY;
import static dev.zonelens.report.Observation.Kind.LOOP_HEAD;
import static dev.zonelens.report.Observation.Kind.STATEMENT;
import static dev.zonelens.report.Observation.Kind.VALUE;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.FactProbe;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Observation.Kind;
import dev.zonelens.text.Span;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a probe where each observation is said to hold. */
final class FactInstrumenter {
  private final TypedFile file;
  private final Instrumentation out;
  private final Terms terms;
  private final Map<Place, Observation> observations = new HashMap<>();

  /** Parsers agree on where a statement starts, and on both ends of an expression. */
  private record Place(Kind kind, int start, int end) {
    static Place of(Kind kind, Span span) {
      return new Place(kind, span.start(), kind == VALUE || kind == AFTER_WRITE ? span.end() : -1);
    }
  }

  FactInstrumenter(TypedFile file, Instrumentation out, Terms terms) {
    this.file = file;
    this.out = out;
    this.terms = terms;
    Set<Kind> kinds = EnumSet.of(STATEMENT, LOOP_HEAD, LOOP_BODY);
    if (out.subject().withHovers()) {
      kinds.addAll(List.of(VALUE, AFTER_WRITE));
    }
    for (MemberReport member : out.subject().report().members()) {
      for (Observation each : member.observations((kind, span) -> kinds.contains(kind))) {
        observations.put(Place.of(each.kind(), each.span()), each);
      }
    }
  }

  /** Instruments a statement, but not those inside it. */
  void visitStatement(TreePath path) {
    Tree tree = path.getLeaf();
    // A probe between a label and its loop would leave 'continue' without a target.
    TreePath labelled = path;
    while (labelled.getParentPath().getLeaf() instanceof LabeledStatementTree) {
      labelled = labelled.getParentPath();
    }
    Tree parent = labelled.getParentPath().getLeaf();
    boolean inSequence =
        parent instanceof BlockTree
            || (parent instanceof CaseTree group && group.getStatements() != null);
    String test = statement(take(STATEMENT, file.span(tree)));
    if (!test.isEmpty()) {
      Span span = file.span(labelled.getLeaf());
      out.add(Rewrite.around(inSequence ? test : "{ " + test, span, inSequence ? "" : " }"));
    }
    if (tree instanceof WhileLoopTree loop) {
      loop(loop, loop.getCondition(), loop.getStatement());
    } else if (tree instanceof ForLoopTree loop) {
      loop(loop, loop.getCondition(), loop.getStatement());
    } else if (tree instanceof DoWhileLoopTree loop) {
      loop(loop, loop.getCondition(), loop.getStatement());
    } else if (tree instanceof EnhancedForLoopTree loop) {
      loop(loop, null, loop.getStatement());
    } else if (tree instanceof VariableTree variable && inSequence) {
      declaration(variable);
    }
  }

  /** Instruments an expression, but not those inside it. */
  void visitExpression(ExpressionTree tree, Tree parent) {
    Tree target = TypedFile.target(tree);
    if (target != null) {
      boolean givesOldValue =
          tree.getKind() == Tree.Kind.POSTFIX_INCREMENT
              || tree.getKind() == Tree.Kind.POSTFIX_DECREMENT;
      after(take(AFTER_WRITE, file.span(target)), tree, parent, !givesOldValue);
    } else if (!tree.equals(TypedFile.target(parent))) {
      Observation value = take(VALUE, file.span(tree));
      boolean isInitialiser = tree instanceof NewArrayTree array && array.getType() == null;
      if (value != null && !file.isConstant(tree) && !isInitialiser) {
        after(value, tree, parent, true);
      }
    }
  }

  private void loop(Tree loop, @Nullable Tree condition, StatementTree body) {
    Observation head = take(LOOP_HEAD, file.span(loop));
    String entry = statement(take(LOOP_BODY, file.span(loop)));
    if (head != null && condition != null && !file.isConstant(condition)) {
      FactProbe probe = new FactProbe(out.subject(), head);
      int id = out.register(probe);
      // The constant 'true' lets definite assignment see through the probe.
      String test = "(Probes.hit(%d) && Probes.facts(%d%s) || true) && (";
      Span span = file.span(TypedFile.unparenthesized(condition));
      out.add(Rewrite.around(test.formatted(id, id, arguments(probe, null)), span, ")"));
    } else if (loop instanceof WhileLoopTree || loop instanceof ForLoopTree) {
      entry += statement(head);
    }
    // Every loop spends a step, so that no run is endless.
    out.addForGood(Rewrite.around("{ Probes.step(); ", file.span(body), " }"));
    if (!entry.isEmpty()) {
      out.add(Rewrite.around(entry, file.span(body), ""));
    }
  }

  private void declaration(VariableTree variable) {
    String text = out.subject().text();
    int end = file.span(variable).end();
    if (variable.getInitializer() != null && text.charAt(end - 1) == ';') {
      String name = variable.getName().toString();
      int start = text.lastIndexOf(name, file.span(variable.getInitializer()).start() - 1);
      String test = statement(take(AFTER_WRITE, new Span(start, start + name.length())));
      out.add(Rewrite.around("", new Span(end - 1, end), " " + test));
    }
  }

  private void after(@Nullable Observation observed, Tree tree, Tree parent, boolean isSubject) {
    if (observed == null) {
      return;
    }
    FactProbe probe = new FactProbe(out.subject(), observed);
    // The subject has just been evaluated, and a second evaluation might give something else.
    int slot = isSubject ? probe.terms().indexOf(observed.subject()) : -1;
    String open = "Probes.after(" + out.register(probe) + ", ";
    String close = ", " + slot + arguments(probe, isSubject ? observed.subject() : null) + ")";
    out.add(Nesting.passThrough(file, tree, parent, open, close));
  }

  private String statement(@Nullable Observation observed) {
    if (observed == null) {
      return "";
    }
    FactProbe probe = new FactProbe(out.subject(), observed);
    int id = out.register(probe);
    return probe.terms().isEmpty()
        ? "Probes.reach(" + id + "); "
        : "if (Probes.hit(" + id + ")) Probes.facts(" + id + arguments(probe, null) + "); ";
  }

  private String arguments(FactProbe probe, @Nullable String supplied) {
    return ", "
        + Terms.array(
            probe.terms().stream().map(term -> term.equals(supplied) ? "0" : terms.number(term)));
  }

  private @Nullable Observation take(Kind kind, Span span) {
    return observations.remove(Place.of(kind, span));
  }
}
