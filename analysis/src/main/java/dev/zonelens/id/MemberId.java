package dev.zonelens.id;

/**
 * A method, a constructor, an initialiser block, a field declaration or an enum constant.
 *
 * @param name for a field declaration, that of its first variable
 * @param signature tells it from the class's other members of that name, as the parameter types do
 */
public record MemberId(ClassId owner, String name, String signature) {
  /** The name of every constructor. */
  public static final String CONSTRUCTOR = "<init>";

  /** The name of every static initialiser block. */
  public static final String STATIC_BLOCK = "<static>";

  public boolean isConstructor() {
    return name.equals(CONSTRUCTOR);
  }
}
