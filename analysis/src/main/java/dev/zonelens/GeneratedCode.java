package dev.zonelens;

import dev.zonelens.java.source.GeneratedMarks;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.text.Span;
import java.util.List;

/**
 * The parts of a file that are marked {@code @Generated}.
 *
 * @param isWholeFile whether every top-level class is marked
 * @param members the members that are marked, or are in a class that is
 */
public record GeneratedCode(boolean isWholeFile, List<Span> members) {
  /** Finds the marks in a text, without analysing it. */
  public static GeneratedCode in(String text) {
    if (!text.contains(GeneratedMarks.ANNOTATION)) {
      return new GeneratedCode(false, List.of());
    }
    return DeepStack.call(
        () -> {
          GeneratedMarks marks = new GeneratedMarks(SourceSyntax.parse(text, null));
          return new GeneratedCode(marks.coverFile(), marks.members());
        });
  }

  /** Whether a place is in generated code. */
  public boolean covers(Span span) {
    return isWholeFile
        || members.stream().anyMatch(m -> m.start() <= span.start() && span.end() <= m.end());
  }
}
