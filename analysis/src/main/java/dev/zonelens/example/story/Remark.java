package dev.zonelens.example.story;

import dev.zonelens.id.MemberId;
import dev.zonelens.text.Span;

/** A note on some member's code, with a span that counts from that member's start. */
public record Remark(MemberId member, Span span, String text) {
  /** Whether it is about the same code as another, or more. */
  public boolean covers(Remark other) {
    return member.equals(other.member) && span.contains(other.span);
  }
}
