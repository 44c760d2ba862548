package dev.zonelens.contract.library;

import dev.zonelens.contract.Clause;
import dev.zonelens.contract.Contract;
import dev.zonelens.contract.Term;
import dev.zonelens.ir.Operator;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.CheckKind;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a library's method needs and does.
 *
 * @param parameters the kinds of value that it takes, as {@link #accepts} tells them apart
 * @param operator the operation that the method is, if it is one
 * @param kind the kind of check that a call is, if it has {@code requires}
 * @param contract its effects are not used: the traits give them
 */
public record Model(
    String owner,
    String name,
    List<String> parameters,
    Set<Trait> traits,
    @Nullable Operator operator,
    @Nullable CheckKind kind,
    List<Clause> requires,
    Contract contract) {
  /** Where a search starts: the second argument, or the receiver's length if that is less. */
  public static final Term SEARCH_START = Term.argument(-1);

  /** How many elements the arguments give a method of variable arity. */
  public static final Term COUNT = Term.argument(-2);

  /** What a model says besides its clauses. */
  public enum Trait {
    /** The result really takes every value of its range. */
    DATA,
    /** The result is the size of a collection. */
    COUNT,
    /** The result is a double, and the clauses speak of its cast to {@code int}. */
    TRUNCATED,
    /** It changes nothing, and runs no code but that of the collections and texts that it reads. */
    READS,
    /** Like {@link #READS}, but it changes the size of its receiver. */
    RESIZES,
    /** Like {@link #READS}, but it stores into its last array. */
    FILLS,
    /** It also runs {@code equals} or {@code toString} of its arguments. */
    ASKS,
    /** It also runs any code, such as a comparator; but it keeps no hold of its receiver. */
    CALLS,
    /** The result shares the contents of the receiver or of an argument. */
    VIEW,
    /** It returns its receiver. */
    SELF,
    /** The result is new, and is an array or a plain collection or builder. */
    FRESH,
    /** Its operator throws rather than overflow. */
    EXACT,
    /** It throws for some arguments that are not null, and that {@code requires} lets through. */
    REFUSES,
    /** It takes a null first argument for the text "null". */
    SPELLS_NULL,
    /** An override need not refuse what {@code requires} rules out. */
    LENIENT
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether its traits say all that it may change. */
  public boolean isBounded() {
    return has(Trait.READS) || has(Trait.RESIZES) || has(Trait.FILLS);
  }

  /** Whether it may throw, though its check passes and no operand is null. */
  public boolean mayRefuse() {
    return !isBounded()
        || has(Trait.VIEW)
        || has(Trait.FILLS)
        || has(Trait.CALLS)
        || has(Trait.REFUSES);
  }

  /** Whether the receiver is reached by no new way after the call, other than as its result. */
  public boolean keepsReceiverPrivate() {
    return isBounded() && !has(Trait.VIEW);
  }

  /** Whether the same is true of an argument. */
  public boolean keepsPrivate(int position) {
    boolean mayBeReturned = position == filled() && contract.terms().contains(Term.RESULT);
    return keepsReceiverPrivate()
        && !mayBeReturned
        && position < parameters.size()
        && !Set.of("any", "object", "...").contains(parameters.get(position));
  }

  /** The position of the array that it stores into, or -1. */
  public int filled() {
    return has(Trait.FILLS)
        ? Math.max(parameters.lastIndexOf("array"), parameters.lastIndexOf("storage"))
        : -1;
  }

  /** Whether a call with arguments of these types means this method. */
  boolean accepts(List<Type> arguments) {
    boolean takesRest = parameters.contains("...");
    int fixed = parameters.size() - (takesRest ? 1 : 0);
    boolean accepts = takesRest ? arguments.size() >= fixed : arguments.size() == fixed;
    for (int i = 0; accepts && i < fixed; i++) {
      Type type = arguments.get(i);
      accepts =
          switch (parameters.get(i)) {
            case "int" -> type.isIntegral() && type.unboxed() != Type.Primitive.LONG;
            // Where another overload takes an object, a box goes there.
            case "index" ->
                type instanceof Type.Primitive && type.isIntegral() && type != Type.Primitive.LONG;
            case "char" -> type == Type.Primitive.CHAR;
            case "long" -> type.isIntegral();
            case "boolean" -> type.isBoolean();
            case "String" -> type.isString();
            case "text" -> type.isString() || type.family() == Type.Family.TEXT;
            case "array" -> type instanceof Type.Array;
            case "storage" ->
                type instanceof Type.Array
                    || type == Type.Special.UNKNOWN
                    || type.family() == Type.Family.OBJECT;
            case "number" -> type.unboxed() != null;
            case "bytes" -> type.element() == Type.Primitive.BYTE;
            case "chars" -> type.element() == Type.Primitive.CHAR;
            case "Collection" -> type.family() == Type.Family.COLLECTION;
            case "object" -> type != Type.Special.UNKNOWN && !(type instanceof Type.Primitive);
            default -> true;
          };
    }
    return accepts;
  }
}
