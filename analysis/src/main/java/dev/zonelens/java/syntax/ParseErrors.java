package dev.zonelens.java.syntax;

import com.github.javaparser.GeneratedJavaParserConstants;
import com.github.javaparser.ParseException;
import com.github.javaparser.Problem;
import com.github.javaparser.Token;
import com.github.javaparser.TokenRange;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts JavaParser's complaints into a few words, at the token where the reader should look. */
final class ParseErrors {
  private static final int MAX_QUOTED = 40;

  private final ParserInput input;
  private final Tokens tokens;

  ParseErrors(ParserInput input, Tokens tokens) {
    this.input = input;
    this.tokens = tokens;
  }

  Rejection explain(Problem problem) {
    ParseException error = errorOf(problem);
    if (error == null) {
      int column =
          problem.getLocation().flatMap(TokenRange::toRange).map(r -> r.end.column).orElse(1);
      return Rejection.syntax(input.tokenAt(column), "This code could not be parsed.");
    }
    // JavaParser takes a faulty declaration for an expression, and so blames its first words.
    String text = input.text();
    int start = Math.min(column(error), text.length()) - 1;
    while (start > 0 && ";{}(".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    List<Problem> retried = Grammar.run(Form.VARIABLES, text.substring(start)).getProblems();
    ParseException later = retried.isEmpty() ? null : errorOf(retried.get(0));
    return later != null && start + column(later) > column(error)
        ? explain(later, start)
        : explain(error, 0);
  }

  private Rejection explain(ParseException error, int offset) {
    Token found = error.currentToken.next;
    int at = input.tokenAt(offset + found.beginColumn);
    boolean isAtEnd = found.kind == GeneratedJavaParserConstants.EOF;
    int before = isAtEnd ? at : at - 1;
    boolean endsStatement =
        isAtEnd || (at > 0 && (tokens.kind(at) == '}' || Layout.followsLineBreak(tokens, at)));
    if (endsStatement && ";{".indexOf(tokens.kind(before)) < 0 && expectsSemicolon(error)) {
      return Rejection.syntax(
          before, "Missing ';' after " + quote(before, tokens.text(before)) + ".");
    }
    return isAtEnd
        ? Rejection.syntax(at, "This declaration is incomplete.")
        : Rejection.syntax(at, "Unexpected " + quote(at, found.image) + ".");
  }

  private static @Nullable ParseException errorOf(Problem problem) {
    return problem.getCause().orElse(null) instanceof ParseException error
            && error.currentToken != null
        ? error
        : null;
  }

  private static int column(ParseException error) {
    return error.currentToken.next.beginColumn;
  }

  /** The rule for variables ends where their semicolon is due. */
  private static boolean expectsSemicolon(ParseException error) {
    for (int[] sequence : error.expectedTokenSequences) {
      if (sequence[0] == GeneratedJavaParserConstants.SEMICOLON
          || sequence[0] == GeneratedJavaParserConstants.EOF) {
        return true;
      }
    }
    return false;
  }

  private String quote(int token, String image) {
    if (tokens.kind(token) == Tokens.LITERAL) {
      return Literals.isString(tokens, token) ? "string" : "character literal";
    }
    String text = tokens.kind(token) == Tokens.WORD ? tokens.name(token) : image;
    return "'" + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text) + "'";
  }
}
