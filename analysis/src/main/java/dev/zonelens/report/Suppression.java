package dev.zonelens.report;

import dev.zonelens.text.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A comment, or a value of {@code @SuppressWarnings}, that asks for findings to be hidden.
 *
 * @param span the comment or the string literal
 * @param covered the lines or the declaration that it applies to
 * @param byComment if so, it also hides a finding that only reaches into those lines
 * @param doubt what to tell the user of a word in it that looks like a code and is none
 */
public record Suppression(
    Span span, Span covered, Set<CheckKind> codes, boolean byComment, @Nullable String doubt) {
  /** Whether it hides a finding at this check. */
  public boolean hides(Check check) {
    Span at = check.span();
    return codes.contains(check.kind())
        && (byComment
            ? covered.start() < at.end() && at.start() <= covered.end()
            : covered.contains(at));
  }
}
