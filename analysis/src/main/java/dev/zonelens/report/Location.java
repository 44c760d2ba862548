package dev.zonelens.report;

import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of some file, in lines and columns as {@link LineMap} counts them.
 *
 * @param path absolute; null for analysed text that lives in no file
 */
public record Location(@Nullable Path path, int line, int column, int endLine, int endColumn) {
  /** Where a span of a text lies. */
  public static Location of(@Nullable Path path, LineMap source, Span span) {
    return new Location(
        path,
        source.line(span.start()),
        source.column(span.start()),
        source.line(span.end()),
        source.column(span.end()));
  }
}
