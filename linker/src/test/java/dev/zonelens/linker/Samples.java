package dev.zonelens.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Each kind of lambda and of record component, with what it gives. */
@SuppressWarnings("UnnecessaryLambda")
public class Samples implements Supplier<List<Object>> {
  private record Every(
      boolean z, char c, byte b, short s, int i, long l, float f, double d, Object o) {}

  private record Empty() {}

  private interface Named {
    String name();

    default Supplier<String> greeting() {
      return () -> "Hello, " + name();
    }
  }

  private static class Parent {
    Supplier<String> who() {
      return () -> "parent of " + getClass().getName();
    }
  }

  private static final class Child extends Parent {
    @Override
    Supplier<String> who() {
      return () -> "child, " + super.who().get();
    }
  }

  private final List<Object> results = new ArrayList<>();

  @Override
  public List<Object> get() {
    lambdas(1L << 40, 0.5);
    conversions();
    records();
    return results;
  }

  private void lambdas(long wide, double half) {
    LongSupplier captures = () -> (long) (wide * half) + results.size();
    Named named = () -> "you";
    Function<String, StringBuilder> creates = StringBuilder::new;
    IntFunction<int[]> allocates = int[]::new;
    Function<Named, String> unbound = Named::name;
    Consumer<Object> discards = results::add;
    discards.accept(captures.getAsLong());
    discards.accept(named.greeting().get());
    discards.accept(creates.apply("new").toString());
    discards.accept(allocates.apply(3).length);
    discards.accept(unbound.apply(named));
    discards.accept(new Child().who().get());
  }

  private void conversions() {
    ToLongFunction<Integer> unboxes = Samples::twice;
    ToLongFunction<Character> widensCharacter = Samples::twice;
    IntToLongFunction widens = Samples::twice;
    Function<String, Object> boxes = String::length;
    ToIntFunction<List<Integer>> unboxesResult = Samples::first;
    results.addAll(
        List.of(
            unboxes.applyAsLong(Integer.MAX_VALUE),
            widensCharacter.applyAsLong('a'),
            widens.applyAsLong(-3),
            boxes.apply("four"),
            unboxesResult.applyAsInt(List.of(7))));
  }

  private static long twice(long value) {
    return 2 * value;
  }

  private static <T> T first(List<T> list) {
    return list.get(0);
  }

  private void records() {
    List<Object> values = new ArrayList<>(List.of(new Empty(), new Empty(), "no record"));
    for (int changed = -2; changed < 9; changed++) {
      values.add(
          new Every(
              changed == 0,
              changed == 1 ? 'x' : 'y',
              (byte) (changed == 2 ? -1 : 1),
              (short) (changed == 3 ? -1 : 1),
              changed == 4 ? -1 : 1,
              changed == 5 ? 1L << 32 : 0,
              changed == 6 ? 1 : Float.NaN,
              changed == 7 ? -0.0 : 0.0,
              changed == 8 ? null : List.of(1)));
    }
    for (Object value : values) {
      results.add(value.hashCode());
      values.forEach(other -> results.add(value.equals(other)));
    }
  }
}
