package dev.zonelens.ir.tree;

import java.util.List;

/**
 * What a caller must know to write a call of a method or a constructor.
 *
 * @param isBodiless whether it is abstract or native
 * @param thrown the types of exception that it declares
 */
public record Header(
    boolean isPublic, boolean isBodiless, List<Generic> parameters, List<Type> thrown) {
  /**
   * A type with its arguments. A wildcard stands as its bound.
   *
   * @param arguments for an array, its element type
   * @param isFree whether it is a type variable or a wildcard that a string would satisfy
   */
  public record Generic(Type type, List<Generic> arguments, boolean isFree) {
    public static final Generic FREE = new Generic(Type.Special.UNKNOWN, List.of(), true);

    /** One of its arguments; those of a raw type are free. */
    public Generic argument(int index) {
      return index < arguments.size() ? arguments.get(index) : FREE;
    }
  }
}
