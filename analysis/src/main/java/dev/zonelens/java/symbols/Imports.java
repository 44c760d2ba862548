package dev.zonelens.java.symbols;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A file's import declarations.
 *
 * @param modules those imported whole; a compact source file imports {@code java.base}
 */
record Imports(List<Import> single, List<Import> onDemand, Set<String> modules) {
  record Import(List<String> names, boolean isStatic, boolean isOnDemand) {
    boolean mayBring(String name) {
      return isOnDemand || names.get(names.size() - 1).equals(name);
    }

    /** The package or class that the imported names are members of. */
    List<String> container() {
      return isOnDemand ? names : names.subList(0, names.size() - 1);
    }
  }

  private record Of(SourceFile file) implements Query<Imports> {
    @Override
    public Imports compute(Queries queries) {
      return in(file.outline().syntax().outline());
    }
  }

  static Imports of(SourceFile file) {
    return Queries.current().get(new Of(file));
  }

  private static Imports in(CompilationUnit unit) {
    Imports imports = new Imports(new ArrayList<>(), new ArrayList<>(), new TreeSet<>());
    for (ImportDeclaration declaration : unit.getImports()) {
      if (declaration.isModule()) {
        imports.modules.add(declaration.getNameAsString());
      } else {
        Import parsed =
            new Import(
                Names.of(declaration.getName()), declaration.isStatic(), declaration.isAsterisk());
        (parsed.isOnDemand ? imports.onDemand : imports.single).add(parsed);
      }
    }
    for (TypeDeclaration<?> type : unit.getTypes()) {
      if (type instanceof ClassOrInterfaceDeclaration c && c.isCompact()) {
        imports.modules.add("java.base");
      }
    }
    return imports;
  }

  /** The qualified names that a written name may stand for, going by the imports alone. */
  List<String> expand(List<String> written) {
    String name = String.join(".", written);
    for (Import declaration : single) {
      if (declaration.mayBring(written.get(0))) {
        return List.of(String.join(".", declaration.container()) + '.' + name);
      }
    }
    List<String> names = new ArrayList<>(List.of(name));
    onDemand.forEach(each -> names.add(String.join(".", each.names) + '.' + name));
    return names;
  }
}
