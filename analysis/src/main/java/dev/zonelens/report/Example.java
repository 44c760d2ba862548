package dev.zonelens.report;

/**
 * An input with which a check fails.
 *
 * @param code Java statements that compile as the body of a static method in the checked file's
 *     package, with no import
 * @param exception the qualified name of what they throw
 * @param summary the code in a few words, on one line: {@code average(new int[0])}
 * @param reason the exception's message, or else its simple name: {@code / by zero}
 */
public record Example(String code, String exception, String summary, String reason) {
  /** The example as one sentence: {@code Fails for average(new int[0]): / by zero}. */
  public String sentence() {
    return "Fails for " + summary + ": " + reason;
  }
}
