package dev.zonelens.lsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.java.edit.Edit;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.text.LineMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;

class BufferTest {
  private static final List<String> PIECES = List.of("", "a", "bc", "\n", "\r", "\r\n", "d\ne");

  @Test
  void editsMadeTogetherEqualThoseMadeOnTheWholeText() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      String start = "one\r\ntwo\n\nthree\r";
      String text = start;
      List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        Range range = new Range(position(random), position(random));
        String piece = PIECES.get(random.nextInt(PIECES.size()));
        changes.add(new TextDocumentContentChangeEvent(range, piece));
        text = Edit.apply(List.of(new Edit(Positions.span(new LineMap(text), range), piece)), text);
      }
      assertThat(new Buffer(1, start, start).edit(2, changes).text()).isEqualTo(text);
    }
  }

  private static Position position(Random random) {
    return new Position(random.nextInt(7), random.nextInt(6));
  }
}
