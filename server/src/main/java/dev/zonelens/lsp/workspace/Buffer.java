package dev.zonelens.lsp.workspace;

import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.feature.Edit;
import dev.zonelens.text.LineMap;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of the text of an open file.
 *
 * @param saved whether it has not been edited since it was opened or saved
 */
public record Buffer(int version, String text, boolean saved) {
  public Buffer edit(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String edited = text;
    for (TextDocumentContentChangeEvent change : changes) {
      edited =
          change.getRange() == null
              ? change.getText()
              : new Edit(Positions.span(new LineMap(edited), change.getRange()), change.getText())
                  .applyTo(edited);
    }
    return new Buffer(newVersion, edited, false);
  }

  public Buffer save() {
    return new Buffer(version, text, true);
  }
}
