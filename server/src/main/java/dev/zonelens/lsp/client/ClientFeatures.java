package dev.zonelens.lsp.client;

import dev.zonelens.lsp.rpc.Params;
import java.util.Optional;

/**
 * What the client can do.
 *
 * @param diagnosticsInHover whether its hovers show diagnostics already, so that ours need not
 */
public record ClientFeatures(
    boolean markdown,
    boolean diagnosticsInHover,
    boolean relatedInformation,
    boolean codeActions,
    boolean versionedEdits,
    boolean createsFiles,
    boolean configuration,
    boolean registersConfiguration,
    boolean watchesFiles,
    boolean refreshesHints,
    boolean refreshesLenses,
    boolean progress,
    boolean showsDocuments) {

  public static ClientFeatures of(Params initialize) {
    Params document = initialize.at("capabilities.textDocument");
    Params workspace = initialize.at("capabilities.workspace");
    Params window = initialize.at("capabilities.window");
    return new ClientFeatures(
        prefersMarkdown(document.at("hover.contentFormat")),
        initialize.at("initializationOptions.diagnosticsInHover").isTrue(),
        document.at("publishDiagnostics.relatedInformation").isTrue(),
        document.at("codeAction.codeActionLiteralSupport").isObject(),
        workspace.at("workspaceEdit.documentChanges").isTrue(),
        workspace.at("workspaceEdit.resourceOperations").elements().stream()
            .anyMatch(kind -> kind.text().equals(Optional.of("create"))),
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
}
