package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Fuel;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Unknown;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs regular expressions on text that burns fuel as it is read, since one may backtrack for ever.
 */
final class Regexes {
  /** A match can also branch without reading, at most as often as these limits allow. */
  private static final int MAX_GROUPS = 12;

  private static final int MAX_ALTERNATIVES = 24;
  private static final int MAX_REPEATS = 1000;
  private static final Pattern COUNT = Pattern.compile("\\)\\{(\\d+)");

  private final Fuel fuel;
  private final Map<String, Pattern> compiled = new HashMap<>();

  Regexes(Fuel fuel) {
    this.fuel = fuel;
  }

  /** The result of a call that matches text, or null for any other call. */
  @Nullable Object call(
      @Nullable Object receiver, Class<?> owner, String name, List<Object> arguments) {
    if (arguments.isEmpty() || !(arguments.get(0) instanceof CharSequence first)) {
      return null;
    } else if (receiver instanceof String text) {
      return switch (name) {
        case "matches" -> matcher(first, text).matches();
        case "split" -> split(compile(first), text, arguments);
        case "replaceAll" -> matcher(first, text).replaceAll(replacement(text, arguments));
        case "replaceFirst" -> matcher(first, text).replaceFirst(replacement(text, arguments));
        default -> null;
      };
    } else if (receiver instanceof Pattern pattern) {
      return name.equals("split")
          ? split(pattern, first, arguments)
          : pattern.matcher(new Metered(first));
    } else if (receiver instanceof Matcher matcher && name.equals("reset")) {
      return matcher.reset(new Metered(first));
    } else if (receiver instanceof Matcher matcher && name.startsWith("replace")) {
      fuel.burnElements((matcher.regionEnd() + 1L) * first.length());
    } else if (owner == Pattern.class && name.equals("matches")) {
      return matcher(first, text(arguments.get(1))).matches();
    } else if (owner == Pattern.class && name.equals("compile")) {
      requireTame(first.toString());
    }
    return null;
  }

  private String replacement(String text, List<Object> arguments) {
    String replacement = text(arguments.get(1));
    fuel.burnElements((text.length() + 1L) * replacement.length());
    return replacement;
  }

  private static String text(Object value) {
    if (value instanceof CharSequence text) {
      return text.toString();
    }
    throw new Unknown("a value that is not known to be text");
  }

  private String[] split(Pattern pattern, CharSequence text, List<Object> arguments) {
    int limit = arguments.size() > 1 ? Primitives.asInt(arguments.get(1)) : 0;
    return pattern.split(new Metered(text), limit);
  }

  private Matcher matcher(CharSequence regex, CharSequence text) {
    return compile(regex).matcher(new Metered(text));
  }

  private Pattern compile(CharSequence regex) {
    return compiled.computeIfAbsent(regex.toString(), text -> Pattern.compile(requireTame(text)));
  }

  private static String requireTame(String regex) {
    double repeats = 1;
    for (Matcher count = COUNT.matcher(regex); count.find(); ) {
      repeats *= Math.max(Double.parseDouble(count.group(1)), 1);
    }
    if (repeats > MAX_REPEATS
        || regex.chars().filter(c -> c == '(').count() > MAX_GROUPS
        || regex.chars().filter(c -> c == '|').count() > MAX_ALTERNATIVES) {
      throw new Unknown("an intricate regular expression");
    }
    return regex;
  }

  private final class Metered implements CharSequence {
    private final String text;

    Metered(CharSequence text) {
      this.text = text.toString();
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public char charAt(int index) {
      fuel.burn(1);
      return text.charAt(index);
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      fuel.burnElements(end - start);
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
