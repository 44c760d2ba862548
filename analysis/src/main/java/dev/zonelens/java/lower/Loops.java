package dev.zonelens.java.lower;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.DoStmt;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.WhileStmt;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The four loops. */
final class Loops {
  private final Lowering cx;

  Loops(Lowering cx) {
    this.cx = cx;
  }

  /** Lowers a statement if it is a loop, and says whether it was. */
  boolean lower(Statement statement, List<String> labels) {
    Expression condition = null;
    if (statement instanceof WhileStmt loop) {
      condition = loop.getCondition();
      testedFirst(new Loop(loop, loop.getBody(), labels), condition, List.of());
    } else if (statement instanceof ForStmt loop) {
      condition = loop.getCompare().orElse(null);
      cx.scoped(() -> counted(loop, labels));
    } else if (statement instanceof DoStmt loop) {
      condition = loop.getCondition();
      testedLast(new Loop(loop, loop.getBody(), labels), condition);
    } else if (statement instanceof ForEachStmt loop) {
      cx.scoped(() -> each(loop, new Loop(loop, loop.getBody(), labels)));
    } else {
      return false;
    }
    if (condition != null) {
      cx.patterns.introduceAfter(condition, false);
    }
    return true;
  }

  /** The labels and probes that every loop has. */
  private final class Loop {
    final Label head = new Label();
    final Frame.Target end = cx.frame.newTarget();
    final Span header;
    private final Statement body;
    private final List<String> labels;

    Loop(Statement whole, Statement body, List<String> labels) {
      this.body = body;
      this.labels = labels;
      int start = cx.span(whole).start();
      String text = cx.fullText(new Span(start, cx.span(body).start()));
      this.header = new Span(start, start + text.stripTrailing().length());
    }

    void open() {
      cx.repeatedSums.forget();
      cx.out.place(head);
    }

    void observeHead() {
      cx.probes.state(Observation.Kind.LOOP_HEAD, header);
    }

    void lowerBody() {
      cx.probes.state(Observation.Kind.LOOP_BODY, header);
      Frame frame = cx.frame;
      Frame.Target next = frame.newTarget();
      List<String> continued = new ArrayList<>(labels);
      continued.add("");
      Frame.bind(
          frame.breaks,
          List.of(""),
          end,
          () -> Frame.bind(frame.continues, continued, next, () -> cx.statements.nested(body)));
      cx.out.place(next.label());
    }

    void close() {
      cx.out.graph.closeLoop(head);
      cx.out.place(end.label());
    }
  }

  private void counted(ForStmt loop, List<String> labels) {
    loop.getInitialization().forEach(cx.expressions::discard);
    testedFirst(
        new Loop(loop, loop.getBody(), labels), loop.getCompare().orElse(null), loop.getUpdate());
  }

  private void testedFirst(Loop loop, @Nullable Expression condition, List<Expression> updates) {
    Runnable round =
        () -> {
          loop.lowerBody();
          updates.forEach(cx.expressions::discard);
        };
    loop.open();
    loop.observeHead();
    if (condition == null) {
      round.run();
    } else {
      test(loop, condition);
      cx.patterns.where(condition, true, round);
    }
    loop.close();
  }

  private void testedLast(Loop loop, Expression condition) {
    loop.open();
    loop.lowerBody();
    loop.observeHead();
    test(loop, condition);
    loop.close();
  }

  private void test(Loop loop, Expression condition) {
    Label again = new Label();
    cx.conditions.branch(condition, again, loop.end.label(), Instruction.Reason.LOOP);
    cx.out.place(again);
  }

  private void each(ForEachStmt statement, Loop loop) {
    Value source = cx.expressions.container(statement.getIterable());
    Span span = source.span();
    Label again = new Label();
    Variable position = null;
    if (source.type() instanceof JavaType.ArrayOf) {
      Operand length =
          cx.out.temporary(IntType.LENGTH, cx.numbers.measure(source, IntType.LENGTH), span);
      position = cx.out.variables.temporary(IntType.INT, Origin.COMPUTED, span);
      cx.out.add(new Instruction.Assign(position, Operand.ZERO, span));
      loop.open();
      loop.observeHead();
      cx.out.mayThrow();
      Condition more = Condition.less(Operand.of(position), length);
      cx.conditions.split(more, loop.header, again, loop.end.label(), Instruction.Reason.LOOP);
    } else {
      iterate(loop, source);
    }
    cx.out.place(again);
    VariableDeclarator variable = statement.getVariableDeclarator();
    Span name = cx.span(variable.getName());
    Value element = cx.arrays.anyElement(source, name);
    JavaType type =
        variable.getType().isVarType() ? element.type() : cx.scope.resolve(variable.getType());
    Local local = cx.locals.declare(variable.getName(), type, Origin.COMPUTED, name);
    cx.locals.assign(local, element, name);
    cx.probes.value(Observation.Kind.AFTER_WRITE, local.place.read(name));
    loop.lowerBody();
    if (position != null) {
      cx.out.add(new Instruction.Assign(position, Operand.of(position).plus(1), loop.header));
    }
    loop.close();
  }

  /** Opens a loop over an {@code Iterable}, which may end before any round. */
  private void iterate(Loop loop, Value source) {
    Span span = source.span();
    Variable hasRun =
        cx.scrutiny.hasLookedInto(source)
            ? cx.out.variables.temporary(IntType.INT, Origin.COMPUTED, span)
            : null;
    if (hasRun != null) {
      cx.out.add(new Instruction.Assign(hasRun, Operand.ZERO, span));
    }
    loop.open();
    cx.out.call(span);
    loop.observeHead();
    if (hasRun == null) {
      cx.out.graph.fork(loop.end.label());
      return;
    }
    // After a test such as "isEmpty()", a run with no rounds is no evidence of a fault.
    Label round = new Label();
    cx.out.graph.fork(round);
    Condition ran = Condition.less(Operand.ZERO, Operand.of(hasRun));
    cx.conditions.split(
        List.of(new Instruction.Assume(ran, Instruction.Reason.KNOWN, span, true)),
        List.of(new Instruction.SkipAssertion()),
        loop.end.label(),
        loop.end.label());
    cx.out.place(round);
    cx.out.add(new Instruction.Assign(hasRun, Operand.of(1), span));
  }
}
