package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Guest;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Type.Primitive;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Picks among the JDK's methods of one name, as the compiler does (JLS 15.12.2). */
final class Overloads {
  /**
   * A method, and how it takes its arguments.
   *
   * @param parameters for each argument, the type that it is passed as
   * @param isSpread whether the last ones are to be put in an array
   */
  record Choice(Executable method, List<Class<?>> parameters, boolean isSpread) {}

  private record Question(Class<?> owner, String name, List<Class<?>> arguments) {}

  private enum Phase {
    STRICT,
    BOXING,
    SPREAD
  }

  private static final int MAX_REMEMBERED = 10_000;
  private static final Map<Question, Optional<Choice>> ANSWERS = new ConcurrentHashMap<>();

  private Overloads() {}

  /**
   * The one pure method that a call means, if there is one.
   *
   * @param arguments their types, with {@code Void} for that of {@code null}
   */
  static @Nullable Choice choose(Class<?> owner, String name, List<Class<?>> arguments) {
    if (ANSWERS.size() > MAX_REMEMBERED) {
      ANSWERS.clear();
    }
    return ANSWERS
        .computeIfAbsent(new Question(owner, name, arguments), Overloads::answer)
        .orElse(null);
  }

  private static Optional<Choice> answer(Question question) {
    List<Executable> candidates = candidates(question.owner, question.name);
    for (Phase phase : Phase.values()) {
      List<Choice> applicable = new ArrayList<>();
      for (Executable method : candidates) {
        Choice choice = shaped(method, question.arguments.size(), phase == Phase.SPREAD);
        if (choice != null && fit(question.arguments, choice.parameters, phase != Phase.STRICT)) {
          applicable.add(choice);
        }
      }
      if (!applicable.isEmpty()) {
        return applicable.stream()
            .filter(a -> applicable.stream().allMatch(b -> fit(a.parameters, b.parameters, false)))
            .findFirst()
            .filter(choice -> PureClasses.allows(choice.method, question.name));
      }
    }
    return Optional.empty();
  }

  private static List<Executable> candidates(Class<?> owner, String name) {
    if (name.equals(MemberId.CONSTRUCTOR)) {
      return List.of(owner.getConstructors());
    }
    List<Executable> methods = new ArrayList<>();
    for (Class<?> type : PureClasses.above(owner)) {
      for (Method method : type.getMethods()) {
        if (method.getName().equals(name)
            && Modifier.isPublic(method.getDeclaringClass().getModifiers())
            && (type == owner || !Modifier.isStatic(method.getModifiers()))) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  private static @Nullable Choice shaped(Executable method, int count, boolean isSpread) {
    List<Class<?>> declared = List.of(method.getParameterTypes());
    if (!isSpread) {
      return declared.size() == count ? new Choice(method, declared, false) : null;
    }
    int fixed = declared.size() - 1;
    if (!method.isVarArgs() || count < fixed) {
      return null;
    }
    List<Class<?>> parameters = new ArrayList<>(declared.subList(0, fixed));
    parameters.addAll(Collections.nCopies(count - fixed, declared.get(fixed).getComponentType()));
    return new Choice(method, parameters, true);
  }

  private static boolean fit(List<Class<?>> from, List<Class<?>> to, boolean mayBox) {
    return IntStream.range(0, from.size()).allMatch(i -> fits(from.get(i), to.get(i), mayBox));
  }

  private static boolean fits(Class<?> from, Class<?> to, boolean mayBox) {
    Primitive source = Primitives.ofClass(from);
    if (from == Void.class) {
      return !to.isPrimitive();
    } else if (to.isPrimitive()) {
      return source != null
          && (mayBox || from.isPrimitive())
          && Primitives.widens(source, Objects.requireNonNull(Primitives.ofClass(to)));
    } else if (source != null && from.isPrimitive()) {
      return mayBox && to.isAssignableFrom(Primitives.boxOf(source));
    }
    return to.isAssignableFrom(from) || (from == Guest.class && Callbacks.canStandFor(to));
  }
}
