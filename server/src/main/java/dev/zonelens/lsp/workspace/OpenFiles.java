package dev.zonelens.lsp.workspace;

import dev.zonelens.cli.run.Changes;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The open files. Any thread may look them up. */
final class OpenFiles {
  private final Map<String, OpenFile> byUri = new ConcurrentHashMap<>();
  private final Map<Path, OpenFile> byPath = new ConcurrentHashMap<>();

  void add(OpenFile file) {
    byUri.put(file.uri(), file);
    Path path = file.path();
    if (path != null) {
      byPath.put(path, file);
    }
  }

  void remove(OpenFile file) {
    file.close();
    byUri.remove(file.uri());
    Path path = file.path();
    if (path != null) {
      byPath.remove(path, file);
    }
  }

  Optional<OpenFile> find(String uri) {
    return Optional.ofNullable(byUri.get(uri));
  }

  Optional<OpenFile> find(Path path) {
    return Optional.ofNullable(byPath.get(path));
  }

  Collection<OpenFile> all() {
    return byUri.values();
  }

  /** The source tree as the user sees it: the text of the open files over that on disk. */
  SourceTree over(SourceTree disk, SourceTree.Changes changes) {
    return new SourceTree() {
      @Override
      public List<Path> javaFiles(Path directory) {
        Stream<Path> open =
            byPath.keySet().stream()
                .filter(path -> Objects.equals(path.getParent(), directory))
                .filter(path -> path.toString().endsWith(".java"));
        return Stream.concat(disk.javaFiles(directory).stream(), open).distinct().sorted().toList();
      }

      @Override
      public List<Path> directories(Path directory) {
        return disk.directories(directory);
      }

      @Override
      public @Nullable String read(Path file) {
        OpenFile open = byPath.get(file);
        return open != null ? open.buffer().text() : disk.read(file);
      }

      @Override
      public long version(Path file) {
        OpenFile open = byPath.get(file);
        return open != null ? open.revision() : disk.version(file);
      }

      @Override
      public Changes changes() {
        return changes;
      }
    };
  }
}
