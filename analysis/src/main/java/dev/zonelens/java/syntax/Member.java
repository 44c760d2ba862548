package dev.zonelens.java.syntax;

import com.github.javaparser.ast.body.BodyDeclaration;
import dev.zonelens.text.Span;

/**
 * A method, constructor, initialiser block, field declaration, enum constant or annotation member,
 * at its place in one version of a file.
 */
public final class Member {
  private final Span span;
  private final Span nameSpan;
  private final MemberCode code;

  Member(Span span, Span nameSpan, MemberCode code) {
    this.span = span;
    this.nameSpan = nameSpan;
    this.code = code;
  }

  /** From its first annotation or modifier to its last token, as file offsets. */
  public Span span() {
    return span;
  }

  /** Its name, that of its first variable, or the first token of an initialiser block. */
  public Span nameSpan() {
    return nameSpan;
  }

  /** Its node in the outline, whose parents are the enclosing types. */
  public BodyDeclaration<?> declaration() {
    return code.declaration();
  }

  /** The same object as in the previous version, if its text and the outline are unchanged. */
  public MemberCode code() {
    return code;
  }
}
