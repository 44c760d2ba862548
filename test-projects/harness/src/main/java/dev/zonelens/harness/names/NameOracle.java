package dev.zonelens.harness.names;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import dev.zonelens.harness.javac.Javac;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.lower.Lowering;
import dev.zonelens.java.source.Inputs;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.source.SearchPath;
import dev.zonelens.java.symbols.Symbols;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.project.MemberSource;
import dev.zonelens.project.Project;
import dev.zonelens.query.Database;
import dev.zonelens.query.Queries;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.SourceTree;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Lowers every member of a source tree, and compares the result with javac's typed trees. */
final class NameOracle {
  private static final Path ROOT = Path.of("/sources").toAbsolutePath();

  /** Where something is declared. */
  record Declaration(Path file, Span span) {}

  private final Map<Path, TypedFile> typed = new LinkedHashMap<>();
  private final Map<Element, Declaration> declarations = new HashMap<>();
  private final Set<Path> broken = new HashSet<>();

  /** Takes the text of each file by its path from the root. Files with errors are not compared. */
  NameOracle(Map<String, String> sources, List<Path> classPath) {
    Javac javac = new Javac(sources, classPath, List.of());
    javac.analyze().forEach((path, file) -> typed.put(ROOT.resolve(path), file));
    javac.errors().forEach(error -> broken.add(ROOT.resolve(error.path())));
    typed.forEach(
        (path, file) ->
            TypedFile.forEach(
                file.unit(),
                tree -> {
                  if ((tree instanceof VariableTree || tree instanceof MethodTree)
                      && file.isWritten(tree)) {
                    declarations.put(file.element(tree), new Declaration(path, file.span(tree)));
                  }
                }));
  }

  /** Compares with what Zonelens makes of the same texts, or of others with the same layout. */
  Tally compare(Map<String, String> sources, List<Path> classPath) {
    Map<Path, String> texts = new HashMap<>();
    sources.forEach((path, text) -> texts.put(ROOT.resolve(path), text));
    Database database =
        new Database(
            true,
            List.of(SourceTree.of(texts), new Symbols(0), new SearchPath(List.of(), classPath)));
    Tally tally = new Tally();
    typed.forEach(
        (path, file) -> {
          if (!broken.contains(path)) {
            database.run(() -> false, queries -> compare(queries, path, file, tally));
          }
        });
    return tally;
  }

  private Tally compare(Queries queries, Path path, TypedFile file, Tally tally) {
    LineMap lines = new LineMap(Objects.requireNonNull(Inputs.text(queries, path)));
    FileComparison comparison =
        new FileComparison(
            ROOT.relativize(path),
            lines,
            file,
            declarations,
            id -> declarationOf(queries, id),
            tally);
    for (MemberId id : ParsedFile.whole(queries, path).members().keySet()) {
      MemberSource source = Project.member(queries, id);
      if (source != null) {
        comparison.compare(
            Lowering.lower(id, source.member(), source.owner()), source.member().span().start());
      }
    }
    return tally;
  }

  private static @Nullable Declaration declarationOf(Queries queries, MemberId id) {
    Member member = ParsedFile.member(queries, id);
    return member == null ? null : new Declaration(ParsedFile.fileOf(id.owner()), member.span());
  }
}
