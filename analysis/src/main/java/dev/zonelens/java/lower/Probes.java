package dev.zonelens.java.lower;

import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.ir.Condition;
import dev.zonelens.ir.Instruction;
import dev.zonelens.ir.IntType;
import dev.zonelens.ir.Operand;
import dev.zonelens.ir.Probe;
import dev.zonelens.ir.Variable;
import dev.zonelens.java.symbols.FieldSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.VariableSymbol;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Marks the places whose states are wanted, with the terms that can be named there. */
final class Probes {
  /** Each probe costs the square of its places. Past this total, probes name no terms. */
  private static final long MAX_PAIRS = 20_000_000;

  /**
   * What to observe.
   *
   * @param places chooses among statements and values
   * @param assignmentsTo a field, to observe the length of each value that it is given
   */
  record Request(
      @Nullable BiPredicate<Observation.Kind, Span> places, @Nullable FieldSymbol assignmentsTo) {}

  private final Lowering cx;
  private final @Nullable BiPredicate<Observation.Kind, Span> wanted;
  private final @Nullable FieldSymbol watched;
  private long pairs;

  Probes(Lowering cx, Request request) {
    this.cx = cx;
    this.wanted = request.places;
    this.watched = request.assignmentsTo;
  }

  /** Notes a store. It goes by spelling, since a name that is in doubt may be the field. */
  void assigned(String name, Value value) {
    if (watched != null && watched.name().equals(name) && value.type() != JavaType.NULL) {
      Probe probe = new Probe(Observation.Kind.VALUE, value.span(), name, "int");
      cx.out.add(
          new Instruction.Observe(probe, Map.of(), cx.numbers.measure(value, IntType.LENGTH)));
    }
  }

  void statement(Statement statement) {
    if (wanted != null) {
      state(Observation.Kind.STATEMENT, cx.span(statement));
    }
  }

  void state(Observation.Kind kind, Span span) {
    if (wanted != null && wanted.test(kind, span)) {
      cx.out.add(new Instruction.Observe(new Probe(kind, span, "", ""), terms(), null));
    }
  }

  void value(Observation.Kind kind, Value value) {
    Operand measure = value.measure();
    if (wanted == null || measure == null || !wanted.test(kind, value.span())) {
      return;
    }
    IntType type = Value.measureOf(value.type());
    if (type == null || type == IntType.BOOLEAN) {
      return;
    }
    Map<Variable, List<Condition>> terms = terms();
    Place place = value.place();
    String subject;
    if (place != null && place.variable != null && terms.containsKey(place.variable)) {
      subject = place.variable.name();
    } else {
      String text = cx.text(value.span());
      boolean needsBrackets = type == IntType.LENGTH && place == null && text.contains(" ");
      subject = Value.measureText(needsBrackets ? '(' + text + ')' : text, value.type());
    }
    String keyword = type == IntType.LENGTH ? "int" : type.name().toLowerCase(Locale.ROOT);
    cx.out.add(
        new Instruction.Observe(new Probe(kind, value.span(), subject, keyword), terms, measure));
  }

  private Map<Variable, List<Condition>> terms() {
    if (pairs > MAX_PAIRS) {
      return Map.of();
    }
    List<Place> places = new ArrayList<>();
    for (VariableSymbol symbol : cx.scope.locals()) {
      if (symbol instanceof Local local) {
        places.add(local.place);
      }
    }
    Collections.reverse(places);
    places.addAll(cx.out.places.heap());
    pairs += (long) places.size() * places.size();
    Map<Variable, List<Condition>> terms = new LinkedHashMap<>();
    for (Place place : places) {
      Variable variable = place.variable;
      boolean isBoxed = place.type.unboxed() != null && !(place.type instanceof JavaType.Primitive);
      if (variable != null && variable.type() != IntType.BOOLEAN && !isBoxed && isValid(place)) {
        terms.put(variable, place.existence());
      }
    }
    return terms;
  }

  /** Whether a place's text compiles here, and means that place. */
  private boolean isValid(Place place) {
    if (place.step instanceof Place.Self self) {
      return self.owner() == cx.scope.enclosingClass();
    } else if (!cx.out.graph.isMarked(place.id)
        || (place.parent != null && !isValid(place.parent))) {
      return false;
    } else if (place.step instanceof Place.Named named) {
      Local local = named.local();
      return cx.scope.variable(local.name) == local
          && (local.level == cx.frame.level
              || (local.level >= cx.frame.visibleLevel && !cx.usage.assigned.contains(local.name)));
    } else if (place.step instanceof Place.Field field) {
      return namesField(place, field.symbol());
    } else if (place.step instanceof Place.Element element) {
      return element.index() == null || isValid(element.index());
    }
    return place.step == Place.Aspect.BUILDER_LENGTH;
  }

  private boolean namesField(Place place, FieldSymbol field) {
    if (place.parent != null) {
      return place.parent.type instanceof JavaType.Declared owner
          && owner.symbol().field(field.name()) == field;
    }
    List<String> names = List.of(place.text.split("\\.", -1));
    VariableSymbol first = cx.scope.variable(names.get(0));
    if (names.size() == 1) {
      return first == field;
    }
    return first == null
        && cx.scope.qualifiedType(names.subList(0, names.size() - 1))
            instanceof JavaType.Declared owner
        && owner.symbol().field(field.name()) == field;
  }
}
