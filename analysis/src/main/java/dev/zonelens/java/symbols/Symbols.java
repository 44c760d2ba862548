package dev.zonelens.java.symbols;

import dev.zonelens.id.ClassId;
import dev.zonelens.java.source.ClassPath;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.query.Queries;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The classes of one project. There is one symbol for each identity, which holds nothing that an
 * edit can change: it asks the running query for that, and so makes it a dependency.
 */
public final class Symbols {
  private record FileKey(Path path, String packageName) {}

  private final Map<FileKey, SourceFile> files = new ConcurrentHashMap<>();
  private final Map<ClassId, SourceClass> classes = new ConcurrentHashMap<>();
  private final Map<String, CompiledClass> compiled = new ConcurrentHashMap<>();
  private final Jdk jdk;

  /** The classes of a project that is compiled for a release; 0 stands for the running one. */
  public Symbols(int release) {
    this.jdk = Jdk.of(release);
  }

  public Jdk jdk() {
    return jdk;
  }

  /** The class of the JDK or of the class path with an internal name; null if none can be read. */
  @Nullable ClassSymbol compiled(String name) {
    ClassSymbol platform = jdk.load(name);
    ClassPath.Found found = platform == null ? ClassPath.find(Queries.current(), name) : null;
    return found == null || found.file() == null
        ? platform
        : compiled.computeIfAbsent(name, key -> CompiledClass.onClassPath(name, this::compiled));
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
