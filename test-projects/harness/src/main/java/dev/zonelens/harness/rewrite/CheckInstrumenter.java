package dev.zonelens.harness.rewrite;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.Count;
import dev.zonelens.harness.probe.VerdictProbe;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Puts a probe on each check whose verdict is a claim, or which has a {@code requires}. */
final class CheckInstrumenter {
  private final TypedFile file;
  private final Instrumentation out;
  private final MethodInstrumenter methods;
  private final Bridges bridges;
  private final Map<Span, Operation> operations = new HashMap<>();

  /** What the checks of one operation say of it as a whole. */
  private record Operation(CheckKind kind, Verdict verdict, @Nullable String requires) {
    static final Operation OPEN = new Operation(CheckKind.ARRAY_SIZE, Verdict.UNPROVEN, null);

    boolean makesClaim() {
      return VerdictProbe.isClaim(verdict) || requires != null;
    }

    Operation then(Operation next) {
      if (next.verdict.isProved() || verdict == Verdict.UNREACHABLE) {
        return this;
      } else if (verdict == Verdict.SAFE) {
        return next;
      }
      boolean bothHaveOne = requires != null && next.requires != null;
      return new Operation(
          kind, verdict, bothHaveOne ? "(" + requires + ") && (" + next.requires + ")" : null);
    }
  }

  CheckInstrumenter(TypedFile file, Instrumentation out, MethodInstrumenter methods) {
    this.file = file;
    this.out = out;
    this.methods = methods;
    this.bridges = new Bridges(file, out.subject());
    for (Check check : out.subject().report().checks()) {
      Operation operation = new Operation(check.kind(), check.verdict(), check.requires());
      operations.merge(check.span(), operation, Operation::then);
    }
  }

  /** Instruments an expression, but not those inside it. */
  void visit(TreePath path) {
    Tree tree = path.getLeaf();
    Operation operation = take(path);
    if (operation == null && tree instanceof ArrayAccessTree) {
      out.reject(file.span(tree), "is not among the checks");
    } else if (tree instanceof NewArrayTree creation && !creation.getDimensions().isEmpty()) {
      // Claim or none, since the probe also keeps a run from allocating too much.
      creation(path, creation, operation == null ? Operation.OPEN : operation);
    } else if (operation != null && operation.makesClaim() && !file.isConstant(tree)) {
      claim(path, operation);
    }
  }

  /** Rejects the checks that no expression has matched. */
  void finish() {
    operations.keySet().stream().sorted().forEach(span -> out.reject(span, "is no expression"));
    out.append(bridges.declaration());
  }

  /** To the analysis, a call of a constructor may be a whole statement or enum constant. */
  private @Nullable Operation take(TreePath path) {
    Operation operation = operations.remove(file.span(path.getLeaf()));
    Tree parent = path.getParentPath().getLeaf();
    boolean mayStandForParent =
        (parent instanceof ExpressionStatementTree || parent instanceof VariableTree)
            && file.element(path.getLeaf()) instanceof ExecutableElement;
    return operation == null && mayStandForParent
        ? operations.remove(file.span(parent))
        : operation;
  }

  private void claim(TreePath path, Operation operation) {
    Tree tree = path.getLeaf();
    if (tree instanceof ArrayAccessTree access) {
      access(access, Nesting.parent(path), probe(path, operation, Count.VERDICTS));
    } else if (tree instanceof BinaryTree binary) {
      division(path, operation, binary.getLeftOperand(), binary.getRightOperand());
    } else if (tree instanceof CompoundAssignmentTree update) {
      division(path, operation, update.getVariable(), update.getExpression());
    } else {
      Invocation call = Invocation.of(file, path);
      if (call == null) {
        out.reject(file.span(tree), "cannot fail");
      } else {
        call(call, operation);
      }
    }
  }

  private void call(Invocation call, Operation operation) {
    if (operation.kind == CheckKind.DIVISION) {
      division(call.path(), operation, call.arguments().get(0), call.arguments().get(1));
      return;
    }
    Rewrite rewrite =
        operation.kind == CheckKind.PRECONDITION
            ? Announcements.of(file, call, probe(call.path(), operation, Count.CALL_VERDICTS))
            : bridges.reroute(call, probe(call.path(), operation, Count.JDK_VERDICTS));
    if (rewrite == null) {
      out.leaveUntested();
    } else {
      out.add(rewrite);
    }
  }

  private void access(ArrayAccessTree access, Tree parent, String probe) {
    Span array = file.span(access.getExpression());
    Span index = file.span(access.getIndex());
    if (parent instanceof AssignmentTree store
        && TypedFile.unparenthesized(store.getVariable()).equals(access)
        && canThrow(store.getExpression())) {
      String cast = storeCast(access, store.getExpression());
      out.add(
          new Rewrite(
              file.span(store),
              List.of(array, index, file.span(store.getExpression())),
              List.of(
                  "Probes.store(" + probe + ", ",
                  ", ",
                  ", " + cast + "(",
                  "))[Probes.operand(0)] = " + cast + "Probes.stored()")));
    } else {
      String open = "Probes.index(" + probe + ", ";
      out.add(
          Rewrite.listing(file.span(access), open, List.of(array, index), ")[Probes.operand(0)]"));
    }
  }

  private static boolean canThrow(Tree value) {
    return !(value instanceof LiteralTree
        || value instanceof LambdaExpressionTree
        || value instanceof MemberReferenceTree);
  }

  /** The conversion that the assignment would have made, before the value is boxed. */
  private String storeCast(Tree element, Tree value) {
    TypeKind kind = file.primitive(element);
    boolean converts =
        file.type(element).getKind().isPrimitive() || file.type(value).getKind().isPrimitive();
    return converts && kind.isPrimitive() ? "(" + kind.name().toLowerCase(Locale.ROOT) + ") " : "";
  }

  private void division(TreePath path, Operation operation, Tree dividend, Tree divisor) {
    if (file.isIntegral(dividend) && file.isIntegral(divisor)) {
      String probe = probe(path, operation, Count.VERDICTS);
      out.add(Rewrite.around("Probes.divisor(" + probe + ", ", file.span(divisor), ")"));
    } else {
      out.reject(file.span(path.getLeaf()), "is no integer division");
    }
  }

  private void creation(TreePath path, NewArrayTree creation, Operation operation) {
    List<Span> sizes = creation.getDimensions().stream().map(file::span).toList();
    Span all = new Span(sizes.get(0).start(), sizes.get(sizes.size() - 1).end());
    String close =
        IntStream.range(1, sizes.size())
            .mapToObj(i -> "][Probes.operand(" + i + ")")
            .collect(Collectors.joining("", ")", ""));
    String open = "Probes.sizes(" + probe(path, operation, Count.VERDICTS) + ", ";
    out.addForGood(Rewrite.listing(all, open, sizes, close));
  }

  /** Registers a probe, and returns the two arguments that name it and its activation. */
  private String probe(TreePath path, Operation operation, Count count) {
    MethodInstrumenter.Condition condition =
        operation.requires == null
            ? MethodInstrumenter.Condition.NONE
            : methods.condition(path, operation.requires);
    Span span = file.span(path.getLeaf());
    VerdictProbe probe =
        new VerdictProbe(out.subject(), span, count, operation.verdict, condition.position());
    return out.register(probe) + ", " + condition.activation();
  }
}
