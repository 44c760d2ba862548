package dev.zonelens.java.edit;

import java.util.List;

/**
 * Edits that may be offered, with the title that the user sees.
 *
 * @param isPreferred whether it is the one plausible answer, which an editor may apply unasked
 */
public record Proposal(String title, List<Edit> edits, boolean isPreferred) {
  private static final int MAX_CODE_LENGTH = 48;

  public Proposal(String title, Edit... edits) {
    this(title, List.of(edits), false);
  }

  /** Source text for a title: on one line, and cut short if it is long. */
  public static String excerpt(String code) {
    String line = code.strip().replaceAll("\\s*\\R\\s*", " ");
    return line.codePointCount(0, line.length()) <= MAX_CODE_LENGTH
        ? line
        : line.substring(0, line.offsetByCodePoints(0, MAX_CODE_LENGTH - 1)) + "…";
  }
}
