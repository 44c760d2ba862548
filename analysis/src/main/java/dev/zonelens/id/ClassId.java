package dev.zonelens.id;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A class or interface.
 *
 * @param file where it is declared; null for a compiled class, or for text that lives in no file
 * @param nestedName {@code Outer.Inner}; that of a class inside a body has a {@code #} and a number
 *     that tells it from the others in that body
 */
public record ClassId(@Nullable Path file, String packageName, String nestedName) {
  /** The name that stands for the class of a compact source file, which no code can write. */
  public static final String IMPLICIT = "$COMPACT_CLASS";

  /** A member of this class as its file's code would name it: {@code Outer.Inner.size}. */
  public String qualify(String member) {
    String name = nestedName + '.' + member;
    return name.startsWith(IMPLICIT + '.') ? name.substring(IMPLICIT.length() + 1) : name;
  }

  public String qualifiedName() {
    return packageName.isEmpty() ? nestedName : packageName + '.' + nestedName;
  }

  public String simpleName() {
    return nestedName.substring(nestedName.lastIndexOf('.') + 1);
  }

  /** Whether it is declared inside a body, so that its members are part of that body. */
  public boolean isLocal() {
    return nestedName.indexOf('#') >= 0;
  }

  /** The top-level class around it, whose code alone can use its private members. */
  public ClassId nestHost() {
    int dot = nestedName.indexOf('.');
    return dot < 0 ? this : new ClassId(file, packageName, nestedName.substring(0, dot));
  }
}
