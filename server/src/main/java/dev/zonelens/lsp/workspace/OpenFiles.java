package dev.zonelens.lsp.workspace;

import dev.zonelens.files.DiskSourceTree;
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

/** The open files, and the source tree as the user sees it: their unsaved text over the disk. */
public final class OpenFiles implements SourceTree {
  private final SourceTree disk = new DiskSourceTree();
  private final Map<String, OpenFile> byUri = new ConcurrentHashMap<>();
  private final Map<Path, OpenFile> byPath = new ConcurrentHashMap<>();

  public void add(OpenFile file) {
    find(file.uri()).ifPresent(this::remove);
    byUri.put(file.uri(), file);
    Path path = file.path();
    if (path != null) {
      byPath.put(path, file);
    }
  }

  public void remove(OpenFile file) {
    file.close();
    byUri.remove(file.uri());
    Path path = file.path();
    if (path != null) {
      byPath.remove(path, file);
    }
  }

  public Optional<OpenFile> find(String uri) {
    return Optional.ofNullable(byUri.get(uri));
  }

  public Optional<OpenFile> find(Path path) {
    return Optional.ofNullable(byPath.get(path));
  }

  public Collection<OpenFile> all() {
    return byUri.values();
  }

  @Override
  public List<Path> javaFiles(Path directory) {
    Stream<Path> open =
        byPath.keySet().stream()
            .filter(path -> Objects.equals(path.getParent(), directory))
            .filter(path -> path.toString().endsWith(".java"));
    return Stream.concat(disk.javaFiles(directory).stream(), open).distinct().sorted().toList();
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
}
