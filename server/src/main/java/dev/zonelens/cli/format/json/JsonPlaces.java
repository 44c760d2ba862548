package dev.zonelens.cli.format.json;

import com.google.gson.stream.JsonWriter;
import dev.zonelens.report.Location;
import java.io.IOException;

/** The members by which an object says where it stands. */
final class JsonPlaces {
  private JsonPlaces() {}

  static void start(JsonWriter json, Location place) throws IOException {
    json.name("line").value(place.line()).name("column").value(place.column());
  }

  static void range(JsonWriter json, Location place) throws IOException {
    start(json, place);
    json.name("endLine").value(place.endLine()).name("endColumn").value(place.endColumn());
  }
}
