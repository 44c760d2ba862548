package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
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

  /** Its name with those of the enclosing types: {@code Outer.Inner.sum}. */
  public String name() {
    StringBuilder name = new StringBuilder(nameSpan.shift(-span.start()).in(code.text()));
    Node outer = declaration().getParentNode().orElse(null);
    while (outer instanceof TypeDeclaration<?> type) {
      name.insert(0, type.getNameAsString() + '.');
      outer = type.getParentNode().orElse(null);
    }
    return name.toString();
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
