package dev.zonelens.files;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lists a folder in an order that is the same on every file system. */
final class Folders {
  private Folders() {}

  static List<Path> entries(Path folder) throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    entries.sort(Comparator.comparing(Folders::name));
    return entries;
  }

  /** No class has a name that starts with a dot: those are editors' locks and macOS metadata. */
  static boolean isJavaFile(Path path) {
    String name = name(path);
    return name.endsWith(".java") && !name.startsWith(".") && !Files.isDirectory(path);
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
