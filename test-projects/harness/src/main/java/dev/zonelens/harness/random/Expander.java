package dev.zonelens.harness.random;

import dev.zonelens.harness.random.Grammar.Rule;
import dev.zonelens.harness.random.Grammar.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Expands the {@link Grammar} at random. Each instance has its own taste in templates, so that one
 * method is full of what the next one lacks, and rare features meet more often than by chance.
 */
final class Expander {
  private static final Pattern CHOICE = Pattern.compile("«([^»]*)»");
  private static final Pattern MARK =
      Pattern.compile(
          "\\$(?<name>\\w+)(?:#(?<key>\\d))?|#(?<again>\\d)|@(?<kind>\\w+)`(?<text>[^`]*)`|[{}]");
  private static final double[] TASTES = {0.2, 0.5, 1, 1, 1, 5};

  /**
   * After so many expansions nothing nests any more: most methods are short, some a few screens.
   */
  private static final int[] EXPANSION_LIMITS = {50, 50, 50, 80, 80, 80, 120, 300};

  private final Random random;
  private final IdentityHashMap<Template, Double> weights = new IdentityHashMap<>();
  private final Map<String, Integer> nesting = new HashMap<>();
  private Scope scope;
  private final int expansionLimit;
  private int expansions;
  private int names;

  private Expander(Random random, Scope given, int names) {
    this.random = random;
    this.scope = given;
    this.names = names;
    expansionLimit = EXPANSION_LIMITS[random.nextInt(EXPANSION_LIMITS.length)];
    // A template that mentions $java21 is passed over where javac is older.
    for (int release = 17; release <= Runtime.version().feature(); release++) {
      scope = scope.with("java" + release, "");
    }
  }

  /** Fresh identifiers differ from those of any expansion with another number. */
  static String expand(String rule, Random random, Scope given, int number) {
    return Objects.requireNonNull(new Expander(random, given, 1000 * number).hole(rule), rule);
  }

  /** The text for {@code $name}, or null if it needs something that is not in scope. */
  private @Nullable String hole(String name) {
    if (name.equals("fresh")) {
      return "v" + ++names;
    }
    Rule rule = Grammar.rule(name);
    if (rule == null) {
      List<String> visible = scope.visible(name);
      int count = visible.size();
      // The lesser of two draws favours what was declared last.
      return count == 0
          ? null
          : visible.get(Math.min(random.nextInt(count), random.nextInt(count)));
    }
    int depth = nesting.getOrDefault(name, 0);
    if (rule.fallback() != null && (depth >= rule.maxNesting() || expansions > expansionLimit)) {
      return hole(rule.fallback());
    }
    expansions++;
    nesting.put(name, depth + 1);
    String text = anyOf(new ArrayList<>(rule.templates()));
    nesting.put(name, depth);
    return text;
  }

  private @Nullable String anyOf(List<Template> untried) {
    Scope scopeBefore = scope;
    int expansionsBefore = expansions;
    while (!untried.isEmpty()) {
      String text = fill(choose(draw(untried).text()), new HashMap<>());
      if (text != null) {
        return text;
      }
      scope = scopeBefore;
      expansions = expansionsBefore;
    }
    return null;
  }

  private Template draw(List<Template> untried) {
    double point = random.nextDouble() * untried.stream().mapToDouble(this::weight).sum();
    int drawn = 0;
    while (drawn < untried.size() - 1 && point >= weight(untried.get(drawn))) {
      point -= weight(untried.get(drawn++));
    }
    return untried.remove(drawn);
  }

  private double weight(Template template) {
    return weights.computeIfAbsent(
        template, t -> t.weight() * TASTES[random.nextInt(TASTES.length)]);
  }

  private String choose(String template) {
    if (template.indexOf('«') < 0) {
      return template;
    }
    return CHOICE
        .matcher(template)
        .replaceAll(
            choice -> {
              String[] parts = choice.group(1).split("¦", -1);
              return Matcher.quoteReplacement(parts[random.nextInt(parts.length)]);
            });
  }

  private @Nullable String fill(String template, Map<String, String> remembered) {
    StringBuilder out = new StringBuilder();
    Matcher mark = MARK.matcher(template);
    while (mark.find()) {
      String text = replacement(mark, remembered);
      if (text == null) {
        return null;
      }
      mark.appendReplacement(out, Matcher.quoteReplacement(text));
    }
    return mark.appendTail(out).toString();
  }

  private @Nullable String replacement(Matcher mark, Map<String, String> remembered) {
    if (mark.group("name") != null) {
      String text = hole(mark.group("name"));
      if (text != null && mark.group("key") != null) {
        remembered.put(mark.group("key"), text);
      }
      return text;
    }
    if (mark.group("again") != null) {
      return Objects.requireNonNull(remembered.get(mark.group("again")), mark::toString);
    }
    if (mark.group("kind") != null) {
      String text = fill(mark.group("text"), remembered);
      if (text == null) {
        return null;
      }
      scope = scope.with(mark.group("kind"), text);
      return "";
    }
    scope = mark.group().equals("{") ? scope.open() : scope.close();
    return mark.group();
  }
}
