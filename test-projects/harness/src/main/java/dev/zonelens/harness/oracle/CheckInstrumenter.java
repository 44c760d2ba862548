package dev.zonelens.harness.oracle;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeKind;

/** Puts a probe on each check whose verdict is a claim. */
final class CheckInstrumenter {
  private final TypedFile file;
  private final Instrumentation out;
  private final Consumer<Contradiction> wrong;
  private final Map<Span, Check> checks = new HashMap<>();

  CheckInstrumenter(TypedFile file, Instrumentation out, Consumer<Contradiction> wrong) {
    this.file = file;
    this.out = out;
    this.wrong = wrong;
    for (Check check : out.subject().report().checks()) {
      checks.merge(check.span(), check, CheckInstrumenter::forWholeOperation);
    }
  }

  /** Of two checks on one operation, the one whose verdict is also true of the whole. */
  private static Check forWholeOperation(Check first, Check second) {
    return first.verdict() == Verdict.SAFE && second.verdict() != Verdict.UNREACHABLE
        ? second
        : first;
  }

  /** Instruments an expression, but not those inside it. */
  void visit(ExpressionTree tree, Tree parent) {
    Check check = checks.remove(file.span(tree));
    if (check == null && tree instanceof ArrayAccessTree) {
      reject(file.span(tree), "is not among the checks");
    } else if (tree instanceof NewArrayTree creation && !creation.getDimensions().isEmpty()) {
      // Claim or none, since the probe also keeps a run from allocating too much.
      creation(creation, check == null ? Verdict.UNPROVEN : check.verdict());
    } else if (check != null && VerdictProbe.isClaim(check.verdict()) && !file.isConstant(tree)) {
      claim(check, tree, parent);
    }
  }

  /** Rejects the checks that no expression has matched. */
  void finish() {
    checks.keySet().stream().sorted().forEach(span -> reject(span, "is no expression"));
  }

  private void claim(Check check, ExpressionTree tree, Tree parent) {
    if (tree instanceof ArrayAccessTree access) {
      access(check, access, parent);
    } else if (tree instanceof BinaryTree binary) {
      division(check, binary.getLeftOperand(), binary.getRightOperand());
    } else if (tree instanceof CompoundAssignmentTree update) {
      division(check, update.getVariable(), update.getExpression());
    } else if (tree instanceof MethodInvocationTree call) {
      call(check, call);
    } else {
      reject(check.span(), "cannot fail");
    }
  }

  private void access(Check check, ArrayAccessTree access, Tree parent) {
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
                  open("store", check),
                  ", ",
                  ", " + cast + "(",
                  "))[Probes.operand(0)] = " + cast + "Probes.stored()")));
    } else {
      out.add(
          joined(
              check.span(), open("index", check), List.of(array, index), ")[Probes.operand(0)]"));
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

  private void call(Check check, MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    if (check.kind() == CheckKind.DIVISION) {
      division(check, arguments.get(0), arguments.get(1));
    } else if (call.getMethodSelect() instanceof MemberSelectTree method) {
      List<Span> operands = new ArrayList<>(List.of(file.span(method.getExpression())));
      arguments.forEach(argument -> operands.add(file.span(argument)));
      String probe = method.getIdentifier().contentEquals("charAt") ? "index" : "substring";
      String real = ")." + method.getIdentifier() + "(" + operands(0, arguments.size(), ", ") + ")";
      out.add(joined(check.span(), open(probe, check), operands, real));
    }
  }

  private void division(Check check, Tree dividend, Tree divisor) {
    if (file.isIntegral(dividend) && file.isIntegral(divisor)) {
      out.add(Rewrite.around(open("divisor", check), file.span(divisor), ")"));
    } else {
      reject(check.span(), "is no integer division");
    }
  }

  private void creation(NewArrayTree creation, Verdict verdict) {
    List<Span> sizes = creation.getDimensions().stream().map(file::span).toList();
    Span all = new Span(sizes.get(0).start(), sizes.get(sizes.size() - 1).end());
    String others = sizes.size() == 1 ? "" : "][" + operands(1, sizes.size(), "][");
    out.addForGood(joined(all, open("sizes", file.span(creation), verdict), sizes, ")" + others));
  }

  private String open(String method, Check check) {
    return open(method, check.span(), check.verdict());
  }

  private String open(String method, Span span, Verdict verdict) {
    int id = out.register(new VerdictProbe(out.subject(), span, verdict));
    return "Probes." + method + "(" + id + ", ";
  }

  private static String operands(int from, int to, String separator) {
    return IntStream.range(from, to)
        .mapToObj(i -> "Probes.operand(" + i + ")")
        .collect(Collectors.joining(separator));
  }

  private static Rewrite joined(Span span, String before, List<Span> operands, String after) {
    List<String> glue = new ArrayList<>(List.of(before));
    glue.addAll(Collections.nCopies(operands.size() - 1, ", "));
    glue.add(after);
    return new Rewrite(span, operands, glue);
  }

  private void reject(Span span, String reason) {
    Subject subject = out.subject();
    wrong.accept(
        new Contradiction(
            Contradiction.Kind.WRONG_CHECK,
            subject.path(),
            subject.line(span.start()),
            "'" + span.in(subject.text()) + "' " + reason));
  }
}
