package dev.zonelens.lsp.client;

import dev.zonelens.lsp.rpc.Connection;
import dev.zonelens.lsp.rpc.Params;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** All that the server says unasked. What the client cannot do is left out here, in one place. */
public record Client(Connection connection, ClientFeatures features) {
  public void publish(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {
    connection.sendNotification(
        "textDocument/publishDiagnostics", new PublishDiagnosticsParams(uri, diagnostics, version));
  }

  public void show(MessageType type, String message) {
    connection.sendNotification("window/showMessage", new MessageParams(type, message));
  }

  /** Moves the cursor to a place, or else names it. */
  public void reveal(Location place, String what) {
    if (features.showsDocuments()) {
      ShowDocumentParams params = new ShowDocumentParams(place.getUri());
      params.setSelection(place.getRange());
      params.setTakeFocus(true);
      connection.tell("window/showDocument", params);
    } else {
      show(
          MessageType.Info,
          what + " is on line " + (place.getRange().getStart().getLine() + 1) + ".");
    }
  }

  /** Asks to hear of changes to settings and to files on disk. */
  public void subscribe() {
    List<Registration> wanted = new ArrayList<>();
    if (features.registersConfiguration()) {
      Object options = Map.of("section", Settings.SECTION);
      wanted.add(new Registration("settings", "workspace/didChangeConfiguration", options));
    }
    if (features.watchesFiles()) {
      // Renaming a folder gives events for the folder alone, and a baseline may have any name.
      Object options = Map.of("watchers", List.of(Map.of("globPattern", "**/*")));
      wanted.add(new Registration("sources", "workspace/didChangeWatchedFiles", options));
    }
    if (!wanted.isEmpty()) {
      connection.tell("client/registerCapability", new RegistrationParams(wanted));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // If the client refuses, the settings stand.
  public void fetchSettings(Consumer<Params> receiver) {
    if (features.configuration()) {
      connection
          .ask(
              "workspace/configuration",
              Map.of("items", List.of(Map.of("section", Settings.SECTION))))
          .thenAccept(sections -> sections.elements().forEach(receiver));
    }
  }

  /** Says that hints and lenses may have changed in files that were not edited. */
  public void refreshViews() {
    if (features.refreshesHints()) {
      connection.tell("workspace/inlayHint/refresh", null);
    }
    if (features.refreshesLenses()) {
      connection.tell("workspace/codeLens/refresh", null);
    }
  }

  /** Whether the client will show progress under this token. */
  public CompletableFuture<Boolean> createProgress(String token) {
    return features.progress()
        ? connection
            .ask("window/workDoneProgress/create", Map.of("token", token))
            .handle((answer, refusal) -> refusal == null)
        : CompletableFuture.completedFuture(false);
  }

  public void progress(String token, WorkDoneProgressNotification step) {
    connection.sendNotification(
        "$/progress", new ProgressParams(Either.forLeft(token), Either.forLeft(step)));
  }
}
