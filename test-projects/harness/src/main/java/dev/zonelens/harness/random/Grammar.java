package dev.zonelens.harness.random;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rules in the {@code .grammar} resources. A rule is a name and a colon, then its templates,
 * each after its weight. {@code int: beyond 2 atom} stands for {@code atom} when nested deeper than
 * twice. A template is Java, with these marks:
 *
 * <ul>
 *   <li>{@code $name} expands a rule; if there is none, it picks from the scope something of the
 *       kind {@code name}, and the template is passed over if there is nothing.
 *   <li>{@code $fresh} is a new identifier.
 *   <li>{@code $name#1} also remembers the text, and {@code #1} repeats it.
 *   <li>{@code «a¦b»} is one of its parts.
 *   <li>{@code ⟦text⟧} goes after the program's class.
 *   <li>{@code ¶} is a line break, and {@code ·} a space that is never merged with others.
 *   <li><code>&#64;kind`text`</code> puts text in scope up to the closing brace.
 *   <li><code>&#64;hide`Var`</code> hides the kinds that end in {@code Var} up to the closing
 *       brace. By convention those may change, while a {@code Val} can be captured.
 * </ul>
 */
final class Grammar {
  private static final Pattern HEADING = Pattern.compile("(\\w+):(?: beyond (\\d+) (\\w+))?");
  private static final Pattern TEMPLATE = Pattern.compile(" {2}(\\d+) ?(.*)");
  private static final Map<String, Rule> RULES =
      load("program", "statements", "idioms", "expressions", "calls", "objects", "collections");

  record Template(int weight, String text) {}

  record Rule(List<Template> templates, int maxNesting, @Nullable String fallback) {}

  private Grammar() {}

  static @Nullable Rule rule(String name) {
    return RULES.get(name);
  }

  private static Map<String, Rule> load(String... names) {
    Map<String, Rule> rules = new HashMap<>();
    for (String name : names) {
      try (InputStream in = Grammar.class.getResourceAsStream(name + ".grammar")) {
        parse(new String(Objects.requireNonNull(in).readAllBytes(), UTF_8), rules);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return rules;
  }

  private static void parse(String text, Map<String, Rule> rules) {
    List<Template> templates = new ArrayList<>();
    for (String line : text.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      Matcher heading = HEADING.matcher(line);
      Matcher template = TEMPLATE.matcher(line);
      if (heading.matches()) {
        templates = new ArrayList<>();
        int nesting = heading.group(2) == null ? 0 : Integer.parseInt(heading.group(2));
        rules.put(heading.group(1), new Rule(templates, nesting, heading.group(3)));
      } else if (template.matches()) {
        templates.add(new Template(Integer.parseInt(template.group(1)), template.group(2)));
      } else {
        Template begun = templates.remove(templates.size() - 1);
        templates.add(new Template(begun.weight(), begun.text() + " " + line.strip()));
      }
    }
  }
}
