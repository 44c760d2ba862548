package dev.zonelens.project;

import dev.zonelens.id.MemberId;
import dev.zonelens.java.symbols.SourceClass;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.text.Span;

/**
 * A member whose body parses, with its class. It holds syntax, so no answer may keep it; and of its
 * position only differences may be used.
 */
public record MemberSource(MemberId id, Member member, SourceClass owner) {
  /** Its name, counted from its start. */
  public Span nameSpan() {
    return member.nameSpan().shift(-member.span().start());
  }
}
