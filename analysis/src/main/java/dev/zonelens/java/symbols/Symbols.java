package dev.zonelens.java.symbols;

import dev.zonelens.id.ClassId;
import dev.zonelens.java.source.ParsedFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The classes of one project. There is one symbol for each identity, which holds nothing that an
 * edit can change: it asks the running query for that, and so makes it a dependency.
 */
public final class Symbols {
  private record FileKey(Path path, String packageName) {}

  private final Map<FileKey, SourceFile> files = new ConcurrentHashMap<>();
  private final Map<ClassId, SourceClass> classes = new ConcurrentHashMap<>();

  public Jdk jdk() {
    return Jdk.RUNNING;
  }

  /** The symbol of a top-level or member class that is declared in source. */
  public SourceClass of(ClassId id) {
    SourceClass known = classes.get(id);
    if (known != null) {
      return known;
    }
    int dot = id.nestedName().lastIndexOf('.');
    Scope outer =
        dot < 0
            ? fileOf(id).scope()
            : of(new ClassId(id.file(), id.packageName(), id.nestedName().substring(0, dot)))
                .scope();
    return classes.computeIfAbsent(id, key -> new SourceClass(id, outer));
  }

  private SourceFile fileOf(ClassId id) {
    return files.computeIfAbsent(
        new FileKey(ParsedFile.fileOf(id), id.packageName()),
        key -> new SourceFile(this, key.path, key.packageName));
  }
}
