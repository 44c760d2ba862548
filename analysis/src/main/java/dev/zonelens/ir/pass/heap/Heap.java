package dev.zonelens.ir.pass.heap;

import dev.zonelens.contract.Effects;
import dev.zonelens.id.FieldId;
import dev.zonelens.ir.GraphBuilder;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the effects of a member in order, and turns each into the variables that it invalidates.
 * That is settled at the end, since a loop may read a place that is first mentioned further down.
 */
public final class Heap {
  /** Past this many effects, a value counts as changed without asking. */
  private static final int MAX_SCAN = 64;

  private static final BitSet NO_OWNERS = new BitSet(0);

  /** An effect, with the locals that own their objects at that moment. */
  private record Event(Effect effect, BitSet owners) {
    boolean changes(Place place) {
      return effect.changes(place, owners);
    }
  }

  private record Pending(
      GraphBuilder.Slot slot, Event event, List<Place> spared, Set<FieldId> suspects, Span span) {}

  private final GraphBuilder graph;
  private final Places places;
  private final List<Pending> pending = new ArrayList<>();

  /** The events on the way to here: not those on the way to a handler. */
  private final List<Event> history = new ArrayList<>();

  /** Those on the way to a handler that has not begun yet. */
  private final List<Event> aside = new ArrayList<>();

  private final BitSet everOwners = new BitSet();

  public Heap(GraphBuilder graph, Places places) {
    this.graph = graph;
    this.places = places;
  }

  /** Says that a local or a temporary is the only name of a new array, collection or builder. */
  public void own(Place root) {
    graph.mark(root.ownerMark());
    everOwners.set(root.ownerMark());
  }

  /** Says that it may no longer be, and whether that is news. */
  public boolean disown(Place root) {
    boolean wasOwner = owns(root);
    graph.unmark(root.ownerMark());
    return wasOwner;
  }

  public boolean owns(@Nullable Place root) {
    return root != null && graph.isMarked(root.ownerMark());
  }

  /** A change to the elements or the size of what a place holds, unless a field owns it. */
  public Effect mutationOf(@Nullable Place container, Type type) {
    if (container != null && owns(container)) {
      return new Effect.Mutate(container);

    } else if (type.family() == Type.Family.CONCURRENT) {
      return new Effect.Writes(Effects.UNKNOWN);
    }
    return new Effect.Writes(
        type.isSized() ? Effects.onSizes(type.family()) : Effects.onElementsOf(type));
  }

  /**
   * Adds an effect at this point of the graph.
   *
   * @param spared places that have just been given their new values
   * @param suspects the fields that a called method is seen to assign
   * @param isAside whether it lies on a way that leads only to a handler
   */
  public void add(
      Effect effect, List<Place> spared, Set<FieldId> suspects, boolean isAside, Span span) {
    Event event = eventOf(effect);
    pending.add(new Pending(graph.reserve(), event, spared, suspects, span));
    (isAside ? aside : history).add(event);
  }

  /** Says that a handler begins, so that the effects on the ways to it may have happened. */
  public void enterHandler() {
    history.addAll(aside);
    aside.clear();
  }

  private Event eventOf(Effect effect) {
    return new Event(
        effect,
        effect instanceof Effect.Writes && !everOwners.isEmpty()
            ? graph.marksAmong(everOwners)
            : NO_OWNERS);
  }

  /** Whether an effect, were it to happen now, might change what a place's name means or holds. */
  public boolean wouldChange(Effect effect, Place place) {
    return eventOf(effect).changes(place);
  }

  /** A moment to compare later effects with. */
  public int now() {
    return history.size();
  }

  /** Whether an operand still has the value that it had at a moment. */
  public boolean isUnchanged(Operand operand, int moment) {
    return !operand.form().mentionsAny(id -> !isUnchanged(places.of(id), moment));
  }

  public boolean isUnchanged(@Nullable Place place, int moment) {
    return place == null
        || (now() - moment <= MAX_SCAN
            && history.subList(moment, now()).stream().noneMatch(event -> event.changes(place)));
  }

  /** Writes the invalidations. Call it once every place is known. */
  public void finish() {
    Map<Event, BitSet> byEvent = new HashMap<>();
    for (Pending effect : pending) {
      BitSet changed = byEvent.computeIfAbsent(effect.event, this::changedBy);
      if (!effect.spared.isEmpty()) {
        changed = (BitSet) changed.clone();
        for (Place place : effect.spared) {
          changed.clear(Objects.requireNonNull(place.variable).id());
        }
      }
      if (!changed.isEmpty()) {
        effect.slot.fill(
            new Instruction.Invalidate(
                changed, suspectsAmong(changed, effect.suspects), effect.span));
      }
    }
  }

  private BitSet changedBy(Event event) {
    BitSet found = new BitSet();
    for (Place place :
        event.effect instanceof Effect.Rebind write && write.root().parent == null
            ? write.root().dependents
            : places.heap()) {
      if (place.variable != null && event.changes(place)) {
        found.set(place.variable.id());
      }
    }
    return found;
  }

  private BitSet suspectsAmong(BitSet changed, Set<FieldId> suspects) {
    BitSet found = new BitSet(0);
    for (int id = suspects.isEmpty() ? -1 : changed.nextSetBit(0);
        id >= 0;
        id = changed.nextSetBit(id + 1)) {
      if (Objects.requireNonNull(places.of(id)).step instanceof Place.Member member
          && suspects.stream().anyMatch(field -> field.name().equals(member.field().name()))) {
        found.set(id);
      }
    }
    return found;
  }
}
