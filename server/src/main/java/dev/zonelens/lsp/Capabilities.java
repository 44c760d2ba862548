package dev.zonelens.lsp;

import dev.zonelens.lsp.client.ClientFeatures;
import dev.zonelens.lsp.feature.CodeLenses;
import dev.zonelens.lsp.workspace.WorkspaceCheck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.TextDocumentSyncKind;

/** What the server can do. */
final class Capabilities {
  private Capabilities() {}

  /**
   * The result of {@code initialize}. It is made of maps because LSP4J's class for it loads the
   * types of every feature in the protocol, which delays the first diagnostic.
   */
  static Map<String, Object> offeredTo(ClientFeatures client) {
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
    if (client.codeActions()) {
      List<String> kinds = List.of(CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite);
      server.put("codeActionProvider", Map.of("codeActionKinds", kinds));
    }
    return Map.of("capabilities", server, "serverInfo", Map.of("name", "Zonelens"));
  }
}
