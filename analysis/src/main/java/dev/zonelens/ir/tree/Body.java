package dev.zonelens.ir.tree;

import dev.zonelens.id.ClassId;
import dev.zonelens.text.Span;
import java.util.List;

/**
 * Code that is run as a whole. A constructor's begins by calling another, or the superclass's and
 * then the class's own initialisers; a record's canonical one ends by assigning the fields.
 *
 * @param owner the innermost class around it
 * @param isStatic whether it has no {@code this}, and so captures no locals either
 * @param result unknown for a lambda
 */
public record Body(
    Kind kind,
    ClassId owner,
    boolean isStatic,
    List<Local> parameters,
    Type result,
    Stmt code,
    Span span)
    implements Node {
  /** The kinds of body. */
  public enum Kind {
    METHOD,
    CONSTRUCTOR,
    /** A field declaration, an enum constant or an initialiser block. */
    INITIALISER,
    LAMBDA
  }
}
