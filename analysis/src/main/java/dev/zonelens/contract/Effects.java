package dev.zonelens.contract;

import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.ir.tree.Type;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * What code may change that was there before it ran.
 *
 * @param isUnknown whether it may run unknown code, or see the writes of another thread
 * @param ownFields the fields that it assigns in its receiver, and {@code fields} in any object
 * @param contents the {@linkplain FieldFacts.Trait#OWNED owned} fields whose elements or size
 *     change
 * @param elements the types of the other elements that it stores; that of null stands for every
 *     reference
 * @param sizes the families of the other objects that it resizes
 */
public record Effects(
    boolean isUnknown,
    Set<FieldId> ownFields,
    Set<FieldId> fields,
    Set<FieldId> contents,
    Set<Type> elements,
    Set<Type.Family> sizes) {
  public static final Effects NONE =
      new Effects(false, Set.of(), Set.of(), Set.of(), Set.of(), Set.of());
  public static final Effects UNKNOWN =
      new Effects(true, Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

  /** Of a write to what may stand behind a collection or a text of the project's own. */
  public static final Effects ON_BACKED_SIZES = onSizes(Type.Family.COLLECTION, Type.Family.TEXT);

  /** Beyond this many fields, code counts as unknown, so that effects stay small. */
  private static final int MAX_FIELDS = 64;

  public static Effects onField(FieldId field, boolean isOwn) {
    Set<FieldId> one = Set.of(anywhere(field));
    return new Effects(
        false, isOwn ? one : Set.of(), isOwn ? Set.of() : one, Set.of(), Set.of(), Set.of());
  }

  public static Effects onContentsOf(FieldId field) {
    return new Effects(false, Set.of(), Set.of(), Set.of(field), Set.of(), Set.of());
  }

  /** A store into an array of a type. Elements of unknown type in a known array are references. */
  public static Effects onElementsOf(Type array) {
    Type element = array.element();
    boolean isReference = array instanceof Type.Array && !(element instanceof Type.Primitive);
    return new Effects(
        false,
        Set.of(),
        Set.of(),
        Set.of(),
        Set.of(isReference ? Type.Special.NULL : element),
        Set.of());
  }

  public static Effects onSizes(Type.Family... families) {
    return new Effects(false, Set.of(), Set.of(), Set.of(), Set.of(), Set.of(families));
  }

  public Effects and(Effects other) {
    return all(List.of(this, other));
  }

  public static Effects all(List<Effects> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? NONE : parts.get(0);
    }
    Set<FieldId> assigned = union(parts, Effects::fields);
    boolean isMany = assigned.size() > MAX_FIELDS;
    return new Effects(
        isMany || parts.stream().anyMatch(Effects::isUnknown),
        union(parts, Effects::ownFields),
        isMany ? Set.of() : assigned,
        union(parts, Effects::contents),
        union(parts, Effects::elements),
        union(parts, Effects::sizes));
  }

  /** These effects, of a call whose receiver is not the caller's own. */
  public Effects onOtherObject() {
    return ownFields.isEmpty()
        ? this
        : new Effects(
            isUnknown,
            Set.of(),
            union(List.of(fields, ownFields), each -> each),
            contents,
            elements,
            sizes);
  }

  /** These effects, of a constructor whose receiver is new. */
  public Effects onNewObject() {
    return new Effects(isUnknown, Set.of(), fields, contents, elements, sizes);
  }

  public boolean assigns(FieldId field) {
    return assignsOwn(field) || (!fields.isEmpty() && fields.contains(anywhere(field)));
  }

  public boolean assignsOwn(FieldId field) {
    return !ownFields.isEmpty() && ownFields.contains(anywhere(field));
  }

  /** One class may be known both from its source and compiled, so the file does not count. */
  private static FieldId anywhere(FieldId field) {
    return new FieldId(
        new ClassId(null, field.owner().packageName(), field.owner().nestedName()), field.name());
  }

  /** Whether it may store into an array of shared elements of a type. */
  public boolean stores(Type element) {
    return elements.contains(Type.Special.UNKNOWN)
        || elements.contains(element instanceof Type.Primitive ? element : Type.Special.NULL);
  }

  private static <P, T> Set<T> union(List<P> parts, Function<P, Set<T>> members) {
    Set<T> first = Set.of();
    Set<T> all = null;
    for (P part : parts) {
      Set<T> more = members.apply(part);
      if (all != null) {
        all.addAll(more);
      } else if (first.isEmpty()) {
        first = more;
      } else if (!first.containsAll(more)) {
        all = new HashSet<>(first);
        all.addAll(more);
      }
    }
    return all == null ? first : Collections.unmodifiableSet(all);
  }
}
