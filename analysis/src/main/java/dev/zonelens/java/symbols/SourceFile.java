package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import dev.zonelens.java.source.ClassPath;
import dev.zonelens.java.source.ParsedFile;
import dev.zonelens.java.source.Roots;
import dev.zonelens.java.source.TopLevel;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.query.Queries;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file, and the top-level classes that it can name. */
public final class SourceFile {
  private final Symbols symbols;
  private final Path path;
  private final String packageName;
  private final Roots roots;
  private final FileScope scope = new FileScope(this);

  SourceFile(Symbols symbols, Path path, String packageName) {
    this.symbols = symbols;
    this.path = path;
    this.packageName = packageName;
    this.roots = Roots.of(path, packageName);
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
      // Looking for a class with the name of each package would read all the packages above.
      boolean mayBeType = i == names.size() - 1 || !Character.isLowerCase(names.get(i).charAt(0));
      if (mayBeType && inPackage(prefix, names.get(i)) instanceof JavaType.Declared found) {
        return Names.member(found.symbol(), names.subList(i + 1, names.size()));
      }
    }
    return null;
  }

  /** A top-level type: null if none is found, unknown if its declaration cannot be told. */
  @Nullable JavaType inPackage(String wanted, String name) {
    String internal = wanted.isEmpty() ? name : wanted.replace('.', '/') + '/' + name;
    ClassSymbol symbol = wanted.equals(packageName) ? topLevel(name) : symbols.jdk().load(internal);
    if (symbol != null) {
      return symbol.type();
    }
    TopLevel.Found source = inSources(wanted, name);
    ClassId declared = source.only();
    Path sibling = source.sibling();
    if (source.isUnsure()) {
      return JavaType.UNKNOWN;
    } else if (declared != null && sibling == null) {
      return symbols.of(declared).type();
    }
    ClassPath.Found compiled = ClassPath.find(Queries.current(), internal);
    // A class path that has the class from elsewhere shows that the other module is not meant.
    if (declared != null && (compiled == null || compiled.origin().startsWith(sibling))) {
      return symbols.of(declared).type();
    }
    symbol = symbols.compiled(internal);
    return symbol != null ? symbol.type() : compiled == null ? null : JavaType.UNKNOWN;
  }

  /** Whether a class of its package is declared only in another module. */
  boolean isInOtherModule(String name) {
    return inSources(packageName, name).sibling() != null;
  }

  private TopLevel.Found inSources(String wanted, String name) {
    Path loose = roots.own() == null && wanted.equals(packageName) ? path.getParent() : null;
    return Queries.current().get(new TopLevel(roots, loose, wanted, name));
  }
}
