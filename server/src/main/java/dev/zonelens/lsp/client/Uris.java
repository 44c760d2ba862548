package dev.zonelens.lsp.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Between the protocol's URIs and files. */
public final class Uris {
  /** What some clients leave unescaped in a path, and a URI does not allow there. */
  private static final Pattern RAW =
      Pattern.compile("[\\x00-\\x20\"#<>?\\[\\\\\\]^`{|}]|%(?!\\p{XDigit}{2})");

  private Uris() {}

  /** Empty for an untitled buffer, a file in an archive, and anything else that is not on disk. */
  public static Optional<Path> path(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return Optional.empty();
    }
    String escaped =
        RAW.matcher(uri.replaceFirst("(?i)^file://localhost/", "file:///"))
            .replaceAll(raw -> "%%%02X".formatted((int) raw.group().charAt(0)));
    try {
      return Optional.of(Path.of(new URI(new URI(escaped).toASCIIString())).normalize());
    } catch (URISyntaxException | IllegalArgumentException notAPath) {
      return Optional.empty();
    }
  }

  public static String of(Path file) {
    return file.toUri().toString();
  }
}
