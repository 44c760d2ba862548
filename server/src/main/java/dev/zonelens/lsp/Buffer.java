package dev.zonelens.lsp;

import dev.zonelens.text.LineMap;
import java.util.List;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of the text of an open file.
 *
 * @param saved whether it has not been edited since it was opened or saved
 */
record Buffer(int version, String text, boolean saved) {
  Buffer edit(int newVersion, List<TextDocumentContentChangeEvent> changes) {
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

  Buffer save() {
    return new Buffer(version, text, true);
  }
}
