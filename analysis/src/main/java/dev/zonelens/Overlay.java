package dev.zonelens;

import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source tree in which one file has another text, or is added. */
final class Overlay implements SourceTree {
  private final SourceTree tree;
  private final Path file;
  private volatile String text = "";

  Overlay(SourceTree tree, Path file) {
    this.tree = tree;
    this.file = file;
  }

  void setText(String text) {
    this.text = text;
  }

  @Override
  public List<Path> javaFiles(Path directory) {
    List<Path> files = tree.javaFiles(directory);
    return directory.equals(file.getParent()) && !files.contains(file)
        ? Stream.concat(files.stream(), Stream.of(file)).toList()
        : files;
  }

  @Override
  public List<Path> directories(Path directory) {
    return tree.directories(directory);
  }

  @Override
  public @Nullable String read(Path path) {
    return path.equals(file) ? text : tree.read(path);
  }

  /** The overlaid file needs none, as each request compares its text. */
  @Override
  public long version(Path path) {
    return path.equals(file) || tree.changes() == Changes.NEVER ? 0 : tree.version(path);
  }
}
