package dev.zonelens.java.symbols;

import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Every class that one file can name. Other files are found by the convention that directories
 * mirror packages, and are read only when a name needs them. Not thread-safe.
 */
public final class Symbols {
  private final SourceCache cache;
  private final Jdk jdk = new Jdk();
  private final @Nullable Path path;
  private final @Nullable Path root;
  private final SourceFile home;
  private final Map<Path, List<Path>> listings = new HashMap<>();
  private final Map<Path, Long> versions = new HashMap<>();
  private final Map<Path, Map<String, List<Path>>> declarers = new HashMap<>();
  private final Map<Path, Optional<SourceFile>> files = new HashMap<>();
  private final Map<String, Optional<JavaType>> topLevelTypes = new HashMap<>();
  private int resolvingSupertypes;

  /**
   * Starts from one file.
   *
   * @param path where it lives in the tree, or null if nowhere
   */
  public Symbols(SourceSyntax syntax, @Nullable Path path, SourceCache cache) {
    this.cache = cache;
    this.path = path == null ? null : path.toAbsolutePath().normalize();
    this.root = this.path == null ? null : rootOf(this.path, SourceFile.packageOf(syntax));
    this.home = new SourceFile(syntax, this);
  }

  private static @Nullable Path rootOf(Path file, String packageName) {
    Path directory = file.getParent();
    List<String> parts = packageName.isEmpty() ? List.of() : List.of(packageName.split("\\.", -1));
    for (int i = parts.size() - 1; directory != null && i >= 0; i--) {
      boolean mirrors = String.valueOf(directory.getFileName()).equals(parts.get(i));
      directory = mirrors ? directory.getParent() : null;
    }
    return directory;
  }

  public SourceFile home() {
    return home;
  }

  public Jdk jdk() {
    return jdk;
  }

  /** Whether every other file and directory that a look-up has used is still as it was. */
  public boolean isCurrent() {
    SourceTree tree = cache.tree();
    return listings.entrySet().stream()
            .allMatch(e -> tree.javaFiles(e.getKey()).equals(e.getValue()))
        && versions.entrySet().stream().allMatch(e -> tree.version(e.getKey()) == e.getValue());
  }

  /** The class with a fully qualified name. */
  @Nullable ClassSymbol canonical(List<String> names) {
    String packageName = "";
    for (int i = 1; i < names.size(); i++) {
      packageName += (i == 1 ? "" : ".") + names.get(i - 1);
      boolean mayBeType = i == names.size() - 1 || !Character.isLowerCase(names.get(i).charAt(0));
      if (mayBeType && inPackage(packageName, names.get(i)) instanceof JavaType.Declared found) {
        return Names.member(found.symbol(), names.subList(i + 1, names.size()));
      }
    }
    return null;
  }

  /** A top-level type: null if none is found, unknown if its declaration cannot be told. */
  @Nullable JavaType inPackage(String packageName, String name) {
    return Names.memo(topLevelTypes, packageName + '.' + name, key -> find(packageName, name));
  }

  private @Nullable JavaType find(String packageName, String name) {
    boolean isHome = packageName.equals(home.packageName());
    ClassSymbol symbol = isHome ? home.topLevel(name) : jdk.topLevel(packageName, name);
    if (symbol != null) {
      return symbol.type();
    }
    Path directory = directoryOf(packageName);
    if (directory == null) {
      return null;
    }
    for (Path file : list(directory)) {
      if (file.endsWith(name + ".java") && !file.equals(path)) {
        JavaType named = declaredIn(file, packageName, name);
        if (named != null) {
          return named;
        }
      }
    }
    // Only its own package can see a class that is declared in a file of another name.
    List<JavaType> found = new ArrayList<>();
    for (Path file : declarersIn(directory).getOrDefault(name, List.of())) {
      JavaType type = declaredIn(file, packageName, name);
      if (type != null) {
        found.add(type);
      }
    }
    if (found.isEmpty()) {
      return isHome && isInMainSources(directory, name) ? JavaType.UNKNOWN : null;
    }
    return found.size() == 1 ? found.get(0) : JavaType.UNKNOWN;
  }

  /** A package in {@code src/test/java}, or the like, continues in {@code src/main/java}. */
  private boolean isInMainSources(Path directory, String name) {
    Path sourceSet = root == null || !root.endsWith("java") ? null : root.getParent();
    if (root == null || sourceSet == null || sourceSet.endsWith("main")) {
      return false;
    }
    Path main = sourceSet.resolveSibling("main").resolve("java");
    return declarersIn(main.resolve(root.relativize(directory))).containsKey(name);
  }

  private @Nullable Path directoryOf(String packageName) {
    if (packageName.equals(home.packageName())) {
      return path == null ? null : path.getParent();
    }
    try {
      return root == null ? null : root.resolve(packageName.replace('.', '/'));
    } catch (java.nio.file.InvalidPathException e) {
      return null; // The file system cannot spell the name, so no such directory exists.
    }
  }

  private @Nullable JavaType declaredIn(Path file, String packageName, String name) {
    SourceFile source = files.computeIfAbsent(file, this::open).orElse(null);
    if (source == null) {
      return JavaType.UNKNOWN;
    }
    ClassSymbol symbol = source.packageName().equals(packageName) ? source.topLevel(name) : null;
    if (symbol == null) {
      return source.syntax().lostNames().contains(name) ? JavaType.UNKNOWN : null;
    }
    return symbol.type();
  }

  private Optional<SourceFile> open(Path file) {
    return Optional.ofNullable(cache.syntax(file, version(file)))
        .map(syntax -> new SourceFile(syntax, this));
  }

  private Map<String, List<Path>> declarersIn(Path directory) {
    Map<String, List<Path>> byName = declarers.get(directory);
    if (byName == null) {
      byName = new HashMap<>();
      for (Path file : list(directory)) {
        if (!file.equals(path)) {
          for (String type : cache.typesIn(file, version(file))) {
            byName.computeIfAbsent(type, key -> new ArrayList<>()).add(file);
          }
        }
      }
      declarers.put(directory, byName);
    }
    return byName;
  }

  private List<Path> list(Path directory) {
    return listings.computeIfAbsent(directory, cache.tree()::javaFiles);
  }

  private long version(Path file) {
    return versions.computeIfAbsent(file, cache.tree()::version);
  }

  boolean isResolvingSupertypes() {
    return resolvingSupertypes > 0;
  }

  <T> T resolvingSupertypes(Supplier<T> resolution) {
    resolvingSupertypes++;
    try {
      return resolution.get();
    } finally {
      resolvingSupertypes--;
    }
  }
}
