package dev.zonelens.java.lower;

import dev.zonelens.java.symbols.JavaType;

/** Something that may change what places hold, or what their paths mean. */
sealed interface Effect {
  /** Whether it may change the last step of a place. */
  boolean touches(Place place);

  default boolean changes(Place place) {
    return touches(place)
        || (place.parent != null && changes(place.parent))
        || (place.step instanceof Place.Element element
            && element.index() != null
            && touches(element.index()));
  }

  /** A local is assigned. */
  record LocalWrite(Place local) implements Effect {
    @Override
    public boolean touches(Place place) {
      return place == local;
    }
  }

  /** A local's array is stored into, or gets another name through which it might be. */
  record Escape(Place local) implements Effect {
    @Override
    public boolean touches(Place place) {
      return place.parent == local && isElementBound(place);
    }
  }

  /** A field of this name is assigned, in any object. */
  record FieldWrite(String name) implements Effect {
    @Override
    public boolean touches(Place place) {
      return place.step instanceof Place.Field field && field.symbol().name().equals(name);
    }
  }

  /** An element of this type is assigned, in any array. */
  record ElementWrite(JavaType type) implements Effect {
    @Override
    public boolean touches(Place place) {
      return (place.step instanceof Place.Element || isSharedElementBound(place))
          && (type == JavaType.UNKNOWN
              || type == place.type
              || !(type instanceof JavaType.Primitive || place.type instanceof JavaType.Primitive));
    }
  }

  /** The effects that name nothing. */
  enum General implements Effect {
    /** Some {@code StringBuilder} is changed. */
    BUILDER,
    /** Unknown code runs, or another thread's writes become visible. */
    CALL,
    /** Any time passes, in which even a constructor that is running now may finish. */
    LATER;

    @Override
    public boolean touches(Place place) {
      if (place.step == Place.Aspect.BUILDER_LENGTH) {
        return true;
      } else if (this == BUILDER) {
        return false;
      } else if (place.step instanceof Place.Field field) {
        return !field.isStable() || (this == LATER && place.type instanceof JavaType.Primitive);
      }
      return place.step instanceof Place.Element || isSharedElementBound(place);
    }
  }

  private static boolean isElementBound(Place place) {
    return place.step == Place.Aspect.LOWEST || place.step == Place.Aspect.HIGHEST;
  }

  /** The bounds of a local's elements are dropped when it escapes, so nothing else reaches them. */
  private static boolean isSharedElementBound(Place place) {
    return isElementBound(place) && place.parent != null && !place.parent.isLocal();
  }
}
