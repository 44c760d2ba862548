package dev.zonelens.harness.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** The places in this checkout that measurements read and write. */
public final class Checkout {
  // Maven runs tests in the module's folder; the script names the root.
  private static final Path ROOT =
      Path.of(System.getProperty("zonelens.root", "../..")).toAbsolutePath().normalize();

  private Checkout() {}

  /** The JVM option that tells another process of this harness where the checkout is. */
  public static String rootOption() {
    return "-Dzonelens.root=" + ROOT;
  }

  public static Path jar() {
    return ROOT.resolve("server/target/zonelens.jar");
  }

  public static Path launcher() {
    return ROOT.resolve("zonelens");
  }

  /** A folder that version control ignores, with whatever earlier runs left in it. */
  public static Path cache(String name) throws IOException {
    return Files.createDirectories(ROOT.resolve("test-projects/harness/target/work").resolve(name));
  }

  /** The same, emptied. */
  public static Path scratch(String name) throws IOException {
    try (Stream<Path> old = Files.walk(cache(name))) {
      for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    return cache(name);
  }
}
