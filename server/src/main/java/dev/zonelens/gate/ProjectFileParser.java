package dev.zonelens.gate;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.zonelens.report.CheckKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the text of one {@code zonelens.json}. Gson would do, if it told where a value stands. */
final class ProjectFileParser {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private static final List<String> KEYS =
      List.of(
          "exclude baseline disable strict encoding domain release sourcePath classPath"
              .split(" "));

  private final Path file;
  private final Path folder;
  private final List<SettingsProblem> problems = new ArrayList<>();
  private final Map<String, Value> values = new HashMap<>();

  /** A JSON value. Only a list has items. */
  private record Value(JsonToken type, String text, List<Value> items, JsonLocation place) {}

  ProjectFileParser(Path file) {
    this.file = file;
    this.folder = Objects.requireNonNull(file.getParent());
  }

  ProjectFile parse(String text) {
    try (JsonParser json = JSON.createParser(text)) {
      readMembers(json);
    } catch (JsonProcessingException e) {
      complain(e.getLocation(), "This is not valid JSON: " + reason(e) + ".");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<CheckKind> disabled = list("disable", code -> List.of(SettingValues.code(code)));
    ProjectSettings settings =
        new ProjectSettings(
            list("exclude", glob -> List.of(SettingValues.exclusion(slashed(glob)))),
            single("baseline", name -> SettingValues.path(folder, slashed(name))),
            disabled == null ? null : Set.copyOf(disabled),
            single("strict", ProjectFileParser::truth),
            single("encoding", SettingValues::encoding),
            single("domain", SettingValues::domain),
            single("release", SettingValues::release),
            list("sourcePath", entry -> PathPattern.sources(folder, slashed(entry))),
            list("classPath", entry -> PathPattern.classes(folder, slashed(entry))));
    problems.sort(Comparator.comparingInt(SettingsProblem::line));
    return new ProjectFile(file, settings, List.copyOf(problems));
  }

  private void readMembers(JsonParser json) throws IOException {
    if (json.nextToken() == null) {
      return;
    }
    if (json.currentToken() != JsonToken.START_OBJECT) {
      complain(json.currentTokenLocation(), "Expected an object, such as {\"strict\": true}.");
      return;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String key = json.currentName();
      JsonLocation place = json.currentTokenLocation();
      json.nextToken();
      Value value = readValue(json);
      if (!KEYS.contains(key) && !key.equals("$schema")) {
        complain(
            place, "Unknown key '%s'. The keys are %s.".formatted(key, String.join(", ", KEYS)));
      } else if (values.putIfAbsent(key, value) != null) {
        complain(place, "'" + key + "' is given twice.");
      }
    }
    if (json.nextToken() != null) {
      complain(json.currentTokenLocation(), "Expected nothing after the closing brace.");
    }
  }

  private static Value readValue(JsonParser json) throws IOException {
    Value value =
        new Value(
            json.currentToken(), json.getText(), new ArrayList<>(), json.currentTokenLocation());
    if (value.type() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        value.items().add(readValue(json));
      }
    }
    json.skipChildren();
    return value;
  }

  private <T> @Nullable T single(String key, Function<String, T> reader) {
    Value value = values.get(key);
    return value == null || value.type() == JsonToken.VALUE_NULL ? null : read(key, value, reader);
  }

  /** A lone text counts as a list of one. */
  private <T> @Nullable List<T> list(String key, Function<String, List<T>> reader) {
    Value value = values.get(key);
    if (value == null || value.type() == JsonToken.VALUE_NULL) {
      return null;
    }
    List<T> all = new ArrayList<>();
    for (Value item : value.type() == JsonToken.START_ARRAY ? value.items() : List.of(value)) {
      all.addAll(Objects.requireNonNullElse(read(key, item, reader), List.of()));
    }
    return List.copyOf(all);
  }

  private <T> @Nullable T read(String key, Value value, Function<String, T> reader) {
    boolean isText = value.type() == JsonToken.VALUE_STRING && !value.text().isBlank();
    boolean takesLiteral = key.equals("strict") || key.equals("release");
    if (!isText && !(takesLiteral && value.type().isScalarValue())) {
      complain(value.place(), "'" + key + "' takes " + expected(key) + ".");
      return null;
    }
    try {
      return reader.apply(value.text());
    } catch (SettingValues.Refusal e) {
      complain(value.place(), "Wrong value for '" + key + "': " + e.getMessage());
      return null;
    }
  }

  private static String expected(String key) {
    return switch (key) {
      case "strict" -> "true or false";
      case "release" -> "a number, such as 17";
      case "baseline" -> "one path, in quotes";
      case "encoding", "domain" -> "one name, in quotes";
      case "exclude" -> "a list of globs, each in quotes";
      case "disable" -> "a list of codes, each in quotes";
      default -> "a list of paths, each in quotes";
    };
  }

  private static boolean truth(String value) {
    return SettingValues.oneOf(new Boolean[] {true, false}, String::valueOf, value);
  }

  /** The file is shared between systems, so a path written on Windows must serve everywhere. */
  private static String slashed(String path) {
    return path.replace('\\', '/');
  }

  /** Jackson's own words, without its advice to programmers. */
  private static String reason(JsonProcessingException e) {
    String words = e.getOriginalMessage();
    if (e instanceof JsonEOFException || words.startsWith("Unexpected end-of-input")) {
      return "it ends before a quote, bracket or comment is closed";
    }
    String brief =
        words.replaceAll(
            " \\((code \\d+[^)]*|CTRL-CHAR, code \\d+)\\)| \\((for|start|\\d+, from) .*|: enable `.*",
            "");
    return Character.toLowerCase(brief.charAt(0)) + brief.substring(1);
  }

  private void complain(@Nullable JsonLocation place, String message) {
    int line = place == null ? 1 : Math.max(1, place.getLineNr());
    int column = place == null ? 1 : Math.max(1, place.getColumnNr());
    problems.add(new SettingsProblem(file, line, column, message));
  }
}
