package dev.zonelens.ir.tree;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.MemberId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a call means.
 *
 * @param name {@link MemberId#CONSTRUCTOR} for a constructor
 * @param owner the class in which the name is looked up, if known
 * @param method the very method that the compiler picks, if that is known and it is in source
 * @param parameters that method's; the arguments of variable arity have been put in an array
 * @param library if the call surely means a method of the JDK, the qualified names of the owner and
 *     its supertypes, nearest first; for a static call on an imported class that was not found,
 *     that class's name; otherwise empty
 * @param getter the field that it returns, if it is a record's or Lombok's unwritten accessor
 * @param initialises the class whose static initialisers may run first, if they do anything
 * @param constants how many the owner has, if it is an enum; otherwise -1
 */
public record Callee(
    String name,
    Dispatch dispatch,
    @Nullable ClassId owner,
    @Nullable MemberId method,
    List<Type> parameters,
    List<String> library,
    @Nullable Field getter,
    @Nullable ClassId initialises,
    int constants) {
  /** A callee of which little but the name is known. */
  public static Callee named(
      String name,
      Dispatch dispatch,
      @Nullable ClassId owner,
      @Nullable MemberId method,
      List<String> library) {
    return new Callee(name, dispatch, owner, method, List.of(), library, null, null, -1);
  }

  /** How the code that runs is chosen. */
  public enum Dispatch {
    STATIC,
    /** A constructor, or a method that is private, final or reached through {@code super}. */
    DIRECT,
    /**
     * A constructor runs a field's initialiser or an initialiser block; the call is not written.
     */
    INITIALISER,
    /** By the receiver's class. */
    VIRTUAL,
    /** Which method is meant is not known, but none of the candidates is the JDK's. */
    UNRESOLVED,
    /** A declaration that is out of sight may be meant, and it may be the JDK's. */
    UNSEEN
  }

  /** The member that surely runs, whatever the receiver's class is. */
  public @Nullable MemberId certain() {
    return dispatch == Dispatch.VIRTUAL ? null : method;
  }

  /** Whether it is a method of this very class of a library. */
  public boolean isOn(String qualifiedName) {
    return !library.isEmpty() && library.get(0).equals(qualifiedName);
  }
}
