package dev.zonelens.java.symbols;

/** Who may use a member. */
public enum Access {
  PRIVATE,
  PACKAGE,
  PROTECTED,
  PUBLIC;

  /** Whether a subclass inherits a member with this access from the class that declares it. */
  boolean isInherited(ClassSymbol owner, ClassSymbol heir) {
    return this == PACKAGE ? owner.packageName().equals(heir.packageName()) : this != PRIVATE;
  }
}
