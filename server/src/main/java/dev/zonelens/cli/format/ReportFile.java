package dev.zonelens.cli.format;

import dev.zonelens.files.IoFailure;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.SettingValues;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** A report that goes to a file: the value of {@code --report}. */
public record ReportFile(Format format, Path path) {
  /** Reads {@code FORMAT=FILE}, or a file whose name ends in its format. */
  public static ReportFile parse(String value) {
    for (Format format : Format.values()) {
      String prefix = format.id() + "=";
      if (value.startsWith(prefix) && value.length() > prefix.length()) {
        return new ReportFile(format, Path.of(value.substring(prefix.length())));
      }
    }
    String name = value.toLowerCase(Locale.ROOT);
    for (Format format : Format.values()) {
      if (name.endsWith(format == Format.TEXT ? ".txt" : "." + format.id())) {
        return new ReportFile(format, Path.of(value));
      }
    }
    throw new SettingValues.Refusal(
        value, "FORMAT=FILE, or a file that ends in .txt, .json, .sarif or .html");
  }

  Writer open() throws IOException {
    try {
      Path folder = PathNames.real(path).getParent();
      if (folder != null) {
        Files.createDirectories(folder);
      }
      // Unlike Files.newBufferedWriter, this does not give up at half of a surrogate pair.
      return new BufferedWriter(
          new OutputStreamWriter(Files.newOutputStream(path), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new FileSystemException(null, null, IoFailure.reason(e) + ", at " + PathNames.of(path));
    }
  }
}
