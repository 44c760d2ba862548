package dev.zonelens.java.syntax;

import java.util.HashMap;
import java.util.Map;

/** Respells valid Java that JavaParser rejects, as Java that means the same and that it accepts. */
final class Rewrites {
  private final Tokens tokens;
  private final Map<Integer, String> replacements = new HashMap<>();

  Rewrites(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Feeds a token or what replaces it. Tokens must come in order. */
  void feed(int token, Feed feed) throws Rejection {
    if (tokens.is(token, "enum")) {
      enumAsClass(token);
    } else if (tokens.is(token, "case")) {
      encloseConditionals(token);
    }
    String replacement = replacements.isEmpty() ? null : replacements.get(token);
    if (replacement == null) {
      feed.add(token);
    } else {
      feed.add(" " + replacement + " ", token);
    }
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
