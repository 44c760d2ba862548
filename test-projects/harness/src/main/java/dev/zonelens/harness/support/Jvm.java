package dev.zonelens.harness.support;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Command lines that start another process on this JDK. */
public final class Jvm {
  private Jvm() {}

  /** A JDK tool such as {@code java}; a list among the arguments stands for its elements. */
  public static List<String> tool(String name, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", name).toString());
    for (Object argument : arguments) {
      if (argument instanceof List<?> several) {
        several.forEach(each -> command.add(each.toString()));
      } else {
        command.add(argument.toString());
      }
    }
    return command;
  }

  public static String classpath(List<Path> entries) {
    return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  /** The entries of a class path. */
  public static List<Path> entries(String classpath) {
    return List.of(classpath.strip().split(File.pathSeparator)).stream().map(Path::of).toList();
  }

  public static List<Path> ownClasspath() {
    return entries(System.getProperty("java.class.path"));
  }
}
