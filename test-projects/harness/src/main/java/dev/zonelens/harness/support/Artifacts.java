package dev.zonelens.harness.support;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has the user's own Maven, with its mirrors and cache, fetch what a measurement needs. */
public final class Artifacts {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>dev.zonelens</groupId>
        <artifactId>measured</artifactId>
        <version>0</version>
        <dependencies>%s</dependencies>
      </project>
      """;

  private Artifacts() {}

  /**
   * The jars of some artifacts, in order, and of their dependencies.
   *
   * @param coordinates each {@code group:artifact:version}, then optionally {@code :classifier}
   */
  public static List<Path> resolve(List<String> coordinates)
      throws IOException, InterruptedException {
    Path folder = Checkout.cache("maven/" + Integer.toHexString(coordinates.hashCode()));
    Path classpath = folder.resolve("classpath.txt");
    if (!Files.exists(classpath) || !read(classpath).stream().allMatch(Files::exists)) {
      String dependencies =
          coordinates.stream().map(Artifacts::dependency).collect(Collectors.joining());
      Files.writeString(folder.resolve("pom.xml"), POM.formatted(dependencies));
      Path log = folder.resolve("maven.log");
      Process maven =
          new ProcessBuilder(
                  System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn",
                  "-B",
                  "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                  "-Dmdep.outputFile=" + classpath)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      if (maven.waitFor() != 0) {
        throw new IOException("Maven could not resolve " + coordinates + "; see " + log);
      }
    }
    return read(classpath);
  }

  /** Unpacks one folder of an archive, once, and returns where it went. */
  public static Path unpack(Path archive, String folder, String name) throws IOException {
    Path target = Checkout.cache("sources").resolve(name);
    if (Files.exists(target)) {
      return target;
    }
    // The move at the end keeps an interrupted run from leaving half a tree.
    Path partial = Checkout.scratch("sources/" + name + ".partial");
    try (FileSystem zip = FileSystems.newFileSystem(archive);
        Stream<Path> entries = Files.walk(zip.getPath("/", folder))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        Path file = partial.resolve(zip.getPath("/", folder).relativize(entry).toString());
        Files.createDirectories(file.getParent());
        Files.copy(entry, file);
      }
    }
    return Files.move(partial, target);
  }

  private static List<Path> read(Path classpath) throws IOException {
    return Jvm.entries(Files.readString(classpath));
  }

  private static String dependency(String coordinate) {
    String[] parts = coordinate.split(":", -1);
    return """
        <dependency>
          <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
          <classifier>%s</classifier>
        </dependency>
        """
        .formatted(parts[0], parts[1], parts[2], parts.length > 3 ? parts[3] : "");
  }
}
