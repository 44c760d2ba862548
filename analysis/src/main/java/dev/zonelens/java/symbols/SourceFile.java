package dev.zonelens.java.symbols;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.java.syntax.SourceSyntax;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One parsed file: its classes, and the code of their members. */
public final class SourceFile {
  private final Symbols symbols;
  private final String packageName;
  private final FileScope scope;
  private final Map<String, SourceClass> topLevel = new HashMap<>();
  private final IdentityHashMap<Node, MemberCode> code = new IdentityHashMap<>();
  private SourceSyntax syntax;

  SourceFile(SourceSyntax syntax, Symbols symbols) {
    this.symbols = symbols;
    this.syntax = syntax;
    this.packageName = packageOf(syntax);
    this.scope = new FileScope(this, syntax.outline());
    for (TypeDeclaration<?> type : syntax.outline().getTypes()) {
      // The dot stays in the unnamed package, where a class may be called "java".
      String prefix = packageName + '.';
      topLevel.putIfAbsent(type.getNameAsString(), SourceClass.member(type, prefix, scope));
    }
  }

  static String packageOf(SourceSyntax syntax) {
    return syntax.outline().getPackageDeclaration().map(p -> p.getNameAsString()).orElse("");
  }

  public Symbols symbols() {
    return symbols;
  }

  public SourceSyntax syntax() {
    return syntax;
  }

  /** Moves on to an edited text, which must have the same outline. */
  public void update(SourceSyntax edited) {
    syntax = edited;
    code.clear();
  }

  String packageName() {
    return packageName;
  }

  @Nullable SourceClass topLevel(String name) {
    return topLevel.get(name);
  }

  /** The class that directly encloses a declaration of the outline. */
  public SourceClass ownerOf(Node declaration) {
    TypeDeclaration<?> type = (TypeDeclaration<?>) declaration.getParentNode().orElseThrow();
    boolean isNested = type.getParentNode().orElse(null) instanceof TypeDeclaration;
    SourceClass outer = isNested ? ownerOf(type) : null;
    String name = type.getNameAsString();
    SourceClass found = outer == null ? topLevel(name) : outer.declaredType(name);
    // Half-typed code may declare one name twice.
    return found != null && found.isDeclaredBy(type)
        ? found
        : SourceClass.member(type, "", outer == null ? scope : outer.scope());
  }

  /** The text and syntax of a declaration of the outline; null for one inside a body. */
  public @Nullable MemberCode codeOf(BodyDeclaration<?> declaration) {
    if (code.isEmpty()) {
      syntax.members().forEach(member -> code.put(member.declaration(), member.code()));
    }
    return code.get(declaration);
  }
}
