package dev.zonelens.report;

import dev.zonelens.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place that explains a check, such as a guard: {@code 'i <= a.length' lets it through}.
 *
 * @param span in the checked file; for a place in another file, the code that leads there
 * @param elsewhere the place itself, if it lies in another file
 */
public record Note(Span span, String message, @Nullable Location elsewhere) {
  /** A note on the checked file. */
  public Note(Span span, String message) {
    this(span, message, null);
  }
}
