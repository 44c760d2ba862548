package dev.zonelens.cli.format;

import dev.zonelens.cli.format.html.HtmlReport;
import dev.zonelens.cli.format.json.JsonReport;
import dev.zonelens.cli.format.sarif.SarifReport;
import dev.zonelens.cli.format.text.TextReport;
import dev.zonelens.cli.result.Report;
import dev.zonelens.cli.result.Request;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  HTML;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  Report open(Request request, Writer out, boolean color) throws IOException {
    return switch (this) {
      case TEXT -> new TextReport(request, out, color);
      case JSON -> new JsonReport(request, out);
      case SARIF -> new SarifReport(request, out);
      case HTML -> new HtmlReport(request, out);
    };
  }
}
