package dev.zonelens.example;

import dev.zonelens.example.run.Fault;
import dev.zonelens.example.run.Frame;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.report.Breach;
import dev.zonelens.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A check to look for an input for.
 *
 * @param isCall whether it is a precondition, so that what fails is inside the method it calls
 * @param suspected how other evidence says that it fails; null if there is none
 */
public record Target(Span span, boolean isCall, @Nullable Breach suspected) {
  /** The frame in which a run was at this check when it threw, if it was. */
  @Nullable Frame frameOf(Fault fault, MemberId member) {
    Frame inner = fault.frame();
    if (!isCall) {
      return inner.routine().id().equals(member) && fault.operation().span().equals(span)
          ? inner
          : null;
    }
    for (Frame caller = inner.caller(); caller != null; caller = caller.caller()) {
      Expr.Invocation call = inner.call();
      if (call != null && caller.routine().id().equals(member) && call.span().equals(span)) {
        return inner;
      }
      inner = caller;
    }
    return null;
  }
}
