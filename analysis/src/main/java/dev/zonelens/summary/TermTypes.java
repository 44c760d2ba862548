package dev.zonelens.summary;

import dev.zonelens.contract.Term;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Type;
import org.jspecify.annotations.Nullable;

/** The types of the values that terms speak of. */
final class TermTypes {
  private TermTypes() {}

  /** The type of what a term's path leads to, in a contract of this body. */
  static Type of(Term term, Body body) {
    if (!term.fields().isEmpty()) {
      return term.fields().get(term.fields().size() - 1).type();
    } else if (term.root() instanceof Term.Argument argument) {
      return body.parameters().get(argument.position()).type();
    }
    return term.isOfResult() ? body.result() : new Type.Named(body.owner(), Type.Family.COLLECTION);
  }

  /** The type of one number of a value. */
  static @Nullable IntType measureOf(Type type, Term.Aspect aspect) {
    return switch (aspect) {
      case MEASURE -> type.isSized() ? IntType.LENGTH : type.measure();
      case LOWEST, HIGHEST -> type.element().measure();
      case IS_NULL -> IntType.BOOLEAN;
    };
  }
}
