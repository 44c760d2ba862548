package dev.zonelens.example.run;

import dev.zonelens.example.value.Unknown;
import dev.zonelens.id.ClassId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The instances around a frame's code. */
final class Enclosing {
  private Enclosing() {}

  /** The class whose declaration has this one's. */
  static @Nullable ClassId around(ClassId type) {
    int dot = type.nestedName().lastIndexOf('.');
    return dot < 0
        ? null
        : new ClassId(type.file(), type.packageName(), type.nestedName().substring(0, dot));
  }

  /** {@code Owner.this}. */
  static Object instanceOf(Frame frame, ClassId owner) {
    Object self = frame.self();
    // The classes around a body are all in its file.
    for (ClassId at = frame.body().owner();
        at == null || !owner.nestedName().equals(at.nestedName());
        at = around(at)) {
      self = at != null && self instanceof Instance inner ? inner.outer(at) : null;
      if (at == null || self == null) {
        throw new Unknown("an enclosing instance");
      }
    }
    return self;
  }

  /** The frame's {@code this} and the instances around it, innermost first. */
  static List<Instance> all(Frame frame) {
    List<Instance> instances = new ArrayList<>();
    Object self = frame.self();
    for (ClassId at = frame.body().owner();
        at != null && self instanceof Instance instance;
        at = around(at)) {
      instances.add(instance);
      self = instance.outer(at);
    }
    return instances;
  }
}
