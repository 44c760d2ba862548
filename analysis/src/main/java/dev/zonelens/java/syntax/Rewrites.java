package dev.zonelens.java.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Respells valid Java that JavaParser rejects, as Java that means the same and that it accepts. */
final class Rewrites {
  private static final List<String> PRIMITIVES =
      List.of("byte", "short", "char", "int", "long", "float", "double", "boolean");

  private final Tokens tokens;
  private final Map<Integer, String> replacements = new HashMap<>();

  /** How many made-up parentheses close after a token. */
  private final Map<Integer, Integer> closings = new HashMap<>();

  Rewrites(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Adds a token or what replaces it. Tokens must come in order. */
  void add(int token, ParserInput input) throws Rejection {
    if (tokens.is(token, "enum")) {
      enumAsClass(token);
    } else if (tokens.is(token, "case")) {
      encloseConditionals(token);
    } else if (isPrimitivePattern(token) || isCallOfYield(token)) {
      replacements.put(token, ParserInput.NAME);
    } else if (startsCastLambda(token)) {
      input.add("(", token);
      closings.merge(endOfLambda(token) - 1, 1, Integer::sum);
    }
    String replacement = replacements.isEmpty() ? null : replacements.get(token);
    if (replacement == null) {
      input.add(token);
    } else {
      input.add(" " + replacement + " ", token);
    }
    if (!closings.isEmpty() && closings.containsKey(token)) {
      input.add(")".repeat(closings.get(token)), token);
    }
  }

  /** JavaParser takes only a class after {@code instanceof}, so the keyword becomes one's name. */
  private boolean isPrimitivePattern(int token) {
    boolean isTested =
        tokens.is(token - 1, "instanceof")
            || (tokens.is(token - 1, "final") && tokens.is(token - 2, "instanceof"));
    return isTested && tokens.isAny(token, PRIMITIVES) && tokens.kind(token + 1) != '[';
  }

  /** Before Java 14 a method could be called {@code yield}; such code has no switch expression. */
  private boolean isCallOfYield(int token) {
    if (!tokens.is(token, "yield") || tokens.kind(token + 1) != '(') {
      return false;
    }
    for (int at = token - 1; at > 0; at = previous(at)) {
      boolean opensSwitch =
          tokens.kind(at) == '{'
              && tokens.kind(at - 1) == ')'
              && tokens.is(previous(at - 1), "switch");
      if (opensSwitch && !startsStatement(previous(at - 1))) {
        return false;
      }
    }
    return true;
  }

  /** The token before this one, or before the bracket that it closes. */
  private int previous(int token) {
    int partner = tokens.partner(token);
    return (partner >= 0 && partner < token ? partner : token) - 1;
  }

  private boolean startsStatement(int token) {
    return switch (tokens.kind(token - 1)) {
      case '}', ';' -> true;
      case '{' -> "]=,".indexOf(tokens.kind(token - 2)) < 0;
      case ')' -> tokens.isAny(previous(token - 1), List.of("if", "while", "for"));
      case ':' -> {
        int at = token - 2;
        while (at > 0 && "?;{".indexOf(tokens.kind(at)) < 0) {
          at = previous(at);
        }
        yield tokens.kind(at) != '?';
      }
      default -> tokens.is(token - 1, "else") || tokens.is(token - 1, "do");
    };
  }

  /**
   * JavaParser reads a lambda only as a whole expression, not in {@code o == (Runnable) () -> {}}.
   */
  private boolean startsCastLambda(int token) {
    if (tokens.kind(token) != '(' || !isOperand(token)) {
      return false;
    }
    int at = token;
    while (tokens.kind(at) == '(' && !tokens.isArrow(tokens.skip(at))) {
      at = tokens.skip(at);
    }
    return at > token
        && at < tokens.count()
        && tokens.isArrow(tokens.skip(at))
        && !isInGuard(token);
  }

  /**
   * Whether a token follows {@code ==}, {@code !=} or {@code +}, which alone can take an object.
   */
  private boolean isOperand(int token) {
    return tokens.kind(token - 1) == '+'
        || (tokens.kind(token - 1) == '=' && "=!".indexOf(tokens.kind(token - 2)) >= 0);
  }

  /** In {@code case A + (int) B -> c} the arrow is the label's. */
  private boolean isInGuard(int token) {
    for (int at = token - 1; at >= 0 && ";{([".indexOf(tokens.kind(at)) < 0; at = previous(at)) {
      if (tokens.is(at, "case") || tokens.isArrow(at)) {
        return tokens.is(at, "case");
      }
    }
    return false;
  }

  private int endOfLambda(int first) {
    int at = first;
    while (!tokens.isArrow(at)) {
      at = tokens.skip(at);
    }
    if (tokens.kind(at + 2) == '{') {
      return tokens.skip(at + 2);
    }
    for (int conditionals = 0; ")]},;".indexOf(tokens.kind(at)) < 0 && at < tokens.count(); ) {
      if (tokens.kind(at) == ':' && tokens.kind(at + 1) == ':') {
        at++;
      } else if (tokens.kind(at) == '?') {
        conditionals++;
      } else if (tokens.kind(at) == ':' && --conditionals < 0) {
        break;
      }
      at = tokens.is(at, "new") ? tokens.skipType(at + 1) : tokens.skip(at);
    }
    return at;
  }

  /** JavaParser has no local enums, so the class that the compiler would make stands in. */
  private void enumAsClass(int keyword) throws Rejection {
    int at = keyword + 2;
    while (at < tokens.count() && "{};".indexOf(tokens.kind(at)) < 0) {
      at = tokens.skip(at);
    }
    if (tokens.kind(keyword + 1) != Tokens.WORD || tokens.kind(at) != '{') {
      throw Rejection.syntax(keyword, "Unexpected 'enum'.");
    }
    String type = tokens.name(keyword + 1);
    replacements.put(keyword, "static final class");
    replacements.put(keyword + 1, type + " extends java.lang.Enum<" + type + ">");
    at++;
    if (tokens.kind(at) == ',') {
      replacements.put(at++, ";");
    }
    while (tokens.kind(at) != ';' && tokens.kind(at) != '}') {
      at = constantAsField(tokens.skipAnnotations(at), type);
    }
  }

  private int constantAsField(int name, String type) throws Rejection {
    if (tokens.kind(name) != Tokens.WORD) {
      throw Rejection.syntax(name, "Expected the name of an enum constant.");
    }
    int at = name + 1;
    boolean hasArguments = tokens.kind(at) == '(';
    String field = "public static final " + type + " " + tokens.name(name) + "=new " + type;
    replacements.put(name, hasArguments ? field : field + "()");
    at = hasArguments ? tokens.skip(at) : at;
    at = tokens.kind(at) == '{' ? tokens.skip(at) : at;
    switch (tokens.kind(at)) {
      case ',' -> replacements.put(at++, ";");
      case '}' -> replacements.put(at, ";}");
      case ';' -> {}
      default -> throw Rejection.syntax(at - 1, "Missing ',' or ';' after this enum constant.");
    }
    return at;
  }

  /** In {@code case T t when a ? b : c -> d}, JavaParser takes {@code c -> d} for a lambda. */
  private void encloseConditionals(int keyword) {
    int beforeExpression = keyword;
    int openConditionals = 0;
    boolean hasConditional = false;
    int at = keyword + 1;
    for (; !tokens.isArrow(at); at = tokens.skip(at)) {
      char kind = tokens.kind(at);
      if (kind == '?' && tokens.kind(at - 1) != '<' && tokens.kind(at - 1) != ',') {
        hasConditional = true;
        openConditionals++;
      } else if (kind == ';' || kind == '}' || kind == Tokens.NONE || tokens.is(at, "case")) {
        return;
      } else if (kind == ':' && --openConditionals < 0) {
        return;
      } else if ((kind == ',' || tokens.is(at, "when")) && !tokens.is(beforeExpression, "when")) {
        beforeExpression = at;
        hasConditional = false;
      }
    }
    if (hasConditional) {
      replacements.put(beforeExpression, tokens.text(beforeExpression) + "(");
      replacements.put(at, ")->");
      replacements.put(at + 1, "");
    }
  }
}
