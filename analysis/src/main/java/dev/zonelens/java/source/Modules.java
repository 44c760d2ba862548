package dev.zonelens.java.source;

import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The modules of the Maven or Gradle build around a module, found without running it. */
record Modules(Path module) implements Query.Eager<List<Path>> {
  private static final Pattern MAVEN_MODULE =
      Pattern.compile("<!--.*?(?:-->|\\z)|<(?:module|subproject)>([^<]*)<", Pattern.DOTALL);
  private static final Set<String> NOT_MODULES =
      Set.of("src", "build", "target", "out", "buildSrc", "node_modules");
  private static final int MAX_GRADLE_DEPTH = 5;

  /** The modules that a POM lists, however deep, and its own. */
  private record OfPom(Path top) implements Query.Eager<Set<Path>> {
    @Override
    public Set<Path> compute(Queries queries) {
      Set<Path> found = new LinkedHashSet<>();
      Deque<Path> pending = new ArrayDeque<>(List.of(top));
      while (!pending.isEmpty()) {
        Path directory = pending.remove();
        String pom = Inputs.text(queries, directory.resolve("pom.xml"));
        if (found.add(directory) && pom != null) {
          for (Matcher listed = MAVEN_MODULE.matcher(pom); listed.find(); ) {
            Stream.ofNullable(listed.group(1)).flatMap(m -> at(directory, m)).forEach(pending::add);
          }
        }
      }
      return found;
    }

    private static Stream<Path> at(Path directory, String listed) {
      try {
        Path path = directory.resolve(listed.strip()).normalize();
        return Stream.ofNullable(listed.strip().endsWith(".xml") ? path.getParent() : path);
      } catch (InvalidPathException e) {
        return Stream.empty();
      }
    }
  }

  /** Gradle's settings are a program, so the folders below them are searched instead. */
  private record OfSettings(Path top) implements Query.Eager<List<Path>> {
    @Override
    public List<Path> compute(Queries queries) {
      List<Path> found = new ArrayList<>();
      search(queries, top, 0, found);
      return found;
    }

    private static void search(Queries queries, Path directory, int depth, List<Path> found) {
      for (Path child : Inputs.directories(queries, directory)) {
        String name = String.valueOf(child.getFileName());
        if (name.equals("src")) {
          found.add(directory);
        } else if (depth < MAX_GRADLE_DEPTH
            && !name.startsWith(".")
            && !NOT_MODULES.contains(name)
            && !hasSettings(queries, child)) {
          search(queries, child, depth + 1, found);
        }
      }
    }
  }

  @Override
  public List<Path> compute(Queries queries) {
    Set<Path> found = Set.of();
    for (Path above = module; above != null; above = above.getParent()) {
      Set<Path> listed = queries.get(new OfPom(above));
      if (listed.size() > 1 && listed.contains(module)) {
        found = listed;
      } else if (found.isEmpty() && hasSettings(queries, above)) {
        List<Path> searched = queries.get(new OfSettings(above));
        return searched.contains(module) ? searched : List.of();
      }
    }
    return List.copyOf(found);
  }

  private static boolean hasSettings(Queries queries, Path directory) {
    return Inputs.text(queries, directory.resolve("settings.gradle")) != null
        || Inputs.text(queries, directory.resolve("settings.gradle.kts")) != null;
  }
}
