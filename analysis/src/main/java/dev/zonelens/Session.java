package dev.zonelens;

import dev.zonelens.domain.Domain;
import dev.zonelens.domain.Domains;
import dev.zonelens.engine.Arithmetic;
import dev.zonelens.engine.Strategy;
import dev.zonelens.java.source.ClassPath;
import dev.zonelens.java.source.Declarers;
import dev.zonelens.java.source.Inputs;
import dev.zonelens.java.source.SearchPath;
import dev.zonelens.java.source.TopLevel;
import dev.zonelens.java.symbols.Jdk;
import dev.zonelens.java.symbols.Symbols;
import dev.zonelens.query.Database;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.summary.Reach;
import dev.zonelens.text.SourceTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The queries over one source tree, kept in step with it. */
final class Session {
  private final SourceTree tree;
  private final Build build;
  private final Database database;

  Session(Options options, SourceTree tree, Reach reach) {
    this.tree = tree;
    this.build = options.build();
    this.database =
        new Database(
            tree.changes() == SourceTree.Changes.NEVER,
            List.of(
                tree,
                options,
                reach,
                strategyOf(options),
                new Symbols(build.release()),
                new SearchPath(build.sourcePath(), build.classPath())));
  }

  private static Strategy strategyOf(Options options) {
    return new Strategy(
        domainOf(options.domain()),
        options.idealIntegers() ? Arithmetic.IDEAL : Arithmetic.WRAPPING,
        options.domain() == DomainName.AUTO,
        true);
  }

  private static Domain domainOf(DomainName name) {
    return switch (name) {
      case CONSTANT -> Domains.constant();
      case INTERVAL -> Domains.interval();
      case CONGRUENCE -> Domains.congruence();
      case INTERVAL_CONGRUENCE -> Domains.intervalCongruence();
      case EQUALITY -> Domains.equality();
      case ZONE -> Domains.zone();
      case ZONE_CONGRUENCE -> Domains.zoneCongruence();
      case PRODUCT -> Domains.product();
      case AUTO -> Domains.productWithSums();
    };
  }

  /** Runs work on a revision in which a file has the given text; null if the tree has another. */
  <T> @Nullable T ask(
      Path file, String text, BooleanSupplier cancelled, Function<Queries, T> work) {
    Function<Queries, @Nullable T> guarded =
        queries -> text.equals(Inputs.text(queries, file)) ? work.apply(queries) : null;
    T result = database.run(cancelled, guarded);
    if (result == null && database.refresh(List.of(new Inputs.Text(tree, file)))) {
      result = database.run(cancelled, guarded);
    }
    return result;
  }

  /** A file's results as the tree is now; null if the tree has another text for it. */
  @Nullable FileAnalysis analyze(Path file, String text, BooleanSupplier cancelled) {
    Query<FileAnalysis> query = new FileAnalysis.Of(file);
    Set<Query<?>> polled = new HashSet<>();
    FileAnalysis result;
    do {
      result = ask(file, text, cancelled, queries -> queries.get(query));
    } while (result != null && tree.changes() == SourceTree.Changes.SILENT && poll(query, polled));
    return result;
  }

  /** Looks at each input behind an answer, once; says whether any has changed. */
  private boolean poll(Query<?> query, Set<Query<?>> polled) {
    List<Query.Input<?>> suspects = new ArrayList<>();
    for (Query<?> read : database.readBy(query, each -> true)) {
      if (read instanceof Query.Input<?> input && polled.add(input) && !database.isCurrent(input)) {
        suspects.add(input);
      }
    }
    return database.refresh(suspects);
  }

  /** Reads again what lies at, above or below paths; returns the files that a change reached. */
  Set<Path> changed(Collection<Path> paths) {
    Set<Query.Input<?>> inputs = new LinkedHashSet<>();
    Set<Path> mayBeDirectories = new HashSet<>();
    for (Path path : paths) {
      Inputs.Text text = new Inputs.Text(tree, path);
      inputs.add(text);
      boolean isFile = path.toString().endsWith(".java") && tree.read(path) != null;
      if (!isFile) {
        mayBeDirectories.add(path);
      } else if (database.run(() -> false, queries -> Inputs.isListed(queries, path))) {
        continue;
      }
      for (Path above = path.getParent(); above != null; above = above.getParent()) {
        inputs.add(new Inputs.JavaFiles(tree, above));
        inputs.add(new Inputs.Directories(tree, above));
      }
    }
    if (!mayBeDirectories.isEmpty()) {
      for (Inputs.OfPath<?> input : database.known(Inputs.OfPath.class)) {
        if (isWithin(input.path(), mayBeDirectories)) {
          inputs.add(input);
        }
      }
    }
    database.refresh(inputs);
    Set<Path> reached = new TreeSet<>();
    for (Query<?> query : database.takeOutdated()) {
      if (query instanceof FileAnalysis.Of results) {
        reached.add(results.file());
      }
    }
    return reached;
  }

  private static boolean isWithin(Path path, Set<Path> directories) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (directories.contains(above)) {
        return true;
      }
    }
    return false;
  }

  /** The files that a file's last results rest on, and those that it looked for in vain. */
  Set<Path> sourcesOf(Path file) {
    Set<Path> files = new TreeSet<>();
    // That a file declares no class of some name is too little to rest on it.
    for (Query<?> read :
        database.readBy(new FileAnalysis.Of(file), q -> !(q instanceof Declarers.ByClassName))) {
      if (read instanceof Inputs.Text text && text.path().toString().endsWith(".java")) {
        files.add(text.path());
      } else if (read instanceof TopLevel wanted) {
        files.addAll(database.run(() -> false, wanted::expectedFiles));
      }
    }
    return files;
  }

  /** What is wrong with the build, as far as it has been read. */
  List<Build.Problem> problems() {
    return database.run(() -> false, this::problems);
  }

  private List<Build.Problem> problems(Queries queries) {
    List<Build.Problem> problems = new ArrayList<>();
    if (!Jdk.describes(build.release())) {
      String message =
          "The Java %d that runs Zonelens does not describe release %d, so its own classes are used."
              .formatted(Runtime.version().feature(), build.release());
      problems.add(new Build.Problem(null, message));
    }
    for (Path entry : build.classPath()) {
      Optional.ofNullable(ClassPath.problemOf(queries, entry))
          .ifPresent(message -> problems.add(new Build.Problem(entry, message)));
    }
    Map<String, Path> damaged = new TreeMap<>();
    for (ClassPath.Find find : database.known(ClassPath.Find.class)) {
      ClassPath.Found found = queries.get(find).orElse(null);
      if (found != null && found.file() == null) {
        damaged.put(find.name().replace('/', '.'), found.origin());
      }
    }
    damaged.forEach(
        (name, origin) ->
            problems.add(new Build.Problem(origin, "Cannot be read: " + name + " is damaged.")));
    return problems;
  }
}
