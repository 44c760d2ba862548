package dev.zonelens.example.trace;

import dev.zonelens.example.run.Frame;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.text.Span;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The origins of what the variables of a run hold. Objects go by identity, so none of their code
 * runs.
 */
final class Shadows {
  /** The origins in one frame. */
  static final class Scope {
    final IdentityHashMap<Expr, Origin> evaluated = new IdentityHashMap<>();
    final Map<Integer, Origin> locals = new HashMap<>();

    /** What the last call or switch expression handed back. */
    @Nullable Origin handedBack;
  }

  private final Map<Spot, Test> tests = new LinkedHashMap<>();
  private final IdentityHashMap<Frame, Scope> scopes = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Map<Object, Origin>> heap = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Origin> contents = new IdentityHashMap<>();

  private record Spot(MemberId member, Span span) {}

  /** The origin of an expression's last value in a frame. */
  Origin origin(Frame frame, Expr evaluated) {
    Origin origin = of(frame).evaluated.get(evaluated);
    return origin == null
        ? Origin.of(Origin.Kind.FIXED, frame, evaluated, Special.OPAQUE, List.of())
        : origin;
  }

  /** Keeps a test, in place of the last one at its spot. */
  Test note(Test test) {
    Spot spot = new Spot(test.frame().routine().id(), test.expression().span());
    tests.remove(spot);
    tests.put(spot, test);
    return test;
  }

  List<Test> tests() {
    return List.copyOf(tests.values());
  }

  Scope of(Frame frame) {
    return scopes.computeIfAbsent(frame, key -> new Scope());
  }

  /** A local's origin. That of a lambda's captured one is in a frame of the same member. */
  @Nullable Origin local(Frame frame, Local local) {
    for (Frame at = frame; at != null; at = at.caller()) {
      Origin found =
          at.routine().id().equals(frame.routine().id()) ? of(at).locals.get(local.id()) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * The origin of a field or an element, unless the JDK has put another value there.
   *
   * @param key a field's name or an index
   */
  @Nullable Origin load(Object owner, Object key, @Nullable Object value) {
    Origin stored = heap.getOrDefault(owner, Map.of()).get(key);
    return stored == null || value == null || isSame(stored.value(), value) ? stored : null;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Object stored, Object value) {
    return stored == value || (Primitives.of(stored) != null && stored.equals(value));
  }

  void store(Object owner, Object key, Origin origin) {
    heap.computeIfAbsent(owner, unused -> new HashMap<>()).put(key, origin);
  }

  /** What the JDK last put into an array or a collection. */
  @Nullable Origin contents(Object container) {
    return contents.get(container);
  }

  void fill(Object container, Origin origin) {
    contents.put(container, origin);
  }
}
