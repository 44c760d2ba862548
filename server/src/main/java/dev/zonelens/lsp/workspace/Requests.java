package dev.zonelens.lsp.workspace;

import dev.zonelens.Analyzer;
import dev.zonelens.Document;
import dev.zonelens.gate.ProjectSettings;
import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.lsp.client.Uris;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** Answers requests about open files, several at a time, so that a slow one holds up no other. */
final class Requests implements AutoCloseable {
  private static final int THREADS = 3;

  /**
   * Edits are tried in a document of their own, which is dear to start and to keep: so one is kept.
   */
  private record Scratch(OpenFile file, Analyzer analyzer, Document document) {}

  private final Client client;
  private final OpenFiles files;
  private final Projects projects;
  private final Worker worker;
  private @Nullable Scratch scratch;

  Requests(Client client, OpenFiles files, Projects projects) {
    this.client = client;
    this.files = files;
    this.projects = projects;
    this.worker = new Worker("zonelens-requests", THREADS, client.connection());
  }

  /**
   * Answers from the text that the file has now, even if it is edited before the answer is ready.
   *
   * @param diagnose brings the file's diagnostics up to date, which comes before any other work
   */
  CompletableFuture<?> answer(
      OpenDiagnostics open, Runnable diagnose, Function<Snapshot, @Nullable Object> feature) {
    Buffer buffer = open.file().buffer();
    return worker.submit(
        cancelled -> {
          if (open.isBehind(buffer)) {
            diagnose.run();
          }
          return feature.apply(snapshot(open, buffer, cancelled));
        });
  }

  /** Waits until the requests received so far have their answers, and those have been sent. */
  void finish() {
    worker.awaitIdle();
  }

  @Override
  public void close() {
    worker.close();
  }

  private Snapshot snapshot(OpenDiagnostics open, Buffer buffer, BooleanSupplier cancelled) {
    OpenFile file = open.file();
    Settings settings = projects.settings();
    return new Snapshot(
        file.uri(),
        buffer.version(),
        open.analyze(buffer, cancelled),
        file.code(buffer.text()),
        open.shownFor(buffer),
        settings,
        client.features(),
        new Snapshot.Surroundings() {
          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }

          @Override
          public FileReport analyze(String text) {
            return tryOut(file, text, cancelled);
          }

          @Override
          public ProjectSettings project() {
            return projects.of(file.path()).gate().settings();
          }

          @Override
          public @Nullable String read(Path other) {
            return files.over(projects.of(other).disk(), SourceTree.Changes.SILENT).read(other);
          }

          @Override
          public VersionedTextDocumentIdentifier identify(Path other) {
            return files
                .find(other)
                .map(
                    known ->
                        new VersionedTextDocumentIdentifier(known.uri(), known.buffer().version()))
                .orElse(new VersionedTextDocumentIdentifier(Uris.of(other), null));
          }
        });
  }

  @SuppressWarnings("ReferenceEquality") // Each change of options brings a new analyzer.
  private synchronized FileReport tryOut(OpenFile file, String text, BooleanSupplier cancelled) {
    Project project = projects.of(file.path());
    if (scratch == null || scratch.file() != file || scratch.analyzer() != project.analyzer()) {
      scratch = new Scratch(file, project.analyzer(), project.analyzer().open(file.path()));
    }
    return project.analyze(scratch.document(), text, cancelled);
  }
}
