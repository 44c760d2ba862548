package dev.zonelens.java.symbols;

import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The parsed files of a source tree, shared between threads. It keeps only the most recently used,
 * so that memory does not grow with the tree.
 */
public final class SourceCache {
  /** About 12 MB of heap. Six times as much makes a check of java.base no faster. */
  private static final int MAX_PARSED_CHARS = 1_000_000;

  private static final int MAX_DIRECTORY_CHARS = 1_000_000;

  private record Parsed(long version, SourceSyntax syntax, int size) {}

  private record Listed(long version, List<String> types) {}

  private final SourceTree tree;
  private final Recent<Parsed> parsed = new Recent<>(MAX_PARSED_CHARS);
  private final Recent<Listed> listed = new Recent<>(MAX_DIRECTORY_CHARS);

  public SourceCache(SourceTree tree) {
    this.tree = tree;
  }

  SourceTree tree() {
    return tree;
  }

  /** The syntax of a file as it is in the tree, or null if it cannot be read. */
  @Nullable SourceSyntax syntax(Path file, long version) {
    Parsed known = parsed.get(file);
    if (known == null || known.version != version) {
      String text = tree.read(file);
      if (text == null) {
        return null;
      }
      known = new Parsed(version, SourceSyntax.parse(text, null), text.length());
      parsed.put(file, known, known.size);
    }
    return known.syntax;
  }

  /** The names of a file's top-level types. */
  List<String> typesIn(Path file, long version) {
    Listed known = listed.get(file);
    if (known == null || known.version != version) {
      String text = tree.read(file);
      known = new Listed(version, text == null ? List.of() : SourceSyntax.topLevelTypes(text));
      listed.put(file, known, file.toString().length());
    }
    return known.types;
  }

  /** A map that drops its least recently used entries once their sizes pass a total. */
  private static final class Recent<V> {
    private record Entry<V>(V value, int size) {}

    private final Map<Path, Entry<V>> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final long capacity;
    private long total;

    Recent(long capacity) {
      this.capacity = capacity;
    }

    synchronized @Nullable V get(Path key) {
      Entry<V> entry = entries.get(key);
      return entry == null ? null : entry.value;
    }

    synchronized void put(Path key, V value, int size) {
      Entry<V> replaced = entries.put(key, new Entry<>(value, size));
      total += size - (replaced == null ? 0 : replaced.size);
      for (var oldest = entries.values().iterator(); total > capacity; oldest.remove()) {
        total -= oldest.next().size;
      }
    }
  }
}
