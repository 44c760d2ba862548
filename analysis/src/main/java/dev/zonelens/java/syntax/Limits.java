package dev.zonelens.java.syntax;

import java.util.Locale;

/**
 * How large and how deep source may be. The limits keep a file within a 512 MB heap and a 256 MB
 * stack. Each character of an operator counts as a token.
 */
public final class Limits {
  /** Characters in a file. */
  public static final int MAX_FILE_LENGTH = 16_000_000;

  /** Tokens in a file, not counting members that are skipped for their own size. */
  public static final int MAX_FILE_TOKENS = 1_000_000;

  /** Declarations in a file; a class file holds at most 65,535 fields and as many methods. */
  public static final int MAX_DECLARATIONS = 100_000;

  /** Tokens in one body or one field declaration. */
  public static final int MAX_MEMBER_TOKENS = 200_000;

  /** Brackets, type arguments and casts inside one another. */
  public static final int MAX_NESTING = 500;

  /** Annotations inside the arguments of one another. */
  public static final int MAX_ANNOTATION_NESTING = 8;

  /** Levels of a syntax tree; each term of a sum and each {@code else if} adds one. */
  public static final int MAX_TREE_DEPTH = 30_000;

  private Limits() {}

  static String exceeded(String subject, int limit, String unit) {
    return String.format(Locale.ROOT, "%s more than %,d %s.", subject, limit, unit);
  }
}
