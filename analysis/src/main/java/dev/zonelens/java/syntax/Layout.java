package dev.zonelens.java.syntax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What indentation says about where declarations end. It is consulted only for text that is already
 * known to be broken, so valid code may be laid out in any way.
 */
final class Layout {
  private static final int TAB_WIDTH = 8;
  private static final List<String> CLAUSES = List.of("throws", "extends", "implements", "permits");

  private final Tokens tokens;
  private final BitSet startsLine = new BitSet();

  /** For each token, the indentation of its line. */
  private final int[] indents;

  private final BraceDepths depths;
  private final boolean isFlat;

  Layout(Tokens tokens) {
    this.tokens = tokens;
    indents = new int[tokens.count()];
    for (int i = 0; i < indents.length; i++) {
      // A conflict marker stands in the margin, whatever it is inside.
      if (i == 0 || (followsLineBreak(tokens, i) && tokens.kind(i) != Tokens.CONFLICT)) {
        startsLine.set(i);
        indents[i] = indentOfLine(tokens.decodedText(), tokens.decodedStart(i));
      } else {
        indents[i] = indents[i - 1];
      }
    }
    depths = new BraceDepths(tokens);
    isFlat = Arrays.stream(indents).allMatch(indent -> indent == indents[0]);
  }

  /** Where a member ends, given where its brackets say that it does. */
  int endOfMember(Chunk chunk) {
    if (depths.isPastDamage(chunk.first(), chunk.depth())) {
      return chunk.end();
    }
    if (isFlat) {
      return depths.endOfMember(chunk);
    }
    if (confirmsMember(chunk.first(), chunk.end())) {
      return chunk.end();
    }
    int end = endByIndentation(chunk);
    int openBraces = 0;
    for (int i = chunk.first(); i < end && openBraces >= 0; i++) {
      openBraces += tokens.kind(i) == '{' ? 1 : tokens.kind(i) == '}' ? -1 : 0;
    }
    // With as many braces open as closed, the member is only oddly indented.
    return openBraces == 0 ? chunk.end() : end;
  }

  /** Whether brackets and indentation agree that a member runs from one token up to another. */
  private boolean confirmsMember(int first, int end) {
    int indent = indents[first];
    if (end == indents.length && tokens.partner(end - 1) < 0 && tokens.kind(end - 1) != ';') {
      return false;
    }
    boolean isComplete = tokens.kind(end - 1) == ';' || tokens.kind(end - 1) == '}';
    if (!isComplete && tokens.kind(end) == '}' && startsLine.get(end) && indents[end] >= indent) {
      return false;
    }
    for (int i = first; i < end; i = tokens.skip(i)) {
      if (tokens.kind(i) == '{'
          && (tokens.partner(i) < 0 || compare(tokens.partner(i), indent) < 0)) {
        return false;
      }
    }
    return !startsLine.get(first)
        || ((tokens.kind(end - 1) != '}' || compare(end - 1, indent) == 0)
            && (end == indents.length
                || tokens.kind(end) == Tokens.CONFLICT
                || (startsLine.get(end)
                    && (compare(end, indent) <= 0 || Headers.isNoStatement(tokens, end)))));
  }

  /** Where a member ends by indentation alone: at the next member, or the end of its type. */
  private int endByIndentation(Chunk chunk) {
    int indent = indents[chunk.first()];
    // The lines of a header may all be indented alike.
    int from = chunk.hasBody() ? chunk.body() : Headers.skipModifiers(tokens, chunk.first());
    int at = startsLine.nextSetBit(from + 1);
    for (; at >= 0; at = startsLine.nextSetBit(at + 1)) {
      boolean isNext =
          compare(at, indent) < 0
              ? (tokens.kind(at) == '}' && !isFollowedFrom(at, indent))
                  || Headers.skipModifiers(tokens, at) > at
                  || Headers.typeKeyword(tokens, at) >= 0
              : compare(at, indent) == 0 && canStartMember(at);
      if (isNext) {
        return at;
      }
    }
    return indents.length;
  }

  /** The first token of a stretch, after its start, that looks like a new member; else its end. */
  int nextMemberWithin(int first, int end) {
    int resumed = afterUnfinishedAnnotation(first);
    if (first < resumed && resumed < end) {
      return resumed;
    }
    int at = Headers.skipModifiers(tokens, first);
    for (; at < end; at = tokens.skip(at)) {
      if (at > first
          && startsLine.get(at)
          && compare(at, indents[first]) <= 0
          && canStartMember(at)
          && at > Headers.skipModifiers(tokens, first)) {
        return at;
      }
    }
    return end;
  }

  /** Where the members of a type start if its header lacks the opening brace; else -1. */
  int afterUnopenedHeader(int keyword, int limit, int memberDepth) {
    int at = startsLine.nextSetBit(keyword + 2);
    while (at >= 0 && at < limit && continuesHeader(at)) {
      at = startsLine.nextSetBit(at + 1);
    }
    return at >= 0
            && at <= limit
            && tokens.kind(at) != '{'
            && (depths.isPastDamage(at, memberDepth) || indents[at] > indents[keyword])
        ? at
        : -1;
  }

  private boolean continuesHeader(int token) {
    return tokens.isAny(token, CLAUSES)
        || tokens.isAny(token - 1, CLAUSES)
        || ",.<(&".indexOf(tokens.kind(token - 1)) >= 0;
  }

  /** The start of the line after an annotation that lacks its name or its ')'; else -1. */
  private int afterUnfinishedAnnotation(int first) {
    for (int at = first; tokens.kind(at) == '@'; at = tokens.endOfAnnotation(at)) {
      if (startsLine.get(at + 1)) {
        return at + 1;
      }
      int last = tokens.endOfAnnotation(at) - 1;
      if (tokens.kind(last) == '(') {
        return startsLine.nextSetBit(last + 1);
      }
    }
    return -1;
  }

  /** The end of the brackets that are too many, from a brace among the members of a type on. */
  int skipStray(int brace, int typeStart, int memberDepth) {
    if (depths.isPastDamage(brace, memberDepth)) {
      return brace;
    }
    if (isFlat) {
      return depths.isStray(brace, memberDepth) ? brace + 1 : brace;
    }
    int indent = indents[typeStart];
    String closers = indents[brace] > indent ? ";,)}" : ";,)";
    int next = brace + 1;
    while (closers.indexOf(tokens.kind(next)) >= 0 && !startsLine.get(next)) {
      next++;
    }
    boolean isStray =
        next < indents.length
            && (compare(next, indent) > 0
                || (tokens.kind(next) == '}'
                    && indents[next] == indent
                    && indents[brace] > indent));
    return isStray ? next : brace;
  }

  /** Whether a token among the members of a type shows that the type has lost its last brace. */
  boolean isPastType(int token, int typeStart, int openingBrace, int memberDepth) {
    int indent = indents[typeStart];
    int closingBrace = tokens.partner(openingBrace);
    if (isFlat
        || depths.isPastDamage(token, memberDepth)
        || !startsLine.get(token)
        || (closingBrace >= 0 && indents[closingBrace] >= indent)) {
      return false;
    }
    if (tokens.kind(token) == '}') {
      return indents[token] < indent && !isFollowedFrom(token, indent);
    }
    return indents[token] <= indent
        && (indents[openingBrace + 1] > indent || token == openingBrace + 1)
        && (indent > 0 || Headers.typeKeyword(tokens, token) >= 0);
  }

  /**
   * Whether the code goes on at this indentation or deeper, so that the token is only misplaced.
   */
  private boolean isFollowedFrom(int token, int indent) {
    return token + 1 < indents.length && indents[token + 1] >= indent;
  }

  /** How much deeper a token's line is. One column is a slip, unless it may be a whole level. */
  private int compare(int token, int indent) {
    int excess = indents[token] - indent;
    return indent > 2 && Math.abs(excess) == 1 ? 0 : excess;
  }

  private boolean canStartMember(int token) {
    char kind = tokens.kind(token);
    return kind == '@' || kind == '<' || (kind == Tokens.WORD && !tokens.isAny(token, CLAUSES));
  }

  static boolean followsLineBreak(Tokens tokens, int token) {
    for (int at = tokens.decodedEnd(token - 1); at < tokens.decodedStart(token); at++) {
      if (isLineBreak(tokens.decodedText().charAt(at))) {
        return true;
      }
    }
    return false;
  }

  static int indentOfLine(String text, int offset) {
    int start = offset;
    while (start > 0 && !isLineBreak(text.charAt(start - 1))) {
      start--;
    }
    int indent = 0;
    for (int at = start, end = skipBlanks(text, start); at < end; at++) {
      indent += text.charAt(at) == '\t' ? TAB_WIDTH - indent % TAB_WIDTH : 1;
    }
    return indent;
  }

  static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && " \t\f".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
