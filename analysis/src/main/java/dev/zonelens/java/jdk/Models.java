package dev.zonelens.java.jdk;

import dev.zonelens.ir.Operator;
import dev.zonelens.java.symbols.ClassSymbol;
import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.java.symbols.Overloads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the model of a call. */
public final class Models {
  private static final List<Model> ALL = new ArrayList<>();
  private static final Map<String, List<Model>> BY_NAME = new HashMap<>();

  static {
    String[] owners = {};
    for (String line : ModelTable.TEXT.replace("\n    ", " ").lines().toList()) {
      if (line.startsWith("java.")) {
        owners = line.split(" ", -1);
      } else if (!line.isBlank()) {
        for (String owner : owners) {
          read(owner, line.strip());
        }
      }
    }
  }

  private Models() {}

  public static List<Model> all() {
    return Collections.unmodifiableList(ALL);
  }

  /**
   * The model of a call, if it surely means a platform method that has one.
   *
   * @param owner the class in which the method was looked up
   */
  public static @Nullable Model find(
      ClassSymbol owner, String name, Overloads overloads, List<JavaType> arguments) {
    List<Model> named = BY_NAME.get(name);
    if (named == null || !isPlatform(overloads)) {
      return null;
    }
    List<JavaType> passed = new ArrayList<>(arguments);
    for (int i = 0; i < passed.size(); i++) {
      if (passed.get(i) == JavaType.UNKNOWN && takesOnlyInt(overloads, passed.size(), i)) {
        passed.set(i, JavaType.Primitive.INT);
      }
    }
    for (Model model : named) {
      if (model.accepts(passed)
          && owner.ancestors().stream().anyMatch(c -> c.qualifiedName().equals(model.owner()))) {
        return model;
      }
    }
    return null;
  }

  /** Whether every method that a call might mean is the platform's. */
  public static boolean isPlatform(Overloads overloads) {
    return overloads.isComplete()
        && !overloads.candidates().isEmpty()
        && overloads.candidates().stream().allMatch(method -> method.owner().isPlatform());
  }

  private static boolean takesOnlyInt(Overloads overloads, int arity, int position) {
    return overloads.candidates().stream()
        .filter(method -> method.parameters().size() == arity)
        .allMatch(method -> method.parameters().get(position) == JavaType.Primitive.INT);
  }

  private static void read(String owner, String line) {
    int open = line.indexOf('(');
    int close = line.indexOf(')');
    String body = after(line, ":");
    Set<Model.Trait> traits = EnumSet.noneOf(Model.Trait.class);
    Operator operator = null;
    for (String word : split(before(line, ":").substring(close + 1), ' ')) {
      if (Character.isUpperCase(word.charAt(0))) {
        operator = Operator.valueOf(word);
      } else {
        traits.add(Model.Trait.valueOf(word.toUpperCase(Locale.ROOT)));
      }
    }
    String choice = after(body, "if ");
    String branches = after(choice, "then ");
    for (String name : split(line.substring(0, open), ' ')) {
      Model model =
          new Model(
              owner,
              name,
              split(line.substring(open + 1, close), ','),
              traits,
              operator,
              clauses(before(body, "if ")),
              choice.isEmpty() ? null : Clause.parse(before(choice, "then ").strip()),
              clauses(before(branches, "else ")),
              clauses(after(branches, "else ")));
      ALL.add(model);
      BY_NAME.computeIfAbsent(name, key -> new ArrayList<>()).add(model);
    }
  }

  private static List<Clause> clauses(String text) {
    List<Clause> clauses = new ArrayList<>();
    for (String clause : split(text, ',')) {
      clauses.add(Clause.parse(clause));
    }
    return clauses;
  }

  private static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    for (String part : text.split(String.valueOf(separator), -1)) {
      if (!part.isBlank()) {
        parts.add(part.strip());
      }
    }
    return parts;
  }

  private static String before(String text, String marker) {
    int at = text.indexOf(marker);
    return at < 0 ? text : text.substring(0, at);
  }

  private static String after(String text, String marker) {
    int at = text.indexOf(marker);
    return at < 0 ? "" : text.substring(at + marker.length());
  }
}
