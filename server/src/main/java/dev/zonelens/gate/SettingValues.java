package dev.zonelens.gate;

import static java.util.stream.Collectors.joining;

import dev.zonelens.DomainName;
import dev.zonelens.report.CheckKind;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;

/** Reads the values that flags and {@code zonelens.json} have in common. */
public final class SettingValues {
  private static final int OLDEST_RELEASE = 5;

  private SettingValues() {}

  /** A value that cannot be used. The message says, in a user's words, what was expected. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String value, String expected) {
      super("'" + value + "' is not " + expected + ".");
    }
  }

  public static DomainName domain(String value) {
    return oneOf(DomainName.values(), DomainName::id, value);
  }

  public static CheckKind code(String value) {
    return oneOf(CheckKind.values(), CheckKind::id, value);
  }

  public static Charset encoding(String value) {
    try {
      return Charset.forName(value.strip());
    } catch (IllegalArgumentException e) {
      throw new Refusal(value, "an encoding that Java knows, such as Shift_JIS or ISO-8859-2");
    }
  }

  public static Exclusion exclusion(String value) {
    try {
      return new Exclusion(value);
    } catch (PatternSyntaxException e) {
      throw new Refusal(value, "a glob (" + e.getDescription() + ")");
    }
  }

  /** A release as javac takes it, or as older builds spell it: {@code 17}, {@code 1.8}. */
  public static int release(String value) {
    String number = value.strip().replaceFirst("^1\\.(?=[5-9]$)|\\.0$", "");
    if (!number.matches("[0-9]{1,2}") || Integer.parseInt(number) < OLDEST_RELEASE) {
      throw new Refusal(value, "a Java release, such as 8 or 17");
    }
    return Integer.parseInt(number);
  }

  /** A path that starts from a folder, or with {@code ~} from the user's home. */
  public static Path path(Path folder, String value) {
    try {
      return folder.resolve(withHome(value)).normalize();
    } catch (InvalidPathException e) {
      throw new Refusal(value, "a path (" + e.getReason() + ")");
    }
  }

  static String withHome(String path) {
    return path.startsWith("~/") ? System.getProperty("user.home") + path.substring(1) : path;
  }

  public static <T> T oneOf(T[] choices, Function<T, String> name, String value) {
    for (T choice : choices) {
      if (name.apply(choice).equalsIgnoreCase(value.strip())) {
        return choice;
      }
    }
    throw new Refusal(value, "one of " + Arrays.stream(choices).map(name).collect(joining(", ")));
  }
}
