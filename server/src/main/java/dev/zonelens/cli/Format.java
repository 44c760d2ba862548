package dev.zonelens.cli;

import java.io.IOException;
import java.util.Locale;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  JSON,
  SARIF,
  HTML;

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Report open(Request request, Streams streams) throws IOException {
    return switch (this) {
      case TEXT -> new TextReport(request, streams.out(), streams.colorOut());
      case JSON -> new JsonReport(request, streams.out());
      case SARIF -> new SarifReport(request, streams.out());
      case HTML -> new HtmlReport(request, streams.out());
    };
  }
}
