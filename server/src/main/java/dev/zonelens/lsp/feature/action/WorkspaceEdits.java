package dev.zonelens.lsp.feature.action;

import dev.zonelens.java.edit.Edit;
import dev.zonelens.lsp.client.ClientFeatures;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.text.LineMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CreateFile;
import org.eclipse.lsp4j.CreateFileOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Edits in the form that the client takes. */
final class WorkspaceEdits {
  private WorkspaceEdits() {}

  static WorkspaceEdit change(
      ClientFeatures client,
      VersionedTextDocumentIdentifier document,
      LineMap source,
      List<Edit> edits) {
    List<TextEdit> changes =
        edits.stream()
            .sorted(Comparator.comparing(Edit::span))
            .map(edit -> new TextEdit(Positions.range(source, edit.span()), edit.replacement()))
            .toList();
    return client.versionedEdits()
        ? new WorkspaceEdit(List.of(Either.forLeft(edit(document, changes))))
        : new WorkspaceEdit(Map.of(document.getUri(), changes));
  }

  /** If the file has appeared since, the client refuses the whole edit. */
  static WorkspaceEdit create(String uri, String text) {
    TextEdit content = new TextEdit(new Range(new Position(0, 0), new Position(0, 0)), text);
    return new WorkspaceEdit(
        List.of(
            Either.forRight(new CreateFile(uri, new CreateFileOptions(false, false))),
            Either.forLeft(
                edit(new VersionedTextDocumentIdentifier(uri, null), List.of(content)))));
  }

  private static TextDocumentEdit edit(
      VersionedTextDocumentIdentifier document, List<TextEdit> changes) {
    return new TextDocumentEdit(
        document, changes.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
  }
}
