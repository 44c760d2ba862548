package dev.zonelens.harness.rewrite;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.Activation;
import dev.zonelens.harness.probe.ContractProbe;
import dev.zonelens.harness.probe.VerdictProbe;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the body of each method and constructor in an {@link Activation}. Each {@code return}
 * becomes a jump to one exit, where the {@code finally} blocks have run and the final fields are
 * assigned:
 *
 * <pre>
 * var $call = Probes.enter(7);
 * try { ENTRY; $body: if (true) { BODY } EXIT; return $result; } finally { $call.leave(); }
 * </pre>
 */
final class MethodInstrumenter {
  private final TypedFile file;
  private final Instrumentation out;
  private final Terms terms;
  private final ClassInstrumenter classes;
  private final Map<Integer, MemberReport> membersByEnd = new HashMap<>();
  private final Map<Tree, Wrapped> wrapped = new LinkedHashMap<>();

  /**
   * A method that is to be wrapped.
   *
   * @param opening what the wrapper must follow: a call of another constructor, or else the brace
   * @param seesEntry whether the parameters still have the values that were passed, at that point
   */
  private record Wrapped(
      MethodTree method,
      Tree owner,
      ContractProbe probe,
      int id,
      Span opening,
      boolean seesEntry,
      ClassInstrumenter.Hooks hooks) {}

  /**
   * Where a check finds the truth of its {@code requires}: Java for an activation, and a position.
   */
  record Condition(String activation, int position) {
    static final Condition NONE = new Condition("null", VerdictProbe.UNCONDITIONAL);
  }

  MethodInstrumenter(TypedFile file, Instrumentation out, Terms terms, ClassInstrumenter classes) {
    this.file = file;
    this.out = out;
    this.terms = terms;
    this.classes = classes;
    out.subject().report().members().forEach(each -> membersByEnd.put(each.span().end(), each));
  }

  /**
   * What a call and its callee both know, even if the callee overrides the method that is named.
   */
  static String signature(TypedFile file, ExecutableElement method) {
    boolean isConstructor = method.getKind() == ElementKind.CONSTRUCTOR;
    return String.valueOf(isConstructor ? method.getEnclosingElement() : method.getSimpleName())
        + method.getParameters().stream().map(p -> file.types().erasure(p.asType())).toList();
  }

  void visit(TreePath path) {
    MethodTree method = (MethodTree) path.getLeaf();
    MemberReport member = membersByEnd.get(file.span(method).end());
    if (member == null
        || method.getBody() == null
        || !(file.element(method) instanceof ExecutableElement element)) {
      return;
    }
    Span body = file.span(method.getBody());
    Span opening = new Span(body.start(), body.start() + 1);
    boolean seesEntry = true;
    boolean delegates = false;
    List<? extends StatementTree> statements = method.getBody().getStatements();
    for (StatementTree statement : statements) {
      if (file.isWritten(statement) && constructorCalled(statement) != null) {
        opening = new Span(body.start(), file.span(statement).end());
        seesEntry = statement.equals(statements.get(0)) && !assigns(statement);
        delegates = Objects.equals(element.getEnclosingElement(), constructorCalled(statement));
      }
    }
    MethodContract contract = seesEntry ? member.contract() : null;
    ContractProbe probe =
        new ContractProbe(out.subject(), member, contract, signature(file, element));
    Tree owner = path.getParentPath().getLeaf();
    ClassInstrumenter.Hooks hooks = classes.hooks(owner, method, delegates);
    wrapped.put(
        method, new Wrapped(method, owner, probe, out.register(probe), opening, seesEntry, hooks));
  }

  void visitReturn(TreePath path) {
    if (wrapped.containsKey(
        Nesting.innermost(path, MethodTree.class, LambdaExpressionTree.class))) {
      ReturnTree exit = (ReturnTree) path.getLeaf();
      out.addForGood(
          exit.getExpression() == null
              ? Rewrite.listing(file.span(exit), "break $body;", List.of(), "")
              : Rewrite.listing(
                  file.span(exit),
                  "{ $result = ",
                  List.of(file.span(exit.getExpression())),
                  "; break $body; }"));
    }
  }

  /** Arranges for a check's condition to be evaluated at the entry of the member around it. */
  Condition condition(TreePath check, String requires) {
    Wrapped member = wrapped.get(Nesting.innermost(check, MethodTree.class, ClassTree.class));
    if (member == null || !member.seesEntry) {
      out.leaveUntested();
      return Condition.NONE;
    }
    int position = member.probe.position(requires);
    boolean isEarly = member.opening.contains(file.span(check.getLeaf()));
    String early = "Probes.early(%d, %d, %s)";
    return new Condition(
        isEarly ? early.formatted(member.id, position, terms.value(requires)) : "$call", position);
  }

  /** Writes the wrappers, now that their conditions are known. */
  void finish() {
    wrapped.values().forEach(this::wrap);
  }

  private void wrap(Wrapped member) {
    MethodTree method = member.method;
    OutcomeTerms outcome = new OutcomeTerms(method, member.probe.terms(), isCompact(member), terms);
    Tree type = method.getReturnType();
    boolean isVoid = type == null || file.type(type).getKind() == TypeKind.VOID;

    String enter =
        " var $call = Probes.enter(%d); try { %s".formatted(member.id, member.hooks.entry());
    enter += outcome.copies() + (isVoid ? "" : type.toString().replace('\n', ' ') + " $result; ");
    String tests = (member.seesEntry ? conditions(member.probe) : "") + outcome.atEntry();
    String open = "$body: if (true) { ";
    Span last = new Span(member.opening.end() - 1, member.opening.end());
    out.add(Rewrite.around("", last, enter + tests + open), Rewrite.around("", last, enter + open));

    String leave = "$call.returned(); " + member.hooks.normalExit();
    leave += isVoid ? "} " : "return $result; } ";
    if (!member.hooks.abort().isEmpty()) {
      leave += "catch (VirtualMachineError $e) { " + member.hooks.abort() + "throw $e; } ";
    }
    leave += "finally { $call.leave(); " + member.hooks.anyExit() + "} ";
    Span body = file.span(method.getBody());
    out.add(
        Rewrite.beforeLast("} " + outcome.atExit() + leave, body),
        Rewrite.beforeLast("} " + leave, body));
  }

  private static String conditions(ContractProbe probe) {
    String test =
        "try { $call.condition(%d, %s); } catch (RuntimeException $e) { $call.threw(%1$d, $e); } ";
    return IntStream.range(0, probe.conditions().size())
        .mapToObj(i -> test.formatted(i, probe.conditions().get(i)))
        .collect(Collectors.joining());
  }

  private boolean isCompact(Wrapped member) {
    Span header = new Span(file.span(member.method).start(), member.opening.start());
    return member.method.getReturnType() == null
        && ClassInstrumenter.isRecord(member.owner)
        && !header.in(out.subject().text()).strip().endsWith(")");
  }

  /** The class whose constructor a {@code this(…)} or {@code super(…)} statement calls. */
  private @Nullable Element constructorCalled(StatementTree statement) {
    return statement instanceof ExpressionStatementTree expression
            && expression.getExpression() instanceof MethodInvocationTree call
            && file.element(call) instanceof ExecutableElement callee
            && callee.getKind() == ElementKind.CONSTRUCTOR
        ? callee.getEnclosingElement()
        : null;
  }

  private static boolean assigns(Tree statement) {
    List<Tree> trees = new ArrayList<>();
    TypedFile.forEach(statement, trees::add);
    return trees.stream().anyMatch(tree -> TypedFile.target(tree) != null);
  }
}
