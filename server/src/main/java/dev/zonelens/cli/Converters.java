package dev.zonelens.cli;

import static java.util.stream.Collectors.joining;

import dev.zonelens.DomainName;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values, and says in a user's words what is wrong with a bad one. */
final class Converters {
  private static final int MAX_THREADS = 1024;

  private Converters() {}

  static final class ToFormat implements ITypeConverter<Format> {
    @Override
    public Format convert(String value) {
      return oneOf(Format.values(), Format::id, value);
    }
  }

  static final class ToDomain implements ITypeConverter<DomainName> {
    @Override
    public DomainName convert(String value) {
      return oneOf(DomainName.values(), DomainName::id, value);
    }
  }

  static final class ToCharset implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String value) {
      try {
        return Charset.forName(value);
      } catch (IllegalArgumentException e) {
        throw refusal(value, "an encoding that Java knows, such as Shift_JIS or ISO-8859-2");
      }
    }
  }

  static final class ToExclusion implements ITypeConverter<Exclusion> {
    @Override
    public Exclusion convert(String value) {
      try {
        return new Exclusion(value);
      } catch (PatternSyntaxException e) {
        throw refusal(value, "a glob (" + e.getDescription() + ")");
      }
    }
  }

  static final class ToThreadCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      int count = value.matches("[0-9]{1,9}") ? Integer.parseInt(value) : 0;
      if (count < 1 || count > MAX_THREADS) {
        throw refusal(value, "a number from 1 to " + MAX_THREADS);
      }
      return count;
    }
  }

  private static <T> T oneOf(T[] choices, Function<T, String> name, String value) {
    for (T choice : choices) {
      if (name.apply(choice).equalsIgnoreCase(value)) {
        return choice;
      }
    }
    throw refusal(value, "one of " + Arrays.stream(choices).map(name).collect(joining(", ")));
  }

  private static TypeConversionException refusal(String value, String expected) {
    return new TypeConversionException("'" + value + "' is not " + expected + ".");
  }
}
