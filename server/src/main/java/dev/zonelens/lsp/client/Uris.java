package dev.zonelens.lsp.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;

/** Finds the file that a URI names. */
public final class Uris {
  private Uris() {}

  /** Empty for an untitled buffer, a file in an archive, and anything else that is not on disk. */
  public static Optional<Path> path(String uri) {
    try {
      // Some clients leave spaces and letters outside ASCII unescaped.
      URI parsed = new URI(new URI(uri.replace(" ", "%20")).toASCIIString());
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? Optional.of(Path.of(parsed).normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }
}
