package dev.zonelens.cli.format.sarif;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** SARIF's plain-text messages, in which braces mark a placeholder and brackets a link. */
final class SarifText {
  private SarifText() {}

  /** Text that stays text. */
  static String escape(String text) {
    return text.replaceAll("[\\\\\\[\\]]", "\\\\$0").replace("{", "{{").replace("}", "}}");
  }

  /** Words that lead to the related location with an id. */
  static String link(String words, int id) {
    return "[" + escape(words) + "](" + id + ")";
  }

  static void message(JsonWriter json, String text) throws IOException {
    json.name("message").beginObject().name("text").value(escape(text)).endObject();
  }
}
