package dev.zonelens.gate;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An entry of a source path or class path, in which {@code *} stands for any part of one name. */
public final class PathPattern {
  private static final String SEPARATORS = File.separatorChar == '/' ? "/" : "[/\\\\]";

  private PathPattern() {}

  /** The folders that an entry of a source path stands for. */
  public static List<Path> sources(Path folder, String entry) {
    List<Path> found = expand(folder, entry);
    return entry.contains("*") ? found.stream().filter(Files::isDirectory).toList() : found;
  }

  /** The jars and folders that an entry stands for. As for Java, {@code lib/*} means its jars. */
  public static List<Path> classes(Path folder, String entry) {
    return expand(folder, entry.endsWith("*") ? entry + ".jar" : entry);
  }

  private static List<Path> expand(Path folder, String entry) {
    int star = entry.indexOf('*');
    if (star < 0) {
      return List.of(SettingValues.path(folder, entry));
    }
    int cut = Math.max(entry.lastIndexOf('/', star), entry.lastIndexOf(File.separatorChar, star));
    String[] parts = entry.substring(cut + 1).split(SEPARATORS, 2);
    Pattern name = Pattern.compile(Pattern.quote(parts[0]).replace("*", "\\E.*\\Q"));
    Path parent = SettingValues.path(folder, entry.substring(0, cut + 1));
    try (Stream<Path> entries = Files.list(parent)) {
      return entries
          .filter(path -> name.matcher(String.valueOf(path.getFileName())).matches())
          .sorted()
          .flatMap(path -> parts.length == 1 ? Stream.of(path) : expand(path, parts[1]).stream())
          .filter(Files::exists)
          .toList();
    } catch (IOException notBuiltYet) {
      return List.of();
    }
  }
}
