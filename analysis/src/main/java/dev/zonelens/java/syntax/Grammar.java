package dev.zonelens.java.syntax;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.StringProvider;
import com.github.javaparser.ast.Node;
import java.io.IOException;

/** Runs JavaParser's grammar and nothing else of it: no validators, no comment attribution. */
final class Grammar {
  /** A parser is not thread-safe, and a new one allocates more than most members need. */
  private static final ThreadLocal<JavaParser> PARSERS = new ThreadLocal<>();

  /**
   * JavaParser marks the end of each text by an exception. This one throws its own there, since
   * filling in a deep stack trace takes longer than parsing most members.
   */
  private static final class Text extends StringProvider {
    @SuppressWarnings("StaticAssignmentOfThrowable") // JavaParser only catches it.
    private static final IOException END = new IOException();

    Text(String text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      if (count < 0) {
        throw END;
      }
      return count;
    }
  }

  private Grammar() {}

  static Node parse(Form form, ParserInput input, Tokens tokens) throws Rejection {
    ParseResult<? extends Node> result = run(form, input.text());
    if (!result.isSuccessful()) {
      throw new ParseErrors(input, tokens).explain(result.getProblem(0));
    }
    return result.getResult().orElseThrow();
  }

  static ParseResult<? extends Node> run(Form form, String text) {
    JavaParser parser = PARSERS.get();
    if (parser == null) {
      // With no processors, the level decides only whether 'yield' starts a statement.
      ParserConfiguration configuration =
          new ParserConfiguration().setLanguageLevel(LanguageLevel.JAVA_13);
      configuration.getProcessors().clear();
      parser = new JavaParser(configuration);
    }
    // A parser that overflows the stack is left in no state to be used again.
    PARSERS.set(null);
    ParseResult<? extends Node> result = parser.parse(form.start(), new Text(text));
    PARSERS.set(parser);
    return result;
  }
}
