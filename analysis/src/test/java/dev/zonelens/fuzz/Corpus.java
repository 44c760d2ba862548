package dev.zonelens.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The sources that a test works through. */
public final class Corpus {
  /** A file that uses most of the grammar of Java 17. */
  public static final Path SAMPLE =
      Path.of("src/test/resources/dev/zonelens/java/syntax/Sample.java.txt");

  private Corpus() {}

  /** These files and folders, or the java.base of the src.zip that {@code -Dfuzz.sources} names. */
  public static Map<String, String> read(Path... defaults) {
    String archive = System.getProperty("fuzz.sources");
    try (FileSystem zip = archive == null ? null : FileSystems.newFileSystem(Path.of(archive))) {
      Map<String, String> texts = new TreeMap<>();
      for (Path root : zip == null ? defaults : new Path[] {zip.getPath("java.base")}) {
        try (Stream<Path> files = Files.walk(root)) {
          for (Path file : files.filter(Corpus::isSource).toList()) {
            texts.put(file.toString(), Files.readString(file));
          }
        }
      }
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isSource(Path file) {
    return file.toString().endsWith(".java") || file.equals(SAMPLE);
  }
}
