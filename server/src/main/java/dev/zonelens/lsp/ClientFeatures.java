package dev.zonelens.lsp;

import dev.zonelens.lsp.rpc.Params;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.TextDocumentSyncKind;

/**
 * What the client can do.
 *
 * @param diagnosticsInHover whether its hovers show diagnostics already, so that ours need not
 */
record ClientFeatures(
    boolean markdown,
    boolean diagnosticsInHover,
    boolean relatedInformation,
    boolean codeActions,
    boolean versionedEdits,
    boolean configuration,
    boolean registersConfiguration,
    boolean watchesFiles,
    boolean refreshesHints,
    boolean refreshesLenses,
    boolean progress,
    boolean showsDocuments) {

  static ClientFeatures of(Params initialize) {
    Params document = initialize.at("capabilities.textDocument");
    Params workspace = initialize.at("capabilities.workspace");
    Params window = initialize.at("capabilities.window");
    return new ClientFeatures(
        prefersMarkdown(document.at("hover.contentFormat")),
        initialize.at("initializationOptions.diagnosticsInHover").isTrue(),
        document.at("publishDiagnostics.relatedInformation").isTrue(),
        document.at("codeAction.codeActionLiteralSupport").isObject(),
        workspace.at("workspaceEdit.documentChanges").isTrue(),
        workspace.at("configuration").isTrue(),
        workspace.at("didChangeConfiguration.dynamicRegistration").isTrue(),
        workspace.at("didChangeWatchedFiles.dynamicRegistration").isTrue(),
        workspace.at("inlayHint.refreshSupport").isTrue(),
        workspace.at("codeLens.refreshSupport").isTrue(),
        window.at("workDoneProgress").isTrue(),
        window.at("showDocument.support").isTrue());
  }

  private static boolean prefersMarkdown(Params formats) {
    return formats.elements().stream()
        .flatMap(format -> format.text().stream())
        .limit(1)
        .anyMatch("markdown"::equals);
  }

  /**
   * The result of {@code initialize}. It is made of maps because LSP4J's class for it loads the
   * types of every feature in the protocol, which delays the first diagnostic.
   */
  Map<String, Object> negotiate() {
    Map<String, Object> server = new HashMap<>();
    server.put("positionEncoding", "utf-16");
    server.put(
        "textDocumentSync",
        Map.of("openClose", true, "change", TextDocumentSyncKind.Incremental, "save", true));
    server.put("hoverProvider", true);
    server.put("inlayHintProvider", true);
    server.put("codeLensProvider", Map.of("resolveProvider", false));
    server.put(
        "executeCommandProvider",
        Map.of("commands", List.of(WorkspaceCheck.COMMAND, CodeLenses.COMMAND)));
    server.put(
        "workspace",
        Map.of("workspaceFolders", Map.of("supported", true, "changeNotifications", true)));
    if (codeActions) {
      List<String> kinds = List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite);
      server.put("codeActionProvider", Map.of("codeActionKinds", kinds));
    }
    return Map.of("capabilities", server, "serverInfo", Map.of("name", "Zonelens"));
  }
}
