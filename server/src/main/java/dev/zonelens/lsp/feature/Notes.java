package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Uris;
import dev.zonelens.report.Check;
import dev.zonelens.report.Location;
import dev.zonelens.report.Note;
import dev.zonelens.text.LineMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** The places that explain a check, in its own file or in another. */
final class Notes {
  private Notes() {}

  /** A check's notes, ending at the operation that would fail if none of them leads there. */
  static List<Note> of(Check check) {
    Location target = check.target();
    if (target == null
        || check.notes().stream().anyMatch(note -> target.equals(note.elsewhere()))) {
      return check.notes();
    }
    Note last = new Note(check.span(), "This is where it would fail", target);
    return Stream.concat(check.notes().stream(), Stream.of(last)).toList();
  }

  /** Where a note of the file with this URI points. */
  static org.eclipse.lsp4j.Location place(String uri, LineMap source, Note note) {
    Location elsewhere = note.elsewhere();
    if (elsewhere == null) {
      return new org.eclipse.lsp4j.Location(uri, Positions.range(source, note.span()));
    }
    Path path = elsewhere.path();
    return new org.eclipse.lsp4j.Location(
        path == null || Uris.path(uri).equals(Optional.of(path)) ? uri : Uris.of(path),
        new Range(
            new Position(elsewhere.line() - 1, elsewhere.column() - 1),
            new Position(elsewhere.endLine() - 1, elsewhere.endColumn() - 1)));
  }

  /** The same in words: {@code Line 4}, or {@code Limits.java:7}. */
  static String placeName(LineMap source, Note note) {
    Location elsewhere = note.elsewhere();
    if (elsewhere == null) {
      return "Line " + source.line(note.span().start());
    }
    Path path = elsewhere.path();
    return (path == null ? "Line " : path.getFileName() + ":") + elsewhere.line();
  }
}
