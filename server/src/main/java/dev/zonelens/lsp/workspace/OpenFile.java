package dev.zonelens.lsp.workspace;

import dev.zonelens.Analyzer;
import dev.zonelens.Document;
import dev.zonelens.lsp.client.Uris;
import dev.zonelens.report.FileReport;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A file that the editor has open. The message thread edits it; the analysis thread reads it. */
public final class OpenFile {
  /** Shared by all files, so that a file that is closed and opened again repeats no revision. */
  private static final AtomicLong REVISIONS = new AtomicLong();

  private final String uri;
  private final @Nullable Path path;
  private volatile Buffer buffer;
  private volatile long revision = REVISIONS.incrementAndGet();
  private volatile boolean closed;

  // Used by the analysis thread alone.
  private @Nullable Analyzer analyzer;
  private @Nullable Document document;

  public OpenFile(String uri, Buffer buffer) {
    this.uri = uri;
    this.path = Uris.path(uri).orElse(null);
    this.buffer = buffer;
  }

  public String uri() {
    return uri;
  }

  public @Nullable Path path() {
    return path;
  }

  public Buffer buffer() {
    return buffer;
  }

  /**
   * A number that changes with the text. It changes second, so an old text never gets a new one.
   */
  public long revision() {
    return revision;
  }

  public void update(Buffer next) {
    buffer = next;
    revision = REVISIONS.incrementAndGet();
  }

  public void close() {
    closed = true;
  }

  /** Whether results for the given buffer would still describe what the user sees. */
  public boolean isAt(Buffer seen) {
    Buffer now = buffer;
    return !closed && now.version() == seen.version() && now.text().equals(seen.text());
  }

  /** Analyses a text in this file's place, reusing the results of the members that it shares. */
  @SuppressWarnings("ReferenceEquality") // Each change of options brings a new analyzer.
  public FileReport analyze(Analyzer current, String text, BooleanSupplier cancelled) {
    if (document == null || analyzer != current) {
      analyzer = current;
      document = current.open(path);
    }
    return document.analyze(text, cancelled);
  }
}
