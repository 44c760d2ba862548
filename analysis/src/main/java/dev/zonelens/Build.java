package dev.zonelens;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler is told of a project.
 *
 * @param release as javac's {@code --release}; 0 for that of the running JDK
 * @param sourcePath source roots that every file sees, besides those found around it
 * @param classPath jars and folders of class files, which are read but never loaded
 */
public record Build(int release, List<Path> sourcePath, List<Path> classPath) {
  /** Only the sources around each file, and the running JDK. */
  public static final Build NONE = new Build(0, List.of(), List.of());

  public Build {
    sourcePath = sourcePath.stream().map(path -> path.toAbsolutePath().normalize()).toList();
    classPath = classPath.stream().map(path -> path.toAbsolutePath().normalize()).toList();
  }

  /**
   * A part of a build that could not be used.
   *
   * @param path the jar or class file; null if the running JDK does not describe the release
   */
  public record Problem(@Nullable Path path, String message) {}
}
