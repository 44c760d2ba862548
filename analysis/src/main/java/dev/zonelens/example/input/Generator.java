package dev.zonelens.example.input;

import dev.zonelens.example.value.Primitives;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Header.Generic;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes and varies scripts. The same calls give the same scripts on every run. */
public final class Generator {
  private static final long SEED = 1;
  private static final int MAX_NESTING = 4;
  private static final int PINNED_ROUNDS = 3;
  private static final int MAX_STEPS = 5;
  private static final int MOST_DISTINCT = 4;

  private static final List<Integer> OUTSIDE = List.of(0, -1, 1000);

  private final Api api;
  private final Scalars dice;
  private int made;

  /** The arguments of the script that is getting another step, which may well want the same key. */
  private final List<Input> used = new ArrayList<>();

  public Generator(Api api, Dictionary dictionary) {
    this.api = api;
    this.dice = new Scalars(new Random(SEED), dictionary);
  }

  /** From now on, also draws numbers that no careful caller passes. */
  public void goWild() {
    dice.isWild = true;
  }

  /** A new script for one of the entries, or a variation of one that did something new. */
  public Script next(List<Callable> entries, List<Script> promising) {
    used.clear();
    // Most faults show on the smallest inputs, so those come first.
    int round = made++ / entries.size();
    dice.pinned = round < PINNED_ROUNDS ? round : -1;
    if (round < PINNED_ROUNDS) {
      return fresh(entries.get(made % entries.size()), false);
    } else if (promising.isEmpty() || dice.oneIn(3)) {
      return fresh(dice.any(entries), !promising.isEmpty());
    }
    // The latest are those that got furthest.
    Script script =
        varied(promising.get(promising.size() - 1 - dice.below(1 + dice.below(promising.size()))));
    return dice.oneIn(3) ? varied(script) : script;
  }

  /** A number that the code may read from outside. */
  public int outsideNumber() {
    return dice.oneIn(2) ? dice.any(OUTSIDE) : dice.count();
  }

  private Script fresh(Callable entry, boolean mayPrepare) {
    Input receiver = entry.needsReceiver() ? object(entry.owner(), 0) : null;
    Script script = new Script(receiver, List.of(), call(entry, 0));
    return mayPrepare && dice.oneIn(3) ? withAnotherStep(script) : script;
  }

  private Script varied(Script script) {
    Input receiver = script.receiver();
    List<Script.Step> steps = script.steps();
    int choice = dice.below(6);
    if (choice == 0 && receiver != null) {
      Input other =
          receiver instanceof Input.Call creation && !dice.oneIn(4)
              ? varied(creation, 0)
              : object(script.last().callee().owner(), 0);
      return new Script(other, steps, script.last());
    } else if (choice == 1 && !steps.isEmpty()) {
      int at = dice.below(steps.size());
      Script.Step step = steps.get(at);
      Script.Step other =
          dice.oneIn(3)
              ? new Script.Step(step.call(), 1 + dice.count())
              : new Script.Step(varied(step.call(), 0), step.times());
      return script.withSteps(
          dice.oneIn(4) ? Lists.remove(steps, at) : Lists.replace(steps, at, other));
    }
    Script longer =
        choice == 2 || choice == 3 || script.last().arguments().isEmpty()
            ? withAnotherStep(script)
            : script;
    return longer.steps().size() > steps.size()
        ? longer
        : new Script(receiver, steps, varied(script.last(), 0));
  }

  private Script withAnotherStep(Script script) {
    script.inputs().flatMap(input -> input.parts().stream()).forEach(used::add);
    List<Callable> preparers = api.preparers(script.last().callee());
    if (preparers.isEmpty() || script.steps().size() >= MAX_STEPS) {
      return script;
    }
    // Making the last call again and again is how a buffer fills up, or a cursor runs out.
    boolean repeats = dice.oneIn(4) && !script.last().callee().isConstructor();
    Input.Call call = repeats ? script.last() : call(dice.any(preparers), 0);
    Script.Step step =
        new Script.Step(
            call, dice.oneIn(repeats ? 2 : 4) ? Math.max(dice.count(), dice.count()) + 1 : 1);
    int end = script.steps().size();
    return script.withSteps(
        Lists.insert(script.steps(), dice.oneIn(2) ? end : dice.below(end + 1), step));
  }

  private Input.Call call(Callable callee, int depth) {
    List<Input> arguments = new ArrayList<>();
    for (Generic parameter : callee.parameters()) {
      // Arguments that agree get past the tests that compare them.
      int twin = callee.parameters().indexOf(parameter);
      arguments.add(
          twin < arguments.size() && dice.oneIn(3) ? arguments.get(twin) : value(parameter, depth));
    }
    return new Input.Call(callee, arguments);
  }

  private Input value(Generic declared, int depth) {
    Generic generic = Shapes.narrowed(declared);
    Type type = generic.type();
    Type.Primitive primitive = type.unboxed();
    if (primitive != null) {
      return new Input.Literal(dice.primitive(primitive));
    } else if (type.isString()) {
      List<Input> keys =
          used.stream()
              .filter(
                  each ->
                      each instanceof Input.Literal literal && literal.value() instanceof String)
              .toList();
      return keys.isEmpty() || dice.oneIn(4) ? new Input.Literal(dice.text()) : dice.any(keys);
    } else if (type instanceof Type.Array || type.equals(Shapes.FIXED_LIST)) {
      return sequence(type instanceof Type.Array, generic.argument(0), depth);
    }
    return type instanceof Type.Named named && depth <= MAX_NESTING
        ? instance(named, generic, depth)
        : Input.Literal.NULL;
  }

  private Input instance(Type.Named named, Generic generic, int depth) {
    List<Callable> makers = Shapes.makers(named.id(), generic);
    if (!makers.isEmpty()) {
      return call(dice.pinned < 0 ? dice.any(makers) : makers.get(makers.size() - 1), depth + 1);
    }
    // A generic class of the project is filled with strings, which must be what the code expects.
    boolean holdsText =
        generic.arguments().stream().allMatch(each -> Shapes.narrowed(each).type().isString());
    return holdsText ? object(named.id(), depth + 1) : Input.Literal.NULL;
  }

  private Input object(ClassId type, int depth) {
    List<Field> constants = api.constants(type);
    if (!constants.isEmpty()) {
      return new Input.Named(dice.any(constants));
    }
    List<Callable> makers = api.makers(type);
    return makers.isEmpty()
        ? Input.Literal.NULL
        : call(dice.oneIn(2) ? dice.early(makers) : dice.any(makers), depth + 1);
  }

  private Input sequence(boolean isArray, Generic element, int depth) {
    if (isArray && !api.canName(JavaText.elementType(element))) {
      return Input.Literal.NULL;
    }
    boolean isPlain = element.type().isPlain() || element.isFree();
    int count =
        depth > MAX_NESTING
            ? 0
            : (isPlain && depth < 2) || dice.pinned >= 0 ? dice.count() : dice.below(MOST_DISTINCT);
    List<Input> elements = new ArrayList<>();
    boolean isUniform = element.type() instanceof Type.Array && !dice.oneIn(3);
    for (int i = 0; i < count; i++) {
      if (i >= MOST_DISTINCT && element.type() instanceof Type.Primitive) {
        elements.add(new Input.Literal(Primitives.initial(element.type())));
      } else {
        elements.add(
            i > 0 && (isUniform || i >= MOST_DISTINCT)
                ? elements.get(0)
                : value(element, depth + 2));
      }
    }
    return new Input.Sequence(isArray, element, elements);
  }

  private Input.Call varied(Input.Call call, int depth) {
    if (call.arguments().isEmpty()) {
      return call;
    }
    int at = dice.below(call.arguments().size());
    return call.with(
        at, varied(call.arguments().get(at), call.callee().parameters().get(at), depth));
  }

  private Input varied(Input input, Generic type, int depth) {
    if (input instanceof Input.Literal literal && literal.value() instanceof String text) {
      return new Input.Literal(dice.varied(text));
    } else if (input.parts().isEmpty() || dice.oneIn(4)) {
      return value(type, depth);
    } else if (input instanceof Input.Call call) {
      return varied(call, depth + 1);
    }
    Input.Sequence sequence = (Input.Sequence) input;
    List<Input> elements = sequence.elements();
    int at = dice.oneIn(3) ? elements.size() - 1 : dice.below(elements.size());
    return sequence.with(
        switch (dice.below(4)) {
          case 0 -> Lists.remove(elements, at);
          case 1 -> Lists.insert(elements, at + 1, value(sequence.element(), depth + 2));
          default ->
              Lists.replace(elements, at, varied(elements.get(at), sequence.element(), depth + 2));
        });
  }
}
