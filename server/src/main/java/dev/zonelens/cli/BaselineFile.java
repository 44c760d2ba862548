package dev.zonelens.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import dev.zonelens.files.IoFailure;
import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A baseline on disk: versioned JSON, with one finding on each line. */
final class BaselineFile {
  private static final int VERSION = 1;

  private final Path path;
  private final Path folder;

  /** A finding in the file that {@code path} names. */
  record Entry(String path, Verdict verdict, Fingerprint fingerprint) {}

  BaselineFile(Path path) {
    this.path = path;
    this.folder = PathNames.absolute(path).resolve("..").normalize();
  }

  /** Paths start from the baseline's own folder, so that it serves any checkout from any folder. */
  String nameOf(Path source) {
    return PathNames.relative(folder, source);
  }

  List<Entry> read() throws BaselineException {
    try {
      JsonObject root = JsonParser.parseString(Files.readString(path)).getAsJsonObject();
      int version = field(root, "version").getAsBigDecimal().intValueExact();
      if (version > VERSION) {
        throw new BaselineException(
            "%s is a version %s baseline, from a newer Zonelens. This one reads version %s: upgrade it."
                .formatted(this, version, VERSION));
      }
      if (version < VERSION) {
        throw new JsonParseException("no such version");
      }
      List<Entry> entries = new ArrayList<>();
      for (JsonElement finding : field(root, "findings").getAsJsonArray()) {
        entries.add(entry(finding.getAsJsonObject()));
      }
      return entries;
    } catch (CharacterCodingException
        | JsonParseException
        | IllegalStateException
        | IllegalArgumentException
        | UnsupportedOperationException
        | ArithmeticException e) {
      // Gson has one exception for bad syntax, and others for each value of the wrong type.
      throw new BaselineException(
          this
              + " is damaged, or is not a baseline. Restore it, or delete it and use --write-baseline.");
    } catch (IOException e) {
      throw new BaselineException(
          "Cannot read the baseline " + this + ": " + IoFailure.reason(e) + ".");
    }
  }

  boolean exists() {
    return Files.exists(path);
  }

  /** A forgotten argument must not cost a source file, nor an old Zonelens a newer baseline. */
  void requireReplaceable() throws BaselineException {
    if (!Files.isDirectory(folder)) {
      throw cannotWrite("its folder does not exist");
    }
    if (exists() && !Files.isRegularFile(path)) {
      throw cannotWrite("not a regular file");
    }
    try {
      if (exists() && Files.size(path) > 0) {
        read();
      }
    } catch (IOException e) {
      throw cannotWrite(IoFailure.reason(e));
    }
  }

  /** Replaces the file in one step, so that a crash or a full disk leaves the old one whole. */
  void write(List<Entry> entries) throws BaselineException {
    try {
      StringWriter text = new StringWriter();
      JsonWriter json = Json.document(text).beginObject().name("version").value(VERSION);
      Json.array(json, "findings", entries.stream().map(BaselineFile::line).toList());
      json.endObject();
      Path target = Files.exists(path) ? path.toRealPath() : path;
      Path draft = target.resolveSibling(".zonelens-" + ProcessHandle.current().pid() + ".tmp");
      try {
        Files.writeString(
            draft, text + "\n", StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw cannotWrite(IoFailure.reason(e));
    }
  }

  @Override
  public String toString() {
    return PathNames.of(path);
  }

  private BaselineException cannotWrite(String reason) {
    return new BaselineException("Cannot write the baseline " + this + ": " + reason + ".");
  }

  private static String line(Entry entry) {
    Fingerprint fingerprint = entry.fingerprint();
    return Json.line(
        json -> {
          json.name("path").value(entry.path());
          json.name("member").value(fingerprint.member());
          json.name("parameters").value(fingerprint.parameters());
          json.name("kind").value(fingerprint.kind());
          json.name("verdict").value(entry.verdict().id());
          json.name("code").value(fingerprint.code());
          json.name("context").value(fingerprint.context());
          json.name("occurrence").value(fingerprint.occurrence());
        });
  }

  private static Entry entry(JsonObject finding) {
    return new Entry(
        field(finding, "path").getAsString(),
        Verdict.valueOf(field(finding, "verdict").getAsString().toUpperCase(Locale.ROOT)),
        new Fingerprint(
            field(finding, "member").getAsString(),
            field(finding, "parameters").getAsString(),
            field(finding, "kind").getAsString(),
            field(finding, "code").getAsString(),
            field(finding, "context").getAsString(),
            field(finding, "occurrence").getAsInt()));
  }

  private static JsonElement field(JsonObject object, String name) {
    if (!object.has(name)) {
      throw new JsonParseException("missing " + name);
    }
    return object.get(name);
  }
}
