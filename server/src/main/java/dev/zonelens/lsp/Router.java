package dev.zonelens.lsp;

import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.lsp.client.Uris;
import dev.zonelens.lsp.feature.CodeLenses;
import dev.zonelens.lsp.feature.Hovers;
import dev.zonelens.lsp.feature.InlayHints;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.lsp.feature.action.CodeActions;
import dev.zonelens.lsp.rpc.Connection;
import dev.zonelens.lsp.rpc.Params;
import dev.zonelens.lsp.rpc.RpcError;
import dev.zonelens.lsp.workspace.Workspace;
import dev.zonelens.lsp.workspace.WorkspaceCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Takes each message of an initialized session to the code that serves it. */
final class Router implements Connection.Handler, AutoCloseable {
  private final Client client;
  private final Workspace workspace;
  private final boolean resumesCheck;

  Router(Client client, Params initialize) {
    this.client = client;
    Params options = initialize.at("initializationOptions");
    Params section = options.at(Settings.SECTION);
    List<Path> folders = paths(initialize.at("workspaceFolders"));
    this.workspace =
        new Workspace(
            client,
            settings(section.isObject() ? section : options),
            folders.isEmpty() ? path(initialize.at("rootUri")).stream().toList() : folders);
    this.resumesCheck = options.at("resumeCheck").isTrue();
  }

  @Override
  public CompletableFuture<?> request(String method, Params params) {
    return switch (method) {
      case "textDocument/hover" -> {
        HoverParams hover = params.as(HoverParams.class);
        yield answer(params, file -> Hovers.at(file, hover.getPosition()));
      }
      case "textDocument/inlayHint" -> {
        InlayHintParams hints = params.as(InlayHintParams.class);
        yield answer(params, file -> InlayHints.in(file, hints.getRange()));
      }
      case "textDocument/codeAction" -> {
        CodeActionParams actions = params.as(CodeActionParams.class);
        yield answer(
            params, file -> CodeActions.at(file, actions.getRange(), actions.getContext()));
      }
      case "textDocument/codeLens" -> answer(params, CodeLenses::of);
      case "workspace/executeCommand" -> execute(params);
      default -> throw new RpcError(ResponseErrorCode.MethodNotFound, "No such method: " + method);
    };
  }

  @Override
  public void notification(String method, Params params) {
    switch (method) {
      case "initialized" -> {
        client.subscribe();
        client.fetchSettings(this::configure);
        workspace.start(resumesCheck);
      }
      case "textDocument/didOpen" -> {
        TextDocumentItem item = params.as(DidOpenTextDocumentParams.class).getTextDocument();
        workspace.open(item.getUri(), item.getVersion(), item.getText());
      }
      case "textDocument/didChange" -> {
        DidChangeTextDocumentParams change = params.as(DidChangeTextDocumentParams.class);
        workspace.edit(
            uri(params), change.getTextDocument().getVersion(), change.getContentChanges());
      }
      case "textDocument/didSave" -> workspace.save(uri(params));
      case "textDocument/didClose" -> workspace.close(uri(params));
      case "workspace/didChangeConfiguration" -> {
        Params section = params.at("settings").at(Settings.SECTION);
        if (section.isObject()) {
          configure(section);
        } else {
          client.fetchSettings(this::configure);
        }
      }
      case "workspace/didChangeWatchedFiles" ->
          workspace.changedOnDisk(paths(params.at("changes")));
      case "workspace/didChangeWorkspaceFolders" ->
          workspace.changeFolders(
              paths(params.at("event.added")), paths(params.at("event.removed")));
      case "window/workDoneProgress/cancel" ->
          params.at("token").text().ifPresent(workspace::cancelProgress);
      default -> {}
    }
  }

  /** Waits until the requests about open files have their answers. */
  void finishRequests() {
    workspace.finishRequests();
  }

  @Override
  public void close() {
    workspace.close();
  }

  private CompletableFuture<?> execute(Params params) {
    String command = params.at("command").text().orElse("");
    return switch (command) {
      case WorkspaceCheck.COMMAND -> workspace.checkAll();
      case CodeLenses.COMMAND -> {
        CodeLenses.follow(client, params.at("arguments"));
        yield CompletableFuture.completedFuture(null);
      }
      default -> throw new RpcError(ResponseErrorCode.InvalidParams, "No such command: " + command);
    };
  }

  private void configure(Params section) {
    if (section.isObject()) {
      workspace.configure(settings(section));
    }
  }

  private Settings settings(Params section) {
    return Settings.of(section, complaint -> client.show(MessageType.Warning, complaint));
  }

  private CompletableFuture<?> answer(Params params, Function<Snapshot, @Nullable Object> feature) {
    return workspace.answer(uri(params), feature);
  }

  private static String uri(Params params) {
    return params
        .at("textDocument.uri")
        .text()
        .orElseThrow(() -> new RpcError(ResponseErrorCode.InvalidParams, "No document is named."));
  }

  private static List<Path> paths(Params items) {
    return items.elements().stream().flatMap(item -> path(item.at("uri")).stream()).toList();
  }

  private static Optional<Path> path(Params uri) {
    return uri.text().flatMap(Uris::path);
  }
}
