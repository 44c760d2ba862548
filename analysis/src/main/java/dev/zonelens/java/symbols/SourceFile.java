package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.Declarers;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.source.Roots;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.query.Queries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file, and the top-level classes that it can name. */
public final class SourceFile {
  private final Symbols symbols;
  private final Path path;
  private final String packageName;
  private final @Nullable Path root;
  private final FileScope scope = new FileScope(this);

  SourceFile(Symbols symbols, Path path, String packageName) {
    this.symbols = symbols;
    this.path = path;
    this.packageName = packageName;
    this.root = Roots.of(path, packageName);
  }

  public Symbols symbols() {
    return symbols;
  }

  /** All of its syntax. Whoever reads this is computed again after every edit of the file. */
  public SourceSyntax syntax() {
    return ParsedFile.whole(Queries.current(), path).syntax();
  }

  /** Whether something outside its bodies did not parse, so that members may be missing. */
  public boolean isDamaged() {
    return !outline().syntax().problems().isEmpty();
  }

  /** The words of the declarations that did not parse, any of which they might declare. */
  public Set<String> lostNames() {
    return outline().syntax().lostNames();
  }

  /** The class that directly encloses a member of the outline. */
  public SourceClass ownerOf(Node declaration) {
    return symbols.of(Objects.requireNonNull(outline().idOf(declaration)).owner());
  }

  /** The text and syntax of a declaration of the outline; null for one inside a body. */
  public @Nullable MemberCode codeOf(BodyDeclaration<?> declaration) {
    MemberId id = outline().idOf(declaration);
    Member member = id == null ? null : ParsedFile.member(Queries.current(), id);
    return member == null ? null : member.code();
  }

  ParsedFile outline() {
    return ParsedFile.outline(Queries.current(), path);
  }

  Path path() {
    return path;
  }

  FileScope scope() {
    return scope;
  }

  String packageName() {
    return packageName;
  }

  @Nullable SourceClass topLevel(String name) {
    ClassId id = new ClassId(path.equals(ParsedFile.NOWHERE) ? null : path, packageName, name);
    return outline().classes().containsKey(id) ? symbols.of(id) : null;
  }

  /** The class with a fully qualified name. */
  @Nullable ClassSymbol canonical(List<String> names) {
    String prefix = "";
    for (int i = 1; i < names.size(); i++) {
      prefix += (i == 1 ? "" : ".") + names.get(i - 1);
      boolean mayBeType = i == names.size() - 1 || !Character.isLowerCase(names.get(i).charAt(0));
      if (mayBeType && inPackage(prefix, names.get(i)) instanceof JavaType.Declared found) {
        return Names.member(found.symbol(), names.subList(i + 1, names.size()));
      }
    }
    return null;
  }

  /** A top-level type: null if none is found, unknown if its declaration cannot be told. */
  @Nullable JavaType inPackage(String wanted, String name) {
    boolean isOwn = wanted.equals(packageName);
    ClassSymbol symbol = isOwn ? topLevel(name) : symbols.jdk().topLevel(wanted, name);
    if (symbol != null) {
      return symbol.type();
    } else if (!isOwn && Jdk.hasPackage(wanted)) {
      return null;
    }
    List<ClassId> found = new ArrayList<>();
    for (Path directory : directoriesOf(wanted)) {
      Declarers.Found declarers = Queries.current().get(new Declarers(directory, name));
      if (declarers.isUnsure()) {
        return JavaType.UNKNOWN;
      }
      declarers.classes().stream()
          .filter(id -> id.packageName().equals(wanted))
          .forEach(found::add);
    }
    if (found.isEmpty()) {
      return null;
    }
    return found.size() == 1 ? symbols.of(found.get(0)).type() : JavaType.UNKNOWN;
  }

  private List<Path> directoriesOf(String wanted) {
    if (root == null) {
      Path directory = path.getParent();
      return directory != null && wanted.equals(packageName) ? List.of(directory) : List.of();
    }
    return Queries.current().get(new Roots(root)).stream()
        .map(each -> Roots.directory(each, wanted))
        .filter(Objects::nonNull)
        .toList();
  }
}
