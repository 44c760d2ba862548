package dev.zonelens.ir.pass.heap;

import dev.zonelens.contract.Effects;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.ir.tree.Type;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Something that may change what places hold, or what their paths mean. */
public sealed interface Effect {
  /**
   * Whether it may change the last step of a place.
   *
   * @param owners has the {@linkplain Heap#own marks} of the locals that own their objects
   */
  boolean touches(Place place, BitSet owners);

  default boolean changes(Place place, BitSet owners) {
    return touches(place, owners)
        || (place.parent != null && changes(place.parent, owners))
        || (place.step instanceof Place.Element element
            && element.index() != null
            && touches(element.index(), owners));
  }

  /** A place that has no alias is assigned: a local, a temporary, or a field of a new instance. */
  record Rebind(Place root) implements Effect {
    @Override
    public boolean touches(Place place, BitSet owners) {
      return place == root;
    }
  }

  /** The elements or the size of an object that has one name alone are changed. */
  record Mutate(Place owner) implements Effect {
    @Override
    public boolean touches(Place place, BitSet owners) {
      return place.parent == owner && isContent(place);
    }
  }

  /** A field of this name is assigned, in any object of any class. */
  record NameWrite(String name) implements Effect {
    @Override
    public boolean touches(Place place, BitSet owners) {
      return place.step instanceof Place.Member member && member.field().name().equals(name);
    }
  }

  /** Something happens that a caller can see too. */
  record Writes(Effects effects) implements Effect {
    @Override
    public boolean touches(Place place, BitSet owners) {
      if (place.step instanceof Place.Member member) {
        if (isUnexposed(place.parent, owners)) {
          return effects.assignsOwn(member.field().id());
        }
        return effects.assigns(member.field().id())
            || (effects.isUnknown() && !place.facts.has(FieldFacts.Trait.STABLE));
      }
      Place container = place.parent;
      if (container == null || !isContent(place) || owners.get(container.ownerMark())) {
        return false;
      } else if (container.step instanceof Place.Member member
          && container.facts.has(FieldFacts.Trait.OWNED)) {
        return effects.contents().contains(member.field().id())
            || (effects.isUnknown() && !isUnexposed(container.parent, owners));
      } else if (effects.isUnknown()) {
        return true;
      }
      return container.type.isSized()
          ? effects.sizes().contains(container.type.family())
          : effects.stores(place.type);
    }
  }

  /**
   * Any time passes, in which even a constructor that is running now may finish.
   *
   * @param constructs whether the member itself may go on to assign final fields
   */
  record Later(boolean constructs) implements Effect {
    @Override
    public boolean touches(Place place, BitSet owners) {
      return place.step instanceof Place.Member
          ? !place.facts.has(FieldFacts.Trait.STABLE)
              || (constructs && place.parent != null && place.parent.step instanceof Place.Self)
              || place.type instanceof Type.Primitive
          : isContent(place);
    }
  }

  /** Whether a place is an instance under construction that no other code knows yet. */
  private static boolean isUnexposed(@Nullable Place place, BitSet owners) {
    return place != null && place.step instanceof Place.Self && owners.get(place.ownerMark());
  }

  private static boolean isContent(Place place) {
    return place.step instanceof Place.Element
        || (place.step instanceof Place.Aspect && place.step != Place.Aspect.IS_NULL);
  }
}
