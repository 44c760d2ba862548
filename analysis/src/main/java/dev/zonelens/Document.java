package dev.zonelens;

import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.query.Queries;
import dev.zonelens.report.FileReport;
import dev.zonelens.summary.Reach;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.SourceTree;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file under edit. An edit inside one body parses and analyses that body alone, and whatever
 * rests on what it now does. Use it from one thread at a time.
 */
public final class Document {
  private final Path file;
  private final Session shared;
  private final Map<Path, Set<Path>> overlaid;

  /** For a text that the tree does not have, which the analysis of other files must not see. */
  private final Session own;

  private final Overlay overlay;

  Document(
      Path file, Session shared, Options options, SourceTree tree, Map<Path, Set<Path>> overlaid) {
    this.file = file;
    this.shared = shared;
    this.overlaid = overlaid;
    this.overlay = new Overlay(tree, file);
    this.own = new Session(options, overlay, Reach.PROJECT);
  }

  /**
   * Analyses the file's current text; the report equals that of a fresh analysis.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public FileReport analyze(String text, BooleanSupplier cancelled) {
    try {
      return DeepStack.call(() -> report(text, cancelled));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return new FileReport(
          new LineMap(text), List.of(), List.of(MemberAnalysis.internal(new Span(0, 0), e)));
    }
  }

  private FileReport report(String text, BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    FileAnalysis analysis = isInTree() ? shared.analyze(file, text, cancelled) : null;
    if (analysis == null) {
      analysis = overlaying(text, () -> own.analyze(file, text, cancelled));
      if (isInTree()) {
        overlaid.put(file, own.sourcesOf(file));
      }
    } else {
      overlaid.remove(file);
    }
    return analysis.report(
        text,
        new Revisit() {
          @Override
          public <T> T ask(BooleanSupplier stop, Function<Queries, T> work) {
            return DeepStack.call(() -> revisit(text, stop, work));
          }
        });
  }

  private <T> T revisit(String text, BooleanSupplier cancelled, Function<Queries, T> work) {
    T result = isInTree() ? shared.ask(file, text, cancelled, work) : null;
    return result != null ? result : overlaying(text, () -> own.ask(file, text, cancelled, work));
  }

  /** Reports of earlier texts may be asked for observations from any thread. */
  private synchronized <T> T overlaying(String text, Supplier<@Nullable T> work) {
    overlay.setText(text);
    return Objects.requireNonNull(work.get());
  }

  private boolean isInTree() {
    return !file.equals(ParsedFile.NOWHERE);
  }
}
