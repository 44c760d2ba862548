package dev.zonelens.gate.baseline;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonWriter;
import dev.zonelens.files.IoFailure;
import dev.zonelens.files.Json;
import dev.zonelens.files.PathNames;
import dev.zonelens.files.SourceDecoder;
import dev.zonelens.files.UnreadableException;
import dev.zonelens.report.Breach;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Verdict;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;

/** A baseline on disk: versioned JSON, with one finding on each line. */
public final class BaselineFile {
  private static final int VERSION = 1;

  private final Path path;
  private final Path folder;

  /**
   * What a baseline holds.
   *
   * @param codes those that were checked when it was written
   */
  record Content(Set<CheckKind> codes, List<Entry> entries) {}

  public BaselineFile(Path path) {
    this.path = path;
    this.folder = PathNames.absolute(path).resolve("..").normalize();
  }

  /** Paths start from the baseline's own folder, so that it serves any checkout from any folder. */
  public String nameOf(Path source) {
    return PathNames.within(folder, source);
  }

  /** The name that version 0.1 gave a source, which differs if a link leads to it. */
  String literalNameOf(Path source) {
    return PathNames.relative(folder, source);
  }

  /** The file that an entry names, unless this system or locale cannot spell it. */
  public Optional<Path> sourceOf(Entry entry) {
    boolean leavesFolder = entry.path().startsWith("../");
    try {
      return Optional.of(
          (leavesFolder ? PathNames.real(folder) : folder).resolve(entry.path()).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  public Path path() {
    return path;
  }

  Content read() throws BaselineException {
    try {
      String text = SourceDecoder.decode(Files.readAllBytes(path), null);
      JsonObject root = JsonParser.parseString(text).getAsJsonObject();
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
        // Deleting the last line by hand leaves a comma, which Gson reads as a null.
        if (!finding.isJsonNull()) {
          entries.add(entry(finding.getAsJsonObject()));
        }
      }
      return new Content(codes(root), entries);
    } catch (UnreadableException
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

  public boolean exists() {
    return Files.exists(path);
  }

  /** A forgotten argument must not cost a source file, nor an old Zonelens a newer baseline. */
  public void requireReplaceable() throws BaselineException {
    if (!Files.isDirectory(folder)) {
      throw cannotWrite("its folder does not exist");
    }
    if (exists() && !Files.isRegularFile(path)) {
      throw cannotWrite("not a regular file");
    }
    entriesIfAny();
  }

  /** The entries; none if the file is missing or empty. */
  public List<Entry> entriesIfAny() throws BaselineException {
    try {
      return exists() && Files.size(path) > 0 ? read().entries() : List.of();
    } catch (IOException e) {
      throw cannotWrite(IoFailure.reason(e));
    }
  }

  /** Replaces the file in one step, so that a crash or a full disk leaves the old one whole. */
  public void write(List<Entry> entries) throws BaselineException {
    try {
      StringWriter text = new StringWriter();
      JsonWriter json = Json.document(text).beginObject().name("version").value(VERSION);
      json.name("codes").beginArray();
      for (CheckKind kind : CheckKind.values()) {
        json.value(kind.id());
      }
      Json.array(json.endArray(), "findings", entries.stream().map(BaselineFile::line).toList());
      json.endObject();
      Path target = Files.exists(path) ? path.toRealPath() : path;
      Path draft = target.resolveSibling(".zonelens-" + UUID.randomUUID() + ".tmp");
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
    return PathNames.shown(path);
  }

  private BaselineException cannotWrite(String reason) {
    return new BaselineException("Cannot write the baseline " + this + ": " + reason + ".");
  }

  private static Set<CheckKind> codes(JsonObject root) {
    if (!root.has("codes")) {
      return Fingerprint.FIRST_CODES;
    }
    JsonArray names = field(root, "codes").getAsJsonArray();
    return Arrays.stream(CheckKind.values())
        .filter(kind -> names.contains(new JsonPrimitive(kind.id())))
        .collect(Collectors.toUnmodifiableSet());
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
          if (entry.breach() != Breach.NONE) {
            json.name("breach").value(id(entry.breach()));
          }
          json.name("code").value(fingerprint.code());
          json.name("context").value(fingerprint.context());
          json.name("occurrence").value(fingerprint.occurrence());
        });
  }

  private static Entry entry(JsonObject finding) {
    return new Entry(
        field(finding, "path").getAsString(),
        Verdict.valueOf(field(finding, "verdict").getAsString().toUpperCase(Locale.ROOT)),
        breach(finding),
        new Fingerprint(
            field(finding, "member").getAsString(),
            field(finding, "parameters").getAsString(),
            field(finding, "kind").getAsString(),
            field(finding, "code").getAsString(),
            field(finding, "context").getAsString(),
            field(finding, "occurrence").getAsInt()));
  }

  private static Breach breach(JsonObject finding) {
    String name = finding.has("breach") ? finding.get("breach").getAsString() : "";
    return Arrays.stream(Breach.values())
        .filter(breach -> id(breach).equals(name))
        .findFirst()
        .orElse(Breach.NONE);
  }

  private static String id(Breach breach) {
    return breach.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static JsonElement field(JsonObject object, String name) {
    if (!object.has(name)) {
      throw new JsonParseException("missing " + name);
    }
    return object.get(name);
  }
}
