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
import dev.zonelens.lsp.workspace.Buffer;
import dev.zonelens.lsp.workspace.OpenFile;
import dev.zonelens.lsp.workspace.OpenFiles;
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
  private final OpenFiles files = new OpenFiles();
  private final Workspace workspace;
  private final WorkspaceCheck workspaceCheck;

  Router(Client client, Params initialize) {
    this.client = client;
    Params options = initialize.at("initializationOptions");
    Params section = options.at(Settings.SECTION);
    this.workspace = new Workspace(client, files, settings(section.isObject() ? section : options));
    this.workspaceCheck = new WorkspaceCheck(client, files, workspace::setup);
    List<Path> folders = paths(initialize.at("workspaceFolders"));
    workspaceCheck.changeFolders(
        folders.isEmpty() ? path(initialize.at("rootUri")).stream().toList() : folders, List.of());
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
      }
      case "textDocument/didOpen" ->
          open(params.as(DidOpenTextDocumentParams.class).getTextDocument());
      case "textDocument/didChange" -> {
        DidChangeTextDocumentParams change = params.as(DidChangeTextDocumentParams.class);
        int version = change.getTextDocument().getVersion();
        file(params).ifPresent(file -> workspace.edit(file, version, change.getContentChanges()));
      }
      case "textDocument/didSave" -> {
        file(params).ifPresent(workspace::save);
        workspaceCheck.refresh();
      }
      case "textDocument/didClose" -> file(params).ifPresent(this::close);
      case "workspace/didChangeConfiguration" -> {
        Params section = params.at("settings").at(Settings.SECTION);
        if (section.isObject()) {
          configure(section);
        } else {
          client.fetchSettings(this::configure);
        }
      }
      case "workspace/didChangeWatchedFiles" -> {
        workspace.diskChanged();
        workspaceCheck.refresh();
      }
      case "workspace/didChangeWorkspaceFolders" ->
          workspaceCheck.changeFolders(
              paths(params.at("event.added")), paths(params.at("event.removed")));
      case "window/workDoneProgress/cancel" ->
          params.at("token").text().ifPresent(workspaceCheck::cancel);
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
    workspaceCheck.close();
  }

  private void close(OpenFile file) {
    workspace.close(file);
    Optional.ofNullable(file.path()).ifPresent(workspaceCheck::changed);
  }

  private void open(TextDocumentItem item) {
    OpenFile file =
        new OpenFile(item.getUri(), new Buffer(item.getVersion(), item.getText(), true));
    workspaceCheck.handOver(file, () -> workspace.open(file));
  }

  private CompletableFuture<?> execute(Params params) {
    String command = params.at("command").text().orElse("");
    return switch (command) {
      case WorkspaceCheck.COMMAND -> workspaceCheck.run();
      case CodeLenses.COMMAND -> {
        CodeLenses.follow(client, params.at("arguments"));
        yield CompletableFuture.completedFuture(null);
      }
      default -> throw new RpcError(ResponseErrorCode.InvalidParams, "No such command: " + command);
    };
  }

  private void configure(Params section) {
    if (!section.isObject()) {
      return;
    }
    Settings settings = settings(section);
    if (!settings.equals(workspace.setup().settings())) {
      workspace.configure(settings);
      workspaceCheck.refresh();
    }
  }

  private Settings settings(Params section) {
    return Settings.of(section, complaint -> client.show(MessageType.Warning, complaint));
  }

  private CompletableFuture<?> answer(Params params, Function<Snapshot, @Nullable Object> feature) {
    return workspace.answer(uri(params), feature);
  }

  private Optional<OpenFile> file(Params params) {
    return files.find(uri(params));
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
