package dev.zonelens.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
    return Files.isDirectory(folder) && paths.stream().allMatch(path -> path.startsWith(folder));
  }

  void base(JsonWriter json) throws IOException {
    json.name(BASE_ID).beginObject().name("uri").value(base.toUri().toASCIIString()).endObject();
  }

  String uri(CheckedFile file) {
    String encoded = URLEncoder.encode(PathNames.relative(base, file.path()), UTF_8);
    return encoded.replace("+", "%20").replace("%2F", "/");
  }

  void physical(JsonWriter json, CheckedFile file, Span span) throws IOException {
    json.name("physicalLocation").beginObject().name("artifactLocation").beginObject();
    json.name("uri").value(uri(file)).name("uriBaseId").value(BASE_ID).endObject();
    if (file.hasText()) {
      LineMap source = file.report().source();
      json.name("region").beginObject();
      json.name("startLine").value(source.line(span.start()));
      json.name("startColumn").value(source.column(span.start()));
      json.name("endLine").value(source.line(span.end()));
      json.name("endColumn").value(source.column(span.end())).endObject();
    }
    json.endObject();
  }
}
