package dev.zonelens.java.syntax;

import dev.zonelens.text.Span;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The tokens of a text, known by their index, with brackets paired. The kind of a separator or an
 * operator character is that character; outside the text every token is of kind {@link #NONE}.
 */
final class Tokens {
  static final char WORD = 'w';
  static final char NUMBER = '0';

  /** A string, a character or a text block. */
  static final char LITERAL = '"';

  /** An illegal character, or the rest of a line on which a literal or comment is left open. */
  static final char BAD = '#';

  /** A line that marks a merge conflict, with the version after it if its braces do not balance. */
  static final char CONFLICT = 'c';

  static final char NONE = ' ';

  private final DecodedText source;
  private final String text;
  private final int count;
  private final byte[] kinds;
  private final int[] starts;
  private final int[] ends;
  private final int[] partners;
  private final List<Span> markComments;
  private final boolean bracesBalance;

  /** Whether any word has a character that Java ignores, such as a zero-width space. */
  private final boolean hasIgnorables;

  Tokens(
      DecodedText source,
      int count,
      byte[] kinds,
      int[] starts,
      int[] ends,
      List<Span> markComments,
      boolean hasIgnorables) {
    this.hasIgnorables = hasIgnorables;
    this.source = source;
    this.text = source.text();
    this.count = count;
    this.kinds = kinds;
    this.starts = starts;
    this.ends = ends;
    this.markComments = markComments;
    this.partners = new int[count];
    this.bracesBalance = pairBrackets();
  }

  /** Braces pair with no regard to other brackets, so an open parenthesis stays a local fault. */
  private boolean pairBrackets() {
    Arrays.fill(partners, -1);
    // The brackets that are still open form a stack, linked through their partner slots.
    int top = -1;
    int openBraces = 0;
    boolean hasStrayBrace = false;
    for (int i = 0; i < count; i++) {
      byte kind = kinds[i];
      if (kind == '(' || kind == '[' || kind == '{') {
        openBraces += kind == '{' ? 1 : 0;
        partners[i] = top;
        top = i;
      } else if (kind == '}' && openBraces == 0) {
        hasStrayBrace = true;
      } else if (kind == '}') {
        while (kinds[top] != '{') {
          top = pop(top, -1);
        }
        openBraces--;
        partners[i] = top;
        top = pop(top, i);
      } else if ((kind == ')' && kind(top) == '(') || (kind == ']' && kind(top) == '[')) {
        partners[i] = top;
        top = pop(top, i);
      }
    }
    while (top >= 0) {
      top = pop(top, -1);
    }
    return openBraces == 0 && !hasStrayBrace;
  }

  private int pop(int top, int partner) {
    int below = partners[top];
    partners[top] = partner;
    return below;
  }

  int count() {
    return count;
  }

  boolean bracesBalance() {
    return bracesBalance;
  }

  char kind(int token) {
    return token >= 0 && token < count ? (char) kinds[token] : NONE;
  }

  /** The bracket that pairs with this token, or -1. */
  int partner(int token) {
    return partners[token];
  }

  /** The next token, or the one after the closing bracket if this one opens a pair. */
  int skip(int token) {
    return Math.max(token, partners[token]) + 1;
  }

  /** The first token after any annotations that start here. */
  int skipAnnotations(int token) {
    int at = token;
    while (isAnnotation(at)) {
      at = endOfAnnotation(at);
    }
    return at;
  }

  /** The first token after the class type that starts here. */
  int skipType(int from) {
    int openAngles = 0;
    for (int at = skipAnnotations(from); ; at = skipAnnotations(at + 1)) {
      char kind = kind(at);
      openAngles += kind == '<' ? 1 : kind == '>' ? -1 : 0;
      boolean isName = kind == WORD && !is(at, "new");
      if (!isName && (openAngles > 0 ? ".<>,?[]" : ".>").indexOf(kind) < 0) {
        return at;
      }
    }
  }

  boolean isAnnotation(int token) {
    return kind(token) == '@' && kind(token + 1) == WORD && !is(token + 1, "interface");
  }

  int endOfAnnotation(int token) {
    int at = token + 2;
    while (kind(at) == '.' && kind(at + 1) == WORD) {
      at += 2;
    }
    return kind(at) == '(' ? skip(at) : at;
  }

  boolean is(int token, String word) {
    if (kind(token) != WORD) {
      return false;
    }
    return hasIgnorables
        ? name(token).equals(word)
        : ends[token] - starts[token] == word.length() && text.startsWith(word, starts[token]);
  }

  boolean isAny(int token, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (is(token, words.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether this token and the next are {@code ->}. */
  boolean isArrow(int token) {
    return kind(token) == '-' && kind(token + 1) == '>' && !followsGap(token + 1);
  }

  /** Whether the modifier {@code non-sealed} starts here, and not a subtraction. */
  boolean isNonSealed(int token) {
    return is(token, "non")
        && kind(token + 1) == '-'
        && is(token + 2, "sealed")
        && (kind(token + 3) == WORD || kind(token + 3) == '@');
  }

  /** Whether white space or a comment comes just before this token, which is not the first. */
  boolean followsGap(int token) {
    return starts[token] > ends[token - 1];
  }

  /** The whole text, with Unicode escapes decoded. */
  String decodedText() {
    return text;
  }

  int decodedStart(int token) {
    return starts[token];
  }

  int decodedEnd(int token) {
    return ends[token];
  }

  String text(int token) {
    return text.substring(starts[token], ends[token]);
  }

  /** The name that a word stands for: characters that Java ignores in names are left out. */
  String name(int token) {
    if (!hasIgnorables) {
      return text(token);
    }
    StringBuilder name = new StringBuilder();
    text(token)
        .codePoints()
        .filter(c -> !Character.isIdentifierIgnorable(c))
        .forEach(name::appendCodePoint);
    return name.toString();
  }

  void addNames(int first, int end, Collection<String> names) {
    for (int i = first; i < end; i++) {
      if (kinds[i] == WORD) {
        names.add(name(i));
      }
    }
  }

  /** The raw text from one token to another, both included. */
  Span span(int first, int last) {
    return new Span(rawOffset(starts[first]), rawOffset(ends[last]));
  }

  int rawOffset(int decodedOffset) {
    return source.rawOffset(decodedOffset);
  }

  /** The line comments that suppress findings, as offsets in the decoded text. */
  List<Span> markComments() {
    return markComments;
  }
}
