package dev.zonelens.files;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** JSON laid out with one record on each line, which suits both people and version control. */
public final class Json {
  private static final FormattingStyle ONE_LINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  private Json() {}

  /** Writes the members of an object. */
  public interface Members {
    void writeTo(JsonWriter json) throws IOException;
  }

  /** A writer for the outer levels of a document. */
  public static JsonWriter document(Writer out) {
    JsonWriter json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
    return json;
  }

  /** An object on one line, ready to be placed in a document by any thread. */
  public static String line(Members members) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setFormattingStyle(ONE_LINE);
      members.writeTo(json.beginObject());
      json.endObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public static void array(JsonWriter document, String name, List<String> lines)
      throws IOException {
    document.name(name).beginArray();
    for (String line : lines) {
      document.jsonValue(line);
    }
    document.endArray();
  }
}
