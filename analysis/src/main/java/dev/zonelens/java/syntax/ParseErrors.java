package dev.zonelens.java.syntax;

import com.github.javaparser.GeneratedJavaParserConstants;
import com.github.javaparser.ParseException;
import com.github.javaparser.Problem;
import com.github.javaparser.Token;
import com.github.javaparser.TokenRange;

/** Puts JavaParser's complaints into a few words, at the token where the reader should look. */
final class ParseErrors {
  private static final int MAX_QUOTED = 30;

  private ParseErrors() {}

  static Rejection explain(Problem problem, Feed feed, Tokens tokens) {
    if (!(problem.getCause().orElse(null) instanceof ParseException error)
        || error.currentToken == null) {
      int column =
          problem.getLocation().flatMap(TokenRange::toRange).map(r -> r.end.column).orElse(1);
      return Rejection.syntax(feed.tokenAt(column), "This code could not be parsed.");
    }
    Token found = error.currentToken.next;
    int before = feed.tokenAt(error.currentToken.endColumn);
    int at = feed.tokenAt(found.beginColumn);
    boolean isAtEnd = found.kind == GeneratedJavaParserConstants.EOF;
    if (isAtEnd
        || (at > before && (tokens.kind(at) == '}' || Layout.followsLineBreak(tokens, at)))) {
      if (expects(error, GeneratedJavaParserConstants.SEMICOLON) && endsValue(tokens, before)) {
        return Rejection.syntax(before, "Missing ';' after " + quote(tokens.text(before)) + ".");
      }
    }
    return isAtEnd
        ? Rejection.syntax(before, "This declaration is incomplete.")
        : Rejection.syntax(at, "Unexpected " + quote(found.image) + ".");
  }

  private static boolean endsValue(Tokens tokens, int token) {
    return ";{".indexOf(tokens.kind(token)) < 0;
  }

  private static boolean expects(ParseException error, int kind) {
    for (int[] sequence : error.expectedTokenSequences) {
      if (sequence[0] == kind) {
        return true;
      }
    }
    return false;
  }

  private static String quote(String text) {
    return text.length() > MAX_QUOTED || text.chars().anyMatch(Character::isISOControl)
        ? text.startsWith("\"") ? "string" : "name"
        : "'" + text + "'";
  }
}
