package dev.zonelens.ir;

import dev.zonelens.report.CheckKind;
import dev.zonelens.text.Span;
import java.util.Set;

/**
 * A check in the source. A {@code finally} block is lowered once per way into it, so several
 * instructions may share one site.
 *
 * @param text the check in the programmer's words
 * @param isCaught whether an enclosing {@code catch} names the very exception that it throws
 */
public record Site(CheckKind kind, Span span, String text, Certainty certainty, boolean isCaught) {
  /** How far the requirements are those of the real operation. */
  public enum Certainty {
    /** It fails exactly when a requirement does. */
    EXACT,
    /** It passes if the requirements hold, and may if not: a division that might be floating. */
    SUFFICIENT,
    /** It passes if the requirements hold, and is meant to fail if not, but need not. */
    EXPECTED,
    /** They are those of a method that may be overridden, so they can only give a warning. */
    ADVISORY,
    /** Nothing is known: a call of a method that may do as it likes. */
    NONE
  }

  /** The exceptions that a handler names when it means to catch the failure of a kind of check. */
  public static Set<String> exceptionsOf(CheckKind kind) {
    String index = "java.lang.IndexOutOfBoundsException";
    String array = "java.lang.ArrayIndexOutOfBoundsException";
    String string = "java.lang.StringIndexOutOfBoundsException";
    String division = "java.lang.ArithmeticException";
    String size = "java.lang.NegativeArraySizeException";
    return switch (kind) {
      case ARRAY_INDEX -> Set.of(index, array);
      case STRING_INDEX -> Set.of(index, string);
      case DIVISION -> Set.of(division);
      case ARRAY_SIZE -> Set.of(size);
      case LIST_INDEX ->
          Set.of(index, "java.util.NoSuchElementException", "java.util.EmptyStackException");
      case RANGE -> Set.of(index, array, string);
      case ARGUMENT -> Set.of("java.lang.IllegalArgumentException", size);
      case PRECONDITION -> Set.of(index, array, string, division, size);
    };
  }
}
