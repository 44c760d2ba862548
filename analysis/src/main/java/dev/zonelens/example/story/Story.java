package dev.zonelens.example.story;

import dev.zonelens.example.run.Fault;
import dev.zonelens.example.run.Frame;
import dev.zonelens.example.trace.Failure;
import dev.zonelens.example.trace.Failure.Operand;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.report.Breach;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;

/** The message for a failure. */
public final class Story {
  private final Failure failure;

  public Story(Failure failure) {
    this.failure = failure;
  }

  /** A sentence about the operation that throws. */
  public String message() {
    String cause = new Trail(failure).cause();
    return fault() + (cause == null ? "" : ", when " + cause) + '.';
  }

  /** A sentence about a call that leads to that operation. */
  public String ofCall(Span call, String source) {
    MemberId callee = failure.fault().frame().routine().id();
    String name = callee.isConstructor() ? callee.owner().simpleName() : callee.name();
    String message = message();
    return Phrases.quote(source, call)
        + " can fail in '"
        + name
        + "': "
        + Character.toLowerCase(message.charAt(0))
        + message.substring(1);
  }

  /** The calls below one in a frame that lead to the operation that throws, and then that. */
  public List<Remark> chainFrom(Frame top) {
    Frame frame = failure.fault().frame();
    List<Remark> chain =
        new ArrayList<>(List.of(Trail.at(frame, failure.fault().operation().span(), " fails")));
    for (Frame caller = frame.caller();
        caller != null && !caller.equals(top);
        caller = caller.caller()) {
      Expr.Invocation call = frame.call();
      Remark link = call == null ? null : Trail.at(caller, call.span(), " passes it on");
      if (link != null && link.span().length() > 0 && !chain.contains(link)) {
        chain.add(0, link);
      }
      frame = caller;
    }
    return chain;
  }

  private String quote(Operand operand) {
    return Phrases.quote(failure.fault().frame(), operand.expression().span());
  }

  private String subject(Operand operand) {
    Fault fault = failure.fault();
    String noun = "Index ";
    if (failure.breach() == Breach.ZERO) {
      noun = "Divisor ";
    } else if (fault.operation() instanceof Expr.NewArray) {
      noun = "Array size ";
    } else if (failure.limit() == null
        && !IndexOutOfBoundsException.class.isAssignableFrom(fault.type())) {
      noun = "Argument ";
    }
    return noun + quote(operand);
  }

  private String fault() {
    List<Operand> culprits = failure.culprits();
    Operand limit = failure.limit();
    if (limit == null) {
      long value = culprits.get(0).number();
      return subject(culprits.get(0))
          + " can be "
          + (value < -1 ? "negative" : Long.toString(value));
    } else if (culprits.isEmpty()) {
      return quote(limit) + " can be empty";
    }
    Operand first = culprits.get(0);
    if (failure.isReversed()) {
      return Trail.isLiteral(first)
          ? subject(limit)
              + " can be "
              + limit.number()
              + ", which is before the start at "
              + first.number()
          : subject(first) + " can be greater than " + quote(limit);
    } else if (culprits.size() > 1) {
      return "A count of "
          + quote(culprits.get(1))
          + " from "
          + quote(first)
          + " can run past the end of "
          + quote(limit);
    }
    return overrun(first, limit);
  }

  private String overrun(Operand index, Operand container) {
    String unit = container.origin().value() instanceof CharSequence ? "character" : "element";
    long size = failure.size();
    String suffix = container.expression().type().sizeSuffix();
    if (Trail.isLiteral(index)) {
      String has =
          size == 0
              ? " can be empty"
              : " can have only " + size + ' ' + unit + (size == 1 ? "" : "s");
      return subject(index) + " can be past the end: " + quote(container) + has;
    } else if (index.number() == size && !suffix.isEmpty() && quote(container).startsWith("'")) {
      String name = quote(container);
      String end = name.substring(0, name.length() - 1) + suffix + '\'';
      return subject(index)
          + (end.equals(quote(index)) ? " is" : " can equal " + end + ',')
          + " one past the last "
          + unit;
    }
    return subject(index) + " can be past the end of " + quote(container);
  }
}
