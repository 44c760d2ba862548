package dev.zonelens.java.syntax;

/** Gives up on a declaration or a body because of one of its tokens. */
final class Rejection extends Exception {
  private static final long serialVersionUID = 1;

  private final int token;
  private final boolean isLimit;
  private final String reason;

  private Rejection(int token, boolean isLimit, String reason) {
    super(reason, null, false, false);
    this.token = token;
    this.isLimit = isLimit;
    this.reason = reason;
  }

  static Rejection syntax(int token, String reason) {
    return new Rejection(token, false, reason);
  }

  static Rejection limit(int token, String reason) {
    return new Rejection(token, true, reason);
  }

  int token() {
    return token;
  }

  SyntaxProblem toProblem(Tokens tokens) {
    return new SyntaxProblem(tokens.span(token, token), isLimit, reason);
  }
}
