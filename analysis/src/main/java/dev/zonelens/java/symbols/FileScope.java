package dev.zonelens.java.symbols;

import dev.zonelens.java.classfile.Platform;
import dev.zonelens.java.symbols.Imports.Import;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The top of a file: its own types, its imports, its package and {@code java.lang} (JLS 6.4.1). */
final class FileScope extends Scope {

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
    return new Lookup<>(this, "type", name, () -> findType(name)).get();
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
            container == null ? file.canonical(declaration.names()) : staticType(container, name);
        if (found != null) {
          return found.type();
        } else if (container == null || container.mayHaveUnseenType(name)) {
          return JavaType.UNKNOWN;
        }
      }
    }
    JavaType sibling = file.inPackage(file.packageName(), name);
    if (sibling != null && !file.isInOtherModule(name)) {
      return sibling;
    }
    JavaType imported = onDemandType(name);
    // A class of another module hides an imported one only if this module depends on that.
    return sibling == null ? imported : imported == null ? sibling : JavaType.UNKNOWN;
  }

  private @Nullable JavaType onDemandType(String name) {
    Imports imports = Imports.of(file);
    List<@Nullable JavaType> found = new ArrayList<>();
    found.add(publicType("java.lang", name));
    imports.onDemand().forEach(declaration -> found.add(onDemandType(declaration, name)));
    if (found.stream().allMatch(Objects::isNull)) {
      for (String module : imports.modules()) {
        Platform.packagesOf(module).forEach(each -> found.add(publicType(each, name)));
      }
    }
    // javac takes no name that two imports bring, so it cannot be seeing one of them.
    List<JavaType> distinct = found.stream().filter(Objects::nonNull).distinct().toList();
    return distinct.isEmpty() ? null : distinct.size() == 1 ? distinct.get(0) : JavaType.UNKNOWN;
  }

  private @Nullable JavaType onDemandType(Import declaration, String name) {
    ClassSymbol container = container(declaration);
    if (container == null) {
      return publicType(String.join(".", declaration.names()), name);
    }
    // Only a static import brings the classes that its container inherits.
    ClassSymbol member =
        declaration.isStatic() ? staticType(container, name) : container.declaredType(name);
    return member != null && isImportable(member.access(), member) ? member.type() : null;
  }

  private @Nullable ClassSymbol staticType(ClassSymbol container, String name) {
    ClassSymbol member = container.memberType(name);
    return member != null && member.isStatic() && isImportable(member.access(), member)
        ? member
        : null;
  }

  private @Nullable JavaType publicType(String packageName, String name) {
    JavaType found = file.inPackage(packageName, name);
    return found instanceof JavaType.Declared type
            && !isImportable(type.symbol().access(), type.symbol())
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
        } else if (found != null && doubt != VariableSymbol.AMBIGUOUS) {
          doubt = found;
        }
      }
    }
    return doubt;
  }

  @Override
  public Overloads methods(String name) {
    return new Lookup<>(this, "methods", name, () -> findMethods(name)).get();
  }

  /**
   * The JLS lets a single import shadow only methods of the same signature. javac looks no further
   * if any method that it brings applies, so those that come on demand are only a fallback.
   */
  private Overloads findMethods(String name) {
    Overloads single = importedMethods(Imports.of(file).single(), name);
    Overloads onDemand = importedMethods(Imports.of(file).onDemand(), name);
    return single.candidates().isEmpty() && single.isComplete() ? onDemand : single.or(onDemand);
  }

  private Overloads importedMethods(List<Import> imports, String name) {
    Set<MethodSymbol> candidates = new LinkedHashSet<>();
    boolean isComplete = true;
    for (Import declaration : imports) {
      if (declaration.isStatic() && declaration.mayBring(name)) {
        ClassSymbol container = container(declaration);
        Overloads found = container == null ? Overloads.UNKNOWN : container.methods(name);
        found.candidates().stream()
            .filter(method -> method.isStatic() && isImportable(method.access(), method.owner()))
            .forEach(candidates::add);
        isComplete &= found.isComplete();
      }
    }
    // An unseen method with the same signature would make a call ambiguous.
    List<MethodSymbol> found = List.copyOf(candidates);
    return new Overloads(found, isComplete, found, null);
  }

  private boolean isImportable(Access access, ClassSymbol owner) {
    return access == Access.PUBLIC
        || (access != Access.PRIVATE && owner.packageName().equals(file.packageName()));
  }

  private @Nullable ClassSymbol container(Import declaration) {
    return file.canonical(declaration.container());
  }
}
