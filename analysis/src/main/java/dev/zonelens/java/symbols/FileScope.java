package dev.zonelens.java.symbols;

import dev.zonelens.java.symbols.Imports.Import;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The top of a file: its own types, its imports, its package and {@code java.lang} (JLS 6.4.1). */
final class FileScope extends Scope {
  /** What {@code import module java.base} and compact source files bring, as far as models go. */
  private static final List<String> BASE_PACKAGES =
      List.of("java.util", "java.util.concurrent", "java.io");

  private static final BiFunction<FileScope, String, @Nullable JavaType> TYPE = FileScope::findType;

  private final SourceFile file;

  FileScope(SourceFile file) {
    this.file = file;
  }

  @Override
  public SourceFile file() {
    return file;
  }

  @Override
  public @Nullable JavaType type(String name) {
    return new Lookup<>(this, name, TYPE).get();
  }

  private @Nullable JavaType findType(String name) {
    ClassSymbol own = file.topLevel(name);
    if (own != null) {
      return own.type();
    }
    for (Import declaration : Imports.of(file).single()) {
      if (declaration.mayBring(name)) {
        ClassSymbol container = declaration.isStatic() ? container(declaration) : null;
        ClassSymbol found =
            container == null ? file.canonical(declaration.names()) : container.memberType(name);
        if (found != null) {
          return found.type();
        } else if (container == null) {
          return JavaType.UNKNOWN;
        }
      }
    }
    JavaType sibling = file.inPackage(file.packageName(), name);
    return sibling != null ? sibling : onDemandType(name);
  }

  /** Two imports of one name could not be used, so the first that is found is the one. */
  private @Nullable JavaType onDemandType(String name) {
    List<Import> onDemand = Imports.of(file).onDemand();
    boolean importsBaseModule = Imports.of(file).modules().contains("java.base");
    JavaType found = publicType("java.lang", name);
    for (int i = 0; found == null && i < onDemand.size(); i++) {
      ClassSymbol container = container(onDemand.get(i));
      if (container == null) {
        found = publicType(String.join(".", onDemand.get(i).names()), name);
      } else {
        ClassSymbol member = container.memberType(name);
        found = member != null && isImportable(member.access(), member) ? member.type() : null;
      }
    }
    for (int i = 0; found == null && importsBaseModule && i < BASE_PACKAGES.size(); i++) {
      found = publicType(BASE_PACKAGES.get(i), name);
    }
    return found;
  }

  private @Nullable JavaType publicType(String packageName, String name) {
    JavaType found = file.inPackage(packageName, name);
    return found instanceof JavaType.Declared type && type.symbol().access() != Access.PUBLIC
        ? null
        : found;
  }

  @Override
  public @Nullable VariableSymbol variable(String name) {
    VariableSymbol found = importedField(Imports.of(file).single(), name);
    if (found == VariableSymbol.UNSEEN) {
      return VariableSymbol.AMBIGUOUS;
    }
    return found != null ? found : importedField(Imports.of(file).onDemand(), name);
  }

  private @Nullable VariableSymbol importedField(List<Import> imports, String name) {
    VariableSymbol doubt = null;
    for (Import declaration : imports) {
      if (declaration.isStatic() && declaration.mayBring(name)) {
        ClassSymbol container = container(declaration);
        VariableSymbol found = container == null ? VariableSymbol.UNSEEN : container.field(name);
        if (found instanceof FieldSymbol field) {
          if (field.traits().isStatic() && isImportable(field.traits().access(), field.owner())) {
            return field;
          }
        } else if (found != null) {
          doubt = found;
        }
      }
    }
    return doubt;
  }

  @Override
  public Overloads methods(String name) {
    List<MethodSymbol> candidates = new ArrayList<>();
    boolean complete = true;
    List<Import> single = Imports.of(file).single();
    for (List<Import> imports : List.of(single, Imports.of(file).onDemand())) {
      for (Import declaration : imports) {
        if (declaration.isStatic() && declaration.mayBring(name)) {
          ClassSymbol container = container(declaration);
          Overloads found = container == null ? Overloads.UNKNOWN : container.methods(name);
          found.candidates().stream().filter(MethodSymbol::isStatic).forEach(candidates::add);
          complete &= found.isComplete();
        }
      }
      if (!complete && imports == single) {
        // The unseen import shadows any method of the same signature that comes on demand.
        break;
      }
    }
    return new Overloads(candidates, complete);
  }

  private boolean isImportable(Access access, ClassSymbol owner) {
    return access == Access.PUBLIC
        || (access != Access.PRIVATE && owner.packageName().equals(file.packageName()));
  }

  private @Nullable ClassSymbol container(Import declaration) {
    return file.canonical(declaration.container());
  }
}
