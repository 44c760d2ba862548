package dev.zonelens.contract;

import dev.zonelens.id.ClassId;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is always true of one field.
 *
 * @param shape that of a final array or string, whenever it is not null
 * @param exactClass the class of every object that it holds, if there is just one
 */
public record FieldFacts(Set<Trait> traits, @Nullable Shape shape, @Nullable ClassId exactClass) {
  public static final FieldFacts NONE = new FieldFacts(Set.of(), null, null);

  /** What is known besides. */
  public enum Trait {
    /** No call can change it. */
    STABLE,
    /**
     * Its array or collection is new when it is stored, and is reached through this field alone.
     */
    OWNED,
    /** What it holds was created as an array, or as a plain collection or builder of the JDK's. */
    PLAIN,
    /** It is not null once a constructor has finished. */
    NOT_NULL,
    /** It may hold a collection that is made to be shared between threads. */
    CONCURRENT,
    /** Assigning it may change the size of a collection or text of the project's own. */
    BACKS_SIZE
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
