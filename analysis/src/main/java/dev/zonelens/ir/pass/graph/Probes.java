package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Term;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Interest;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Probe;
import dev.zonelens.ir.Variable;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Marks the places whose states are wanted, with the terms that can be named there. */
final class Probes {
  /** Each probe costs the square of its places. Past this total, probes name no terms. */
  private static final long MAX_PAIRS = 20_000_000;

  private final Translation cx;
  private final @Nullable Interest wanted;

  /** The static fields whose text is that of the source, with the class in which it is written. */
  private final Map<Place, ClassId> staticNames = new HashMap<>();

  private long pairs;

  Probes(Translation cx) {
    this.cx = cx;
    this.wanted = cx.watch.interest();
  }

  /** Notes how a field is written here. */
  void name(Place field, String text) {
    if (wanted == null || field.parent != null || text.isEmpty() || !text.equals(field.text)) {
      return;
    }
    String first = text.split("\\.", -1)[0];
    boolean mayBeHidden =
        cx.routine.scopes().stream().anyMatch(scope -> scope.local().name().equals(first))
            || (cx.usage.declaresClass() && !first.equals(text));
    if (!mayBeHidden) {
      staticNames.putIfAbsent(field, cx.frame.body.owner());
    }
  }

  void state(Observation.Kind kind, Span span) {
    if (wanted != null && wanted.places().test(kind, span)) {
      // A loop's own variables are in scope at the end of its header.
      int offset = kind == Observation.Kind.STATEMENT ? span.start() : span.end() - 1;
      cx.out.add(
          new Instruction.Observe(new Probe(kind, span, "", ""), terms(offset, kind, span), null));
    }
  }

  void value(Observation.Kind kind, Value value) {
    if (wanted == null
        || value.span().length() == 0
        || value.type().family() == Type.Family.OBJECT
        || !wanted.places().test(kind, value.span())) {
      return;
    }
    Place place = value.type().isSized() ? cx.contents.size(value) : value.place();
    IntType type = value.type().isSized() ? IntType.LENGTH : value.type().measure();
    Operand measure = cx.contents.numberOf(value, Term.Aspect.MEASURE);
    if (measure == null || type == null || type == IntType.BOOLEAN) {
      return;
    }
    Map<Variable, List<Condition>> terms = terms(value.span().start(), kind, value.span());
    String subject;
    if (place != null && place.variable != null && terms.containsKey(place.variable)) {
      subject = place.variable.name();
    } else {
      subject =
          type == IntType.LENGTH
              ? cx.checks.primary(value) + value.type().sizeSuffix()
              : cx.text(value.span());
    }
    String keyword = type == IntType.LENGTH ? "int" : type.name().toLowerCase(Locale.ROOT);
    cx.out.add(
        new Instruction.Observe(new Probe(kind, value.span(), subject, keyword), terms, measure));
  }

  private Map<Variable, List<Condition>> terms(int offset, Observation.Kind kind, Span span) {
    if (wanted == null || pairs > MAX_PAIRS) {
      return Map.of();
    }
    Map<String, Place> locals = new LinkedHashMap<>();
    for (Routine.NameScope scope : cx.routine.scopes()) {
      // What a loop's test binds is not in scope at that test.
      boolean isTooEarly =
          kind == Observation.Kind.LOOP_HEAD && scope.span().start() > scope.local().span().start();
      if (scope.span().contains(offset) && !isTooEarly) {
        locals.put(scope.local().name(), cx.storage.placeOf(scope.local()));
      }
    }
    List<Place> places = new ArrayList<>(locals.values());
    places.addAll(cx.out.places.heap());
    pairs += (long) places.size() * places.size();
    Map<Variable, List<Condition>> terms = new LinkedHashMap<>();
    for (Place place : places) {
      Variable variable = place.variable;
      if (variable != null
          && variable.type() != IntType.BOOLEAN
          && !variable.name().isEmpty()
          && !(place.type instanceof Type.Box)
          && wanted.terms().test(span, variable.name())
          && isValid(place, locals)) {
        terms.put(variable, place.existence());
      }
    }
    return terms;
  }

  /** Whether a place's text compiles here, and means that place. */
  private boolean isValid(Place place, Map<String, Place> locals) {
    if (place.step instanceof Place.Self self) {
      return self.owner().equals(cx.frame.body.owner());
    } else if (place.parent != null && !isValid(place.parent, locals)) {
      return false;
    } else if (place.step instanceof Place.Aspect) {
      return place.step == Place.Aspect.SIZE;
    } else if (!cx.out.graph.isMarked(place.id)) {
      return false;
    } else if (place.step instanceof Place.Named named) {
      Local local = named.local();
      return locals.get(local.name()) == place
          && (local.level() == cx.frame.level
              || (isCapturable(local) && !cx.usage.isAssigned(local)));
    } else if (place.step instanceof Place.Element element) {
      return element.index() == null || isValid(element.index(), locals);
    }
    return place.parent != null || cx.frame.body.owner().equals(staticNames.get(place));
  }

  private boolean isCapturable(Local local) {
    return local.level() >= cx.frame.visibleLevel
        || cx.usage.lostIn(cx.frame.body.span()).contains(local);
  }
}
