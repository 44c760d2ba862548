package dev.zonelens.example.input;

import dev.zonelens.example.value.Primitives;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a script as small and plain as it can be while it still does something. */
public final class Shrinker {
  private static final int MAX_TRIES = 150;
  private static final int FEW = 8;

  private Shrinker() {}

  public static Script shrink(Script start, Predicate<Script> stillDoes) {
    Script best = start;
    Set<Script> tried = new HashSet<>();
    Iterator<Script> candidates = simpler(best).iterator();
    while (candidates.hasNext() && tried.size() < MAX_TRIES) {
      Script candidate = candidates.next();
      if (tried.add(candidate) && stillDoes.test(candidate)) {
        best = candidate;
        candidates = simpler(best).iterator();
      }
    }
    return best;
  }

  private static List<Script> simpler(Script script) {
    List<Script> found = new ArrayList<>();
    List<Script.Step> steps = script.steps();
    Input receiver = script.receiver();
    // The failure may come before the last call.
    if (receiver instanceof Input.Call creation) {
      found.add(new Script(null, List.of(), creation));
    }
    for (int i = 0; i < steps.size(); i++) {
      Script.Step step = steps.get(i);
      List<Script.Step> before =
          step.times() == 1
              ? steps.subList(0, i)
              : Lists.insert(
                  steps.subList(0, i), i, new Script.Step(step.call(), step.times() - 1));
      if (step.call().callee().needsReceiver() == (receiver != null)) {
        found.add(new Script(receiver, before, step.call()));
      }
    }
    if (steps.size() > 1) {
      found.add(script.withSteps(List.of()));
    }
    for (int i = 0; i < steps.size(); i++) {
      found.add(script.withSteps(Lists.remove(steps, i)));
      if (i > 0 && steps.get(i - 1).call().callee().equals(steps.get(i).call().callee())) {
        Script.Step both =
            new Script.Step(steps.get(i).call(), steps.get(i - 1).times() + steps.get(i).times());
        found.add(script.withSteps(Lists.remove(Lists.replace(steps, i, both), i - 1)));
      }
    }
    if (receiver != null) {
      simpler(receiver).forEach(other -> found.add(new Script(other, steps, script.last())));
    }
    simplerArguments(script.last()).forEach(last -> found.add(new Script(receiver, steps, last)));
    for (int i = 0; i < steps.size(); i++) {
      Script.Step step = steps.get(i);
      for (long times : smaller(step.times())) {
        found.add(
            script.withSteps(
                Lists.replace(steps, i, new Script.Step(step.call(), (int) Math.max(times, 1)))));
      }
      for (Input.Call call : simplerArguments(step.call())) {
        found.add(script.withSteps(Lists.replace(steps, i, new Script.Step(call, step.times()))));
      }
    }
    found.removeIf(script::equals);
    return found;
  }

  private static List<Input.Call> simplerArguments(Input.Call call) {
    List<Input.Call> found = new ArrayList<>();
    // Arguments whose lengths must agree can only shrink together.
    if (call.arguments().stream().filter(Shrinker::hasElements).count() > 1) {
      found.add(
          new Input.Call(
              call.callee(), call.arguments().stream().map(Shrinker::shortened).toList()));
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      for (Input argument : simpler(call.arguments().get(i))) {
        found.add(call.with(i, argument));
      }
    }
    return found;
  }

  private static List<? extends Input> simpler(Input input) {
    if (input instanceof Input.Literal literal) {
      return simplerValues(literal.value()).stream().map(Input.Literal::new).toList();
    } else if (input instanceof Input.Sequence sequence) {
      return simplerElements(sequence.elements()).stream().map(sequence::with).toList();
    }
    return input instanceof Input.Call call ? simplerArguments(call) : List.of();
  }

  private static List<List<Input>> simplerElements(List<Input> elements) {
    List<List<Input>> found = new ArrayList<>();
    smaller(elements.size()).forEach(size -> found.add(elements.subList(0, size.intValue())));
    if (!elements.isEmpty() && elements.stream().allMatch(Shrinker::hasElements)) {
      found.add(elements.stream().map(Shrinker::shortened).toList());
    }
    for (int i = 0; i < Math.min(elements.size(), FEW); i++) {
      found.add(Lists.remove(elements, i));
    }
    for (int i = 0; i < Math.min(elements.size(), FEW); i++) {
      for (Input element : simpler(elements.get(i))) {
        found.add(Lists.replace(elements, i, element));
      }
    }
    return found;
  }

  private static List<?> simplerValues(Object value) {
    if (value instanceof String text) {
      return simplerTexts(text);
    } else if (value instanceof Character character) {
      return character == 'a' ? List.of() : List.of('a');
    } else if (value instanceof Number number) {
      Type.Primitive type = Objects.requireNonNull(Primitives.of(value));
      List<Long> smaller = number.doubleValue() == 0.5 ? List.of(0L) : smaller(number.longValue());
      return smaller.stream().map(each -> Primitives.cast(each, type)).toList();
    }
    return Boolean.TRUE.equals(value) ? List.of(false) : List.of();
  }

  private static List<String> simplerTexts(String text) {
    List<String> found = new ArrayList<>();
    smaller(text.length()).forEach(length -> found.add(text.substring(0, length.intValue())));
    for (int i = 0; i < Math.min(text.length(), 2 * FEW); i++) {
      found.add(text.substring(0, i) + text.substring(i + 1));
    }
    text.chars()
        .distinct()
        .filter(c -> c != 'a')
        .forEach(c -> found.add(text.replace((char) c, 'a')));
    return found;
  }

  /** Some numbers nearer to 0, the nearest first. */
  private static List<Long> smaller(long number) {
    long sign = Long.signum(number);
    return Stream.of(0L, sign, 2 * sign, number / 2, number - number / 4, number - sign)
        .filter(each -> number < 0 ? each > number : each < number)
        .distinct()
        .toList();
  }

  private static boolean hasElements(Input input) {
    return input instanceof Input.Sequence && !input.parts().isEmpty();
  }

  private static Input shortened(Input input) {
    return input instanceof Input.Sequence sequence && hasElements(input)
        ? sequence.with(Lists.remove(sequence.elements(), 0))
        : input;
  }
}
