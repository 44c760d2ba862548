package dev.zonelens.java.edit;

import dev.zonelens.text.Span;
import java.util.Comparator;
import java.util.List;

/** The replacement of one stretch of a text. */
public record Edit(Span span, String replacement) {
  public static Edit insert(int offset, String text) {
    return new Edit(new Span(offset, offset), text);
  }

  /** Makes edits that do not overlap. Insertions at one place stay in their order. */
  public static String apply(List<Edit> edits, String text) {
    StringBuilder result = new StringBuilder(text.length());
    int done = 0;
    for (Edit edit : edits.stream().sorted(Comparator.comparing(Edit::span)).toList()) {
      result.append(text, done, edit.span.start()).append(edit.replacement);
      done = edit.span.end();
    }
    return result.append(text, done, text.length()).toString();
  }

  /** Where some code lies after edits. It takes in those within it, but not those beside it. */
  public static Span follow(List<Edit> edits, Span code) {
    int start = code.start();
    int end = code.end();
    for (Edit edit : edits) {
      int growth = edit.replacement.length() - edit.span.length();
      start += edit.span.end() <= code.start() ? growth : 0;
      end += edit.span.start() < code.end() ? growth : 0;
    }
    return new Span(start, end);
  }
}
