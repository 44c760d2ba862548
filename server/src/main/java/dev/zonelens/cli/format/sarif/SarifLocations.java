package dev.zonelens.cli.format.sarif;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.cli.result.CheckedFile;
import dev.zonelens.files.PathNames;
import dev.zonelens.report.Location;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Places in SARIF's terms: relative to one folder, so that a log means the same on any machine. */
final class SarifLocations {
  private static final String BASE_ID = "SRCROOT";

  private final Path base;

  /** The base is the working folder if it holds every root, else the deepest folder that does. */
  SarifLocations(List<Path> roots) {
    List<Path> paths = roots.stream().map(PathNames::absolute).toList();
    Path folder =
        holdsAll(PathNames.WORKING_FOLDER, paths) ? PathNames.WORKING_FOLDER : paths.get(0);
    while (!holdsAll(folder, paths) && folder.getParent() != null) {
      folder = folder.getParent();
    }
    base = folder;
  }

  private static boolean holdsAll(Path folder, List<Path> paths) {
    return Files.isDirectory(folder)
        && paths.stream().allMatch(path -> PathNames.isWithin(folder, path));
  }

  void base(JsonWriter json) throws IOException {
    json.name(BASE_ID).beginObject().name("uri").value(base.toUri().toASCIIString()).endObject();
  }

  String uri(Path file) {
    String encoded = URLEncoder.encode(PathNames.within(base, file), UTF_8);
    return encoded.replace("+", "%20").replace("%2F", "/");
  }

  /** The {@code locations} of something that stands at one place. */
  void only(JsonWriter json, CheckedFile file, Span span) throws IOException {
    physical(json.name("locations").beginArray().beginObject(), file, file.locate(span));
    json.endObject().endArray();
  }

  void physical(JsonWriter json, CheckedFile from, Location place) throws IOException {
    json.name("physicalLocation").beginObject().name("artifactLocation").beginObject();
    json.name("uri").value(uri(Objects.requireNonNullElse(place.path(), from.path())));
    json.name("uriBaseId").value(BASE_ID).endObject();
    if (from.hasText()) {
      json.name("region").beginObject();
      json.name("startLine").value(place.line()).name("startColumn").value(place.column());
      json.name("endLine").value(place.endLine()).name("endColumn").value(place.endColumn());
      json.endObject();
    }
    json.endObject();
  }
}
