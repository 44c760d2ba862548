package dev.zonelens.java.source;

import dev.zonelens.id.ClassId;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The files of a directory that may declare a top-level class: the one that bears its name, or else
 * those that declare it beside their own.
 */
public final class Declarers {
  private Declarers() {}

  /**
   * What the directory holds.
   *
   * @param classes the declarations of that name, in whatever package their files name
   * @param isUnsure whether a file that might declare it is unreadable or damaged
   */
  record Found(List<ClassId> classes, boolean isUnsure) {}

  private record TypesIn(Path file) implements Query.Eager<List<String>> {
    @Override
    public List<String> compute(Queries queries) {
      String text = Inputs.text(queries, file);
      return text == null ? List.of() : SourceSyntax.topLevelTypes(text);
    }
  }

  /** The files of a directory by their own names, and nothing else of them. */
  private record ByFileName(Path directory) implements Query.Eager<Map<String, Path>> {
    @Override
    public Map<String, Path> compute(Queries queries) {
      Map<String, Path> files = new HashMap<>();
      Inputs.javaFiles(queries, directory)
          .forEach(file -> files.put(String.valueOf(file.getFileName()), file));
      return files;
    }
  }

  /** The files of a directory by the classes that they declare. */
  public record ByClassName(Path directory) implements Query.Eager<Map<String, List<Path>>> {
    @Override
    public Map<String, List<Path>> compute(Queries queries) {
      Map<String, List<Path>> files = new HashMap<>();
      for (Path file : Inputs.javaFiles(queries, directory)) {
        for (String type : queries.get(new TypesIn(file))) {
          files.computeIfAbsent(type, key -> new ArrayList<>(1)).add(file);
        }
      }
      return files;
    }
  }

  static Found in(Queries queries, Path directory, String name) {
    Path named = queries.get(new ByFileName(directory)).get(name + ".java");
    Found found = search(queries, name, named == null ? List.of() : List.of(named));
    return found.isUnsure || !found.classes.isEmpty()
        ? found
        : search(
            queries, name, queries.get(new ByClassName(directory)).getOrDefault(name, List.of()));
  }

  private static Found search(Queries queries, String name, List<Path> files) {
    List<ClassId> classes = new ArrayList<>();
    boolean isUnsure = false;
    for (Path file : files) {
      ParsedFile parsed = ParsedFile.outline(queries, file);
      ClassId id = new ClassId(file, parsed.packageName(), name);
      if (parsed.classes().containsKey(id)) {
        classes.add(id);
      } else {
        isUnsure |=
            Inputs.text(queries, file) == null
                || parsed.syntax().lostNames().contains(name)
                || (parsed.classes().isEmpty() && !parsed.syntax().problems().isEmpty());
      }
    }
    return new Found(List.copyOf(classes), isUnsure);
  }
}
