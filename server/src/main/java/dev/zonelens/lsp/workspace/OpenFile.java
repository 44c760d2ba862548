package dev.zonelens.lsp.workspace;

import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.lsp.client.Uris;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A file that the editor has open. The message thread edits it, and the others read it. */
final class OpenFile {
  /** Shared by all files, so that a file that is closed and opened again repeats no revision. */
  private static final AtomicLong REVISIONS = new AtomicLong();

  private final String uri;
  private final @Nullable Path path;
  private volatile Buffer buffer;
  private volatile long revision = REVISIONS.incrementAndGet();
  private volatile boolean closed;
  private volatile @Nullable CodeFile code;

  OpenFile(String uri, int version, String text) {
    this.uri = uri;
    this.path = Uris.path(uri).orElse(null);
    this.buffer = new Buffer(version, text, text);
  }

  String uri() {
    return uri;
  }

  @Nullable Path path() {
    return path;
  }

  Buffer buffer() {
    return buffer;
  }

  /**
   * A number that changes with the text. It changes second, so an old text never gets a new one.
   */
  long revision() {
    return revision;
  }

  synchronized void update(UnaryOperator<Buffer> change) {
    buffer = change.apply(buffer);
    revision = REVISIONS.incrementAndGet();
  }

  void close() {
    closed = true;
  }

  /** Whether results for the given buffer would still describe what the user sees. */
  boolean isAt(Buffer seen) {
    Buffer now = buffer;
    return !closed && now.version() == seen.version() && now.text().equals(seen.text());
  }

  /** The syntax of one of its texts, which shares what it can with that of the last. */
  CodeFile code(String text) {
    CodeFile known = code;
    if (known == null || !known.source().text().equals(text)) {
      known = new CodeFile(text, known);
      code = known;
    }
    return known;
  }
}
