package dev.zonelens.harness.rewrite;

import dev.zonelens.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;

/**
 * Replaces a stretch of source by some of its parts with new text around them. Line breaks are
 * kept, so that javac's errors name lines of the original.
 *
 * @param glue the text before each kept part, and after the last
 */
record Rewrite(Span span, List<Span> kept, List<String> glue) {
  static Rewrite around(String before, Span span, String after) {
    return new Rewrite(span, List.of(span), List.of(before, after));
  }

  /** Keeps some parts as a list of arguments. */
  static Rewrite listing(Span span, String before, List<Span> operands, String after) {
    if (operands.isEmpty()) {
      return new Rewrite(span, operands, List.of(before + after));
    }
    List<String> glue = new ArrayList<>(List.of(before));
    glue.addAll(Collections.nCopies(operands.size() - 1, ", "));
    glue.add(after);
    return new Rewrite(span, operands, glue);
  }

  static Rewrite beforeLast(String text, Span span) {
    return around(text, new Span(span.end() - 1, span.end()), "");
  }

  /** Applies rewrites that nest; of two with the same span, the earlier is the outer. */
  static String applyAll(String text, List<Rewrite> rewrites) {
    Comparator<Rewrite> outerFirst =
        Comparator.<Rewrite>comparingInt(r -> r.span.start()).thenComparingInt(r -> -r.span.end());
    Queue<Rewrite> pending = new ArrayDeque<>(rewrites.stream().sorted(outerFirst).toList());
    StringBuilder out = new StringBuilder();
    copy(text, new Span(0, text.length()), pending, out);
    if (!pending.isEmpty()) {
      throw new IllegalArgumentException("Overlaps another rewrite: " + pending.element());
    }
    return out.toString();
  }

  private static void copy(String text, Span part, Queue<Rewrite> pending, StringBuilder out) {
    int at = part.start();
    while (!pending.isEmpty() && part.contains(pending.element().span)) {
      Rewrite rewrite = pending.remove();
      out.append(text, at, rewrite.span.start());
      at = rewrite.span.start();
      for (int i = 0; i < rewrite.kept.size(); i++) {
        Span kept = rewrite.kept.get(i);
        out.append(rewrite.glue.get(i)).append(lineBreaks(text, at, kept.start()));
        copy(text, kept, pending, out);
        at = kept.end();
      }
      out.append(rewrite.glue.get(rewrite.kept.size()));
      out.append(lineBreaks(text, at, rewrite.span.end()));
      at = rewrite.span.end();
    }
    out.append(text, at, part.end());
  }

  private static String lineBreaks(String text, int start, int end) {
    return start == end ? "" : text.substring(start, end).replaceAll("[^\r\n]", "");
  }
}
