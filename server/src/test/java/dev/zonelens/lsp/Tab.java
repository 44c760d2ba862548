package dev.zonelens.lsp;

import static dev.zonelens.lsp.Session.GSON;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** A file open in a {@link Session}. A place in it is a snippet with a caret: {@code "a[^i]"}. */
final class Tab {
  private final Session session;
  private final String uri;
  private String text;
  private int version = 1;

  Tab(Session session, String uri, String text) {
    this.session = session;
    this.uri = uri;
    this.text = text;
    session.send(
        "textDocument/didOpen",
        Map.of(
            "textDocument",
            Map.of("uri", uri, "languageId", "java", "version", version, "text", text)));
  }

  String text() {
    return text;
  }

  void replace(String old, String replacement) {
    assertThat(text).contains(old);
    edit(text.indexOf(old), text.indexOf(old) + old.length(), replacement);
  }

  void edit(int start, int end, String replacement) {
    Range range = new Range(position(start), position(end));
    text = text.substring(0, start) + replacement + text.substring(end);
    session.send(
        "textDocument/didChange",
        Map.of(
            "textDocument", Map.of("uri", uri, "version", ++version),
            "contentChanges", List.of(Map.of("range", range, "text", replacement))));
  }

  void apply(CodeAction action) {
    var edits = action.getEdit().getDocumentChanges().get(0).getLeft();
    assertThat(edits.getTextDocument().getVersion()).isEqualTo(version);
    for (int i = edits.getEdits().size() - 1; i >= 0; i--) {
      TextEdit edit = edits.getEdits().get(i).getLeft();
      edit(offset(edit.getRange().getStart()), offset(edit.getRange().getEnd()), edit.getNewText());
    }
  }

  /** Types text before a snippet, and gives the findings after each keystroke. */
  List<List<String>> type(String keys, String before) {
    int offset = caret("^" + before);
    List<List<String>> seen = new ArrayList<>();
    for (int i = 0; i < keys.length(); i++) {
      edit(offset + i, offset + i, keys.substring(i, i + 1));
      seen.add(findings());
    }
    return seen;
  }

  void save() {
    session.send("textDocument/didSave", document());
  }

  void close() {
    session.send("textDocument/didClose", document());
  }

  /** Waits for the next diagnostics of the current version. */
  List<Diagnostic> diagnostics() {
    return published(session, uri, found -> Integer.valueOf(version).equals(found.getVersion()));
  }

  /** The latest diagnostics of the current version, once the server has answered a request. */
  List<Diagnostic> diagnosticsAfterAll() {
    lenses();
    return session.latest(uri);
  }

  /** Waits for the next diagnostics, and gives each as its severity and the text that it marks. */
  List<String> findings() {
    return diagnostics().stream().map(d -> d.getSeverity() + " " + textIn(d.getRange())).toList();
  }

  static List<Diagnostic> published(
      Session session, String uri, Predicate<PublishDiagnosticsParams> wanted) {
    JsonElement params =
        session
            .take(
                message -> {
                  if (!Session.isCall(message, "textDocument/publishDiagnostics")) {
                    return false;
                  }
                  var found = GSON.fromJson(message.get("params"), PublishDiagnosticsParams.class);
                  return found.getUri().equals(uri) && wanted.test(found);
                })
            .get("params");
    return GSON.fromJson(params, PublishDiagnosticsParams.class).getDiagnostics();
  }

  /** The text of a hover, empty if there is none. */
  String hover(String place) {
    return hover(caret(place));
  }

  String hover(int offset) {
    Hover hover = request("hover", Map.of("position", position(offset)), Hover.class);
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  /** The lines that have hints, each hint drawn in its place between « and ». */
  List<String> hintedLines() {
    return hintedLines(0, text.length());
  }

  List<String> hintedLines(int start, int end) {
    Range all = new Range(position(start), position(end));
    return List.of(request("inlayHint", Map.of("range", all), InlayHint[].class)).stream()
        .map(
            hint -> {
              String line = text.lines().toList().get(hint.getPosition().getLine());
              return new StringBuilder(line)
                  .insert(hint.getPosition().getCharacter(), "«" + hint.getLabel().getLeft() + "»")
                  .toString()
                  .strip();
            })
        .toList();
  }

  List<CodeLens> lenses() {
    return List.of(request("codeLens", Map.of(), CodeLens[].class));
  }

  List<CodeAction> actions(String place) {
    return actions(caret(place));
  }

  CodeAction action(String place, String title) {
    List<CodeAction> all = actions(place);
    assertThat(all).extracting(CodeAction::getTitle).contains(title);
    return all.stream().filter(action -> action.getTitle().equals(title)).findFirst().orElseThrow();
  }

  List<CodeAction> actions(int offset) {
    Range range = new Range(position(offset), position(offset));
    Map<String, Object> params =
        Map.of("range", range, "context", Map.of("diagnostics", List.of()));
    return List.of(request("codeAction", params, CodeAction[].class));
  }

  String textIn(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  Map<String, Object> document() {
    return Map.of("textDocument", Map.of("uri", uri));
  }

  private <T> T request(String feature, Map<String, Object> fields, Class<T> type) {
    var params = GSON.toJsonTree(fields).getAsJsonObject();
    params.add("textDocument", GSON.toJsonTree(Map.of("uri", uri)));
    return GSON.fromJson(session.result("textDocument/" + feature, params), type);
  }

  private int caret(String place) {
    assertThat(text).contains(place.replace("^", ""));
    return text.indexOf(place.replace("^", "")) + place.indexOf('^');
  }

  // Positions are worked out apart from the server's LineMap, so that a fault in it shows.

  private Position position(int offset) {
    String[] lines = text.substring(0, offset).split("\r?\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }

  private int offset(Position position) {
    int lineStart = 0;
    for (int line = 0; line < position.getLine(); line++) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    return lineStart + position.getCharacter();
  }
}
