package dev.zonelens.java.syntax;

/**
 * Braces counted from the end of a broken file, which gives the right depth for all that follows
 * the damage. In a file with no indentation, it is all there is to go by.
 */
final class BraceDepths {
  private final Tokens tokens;

  /** For each token, how many more braces close than open from there on. */
  private final int[] depths;

  BraceDepths(Tokens tokens) {
    this.tokens = tokens;
    depths = new int[tokens.count() + 1];
    for (int i = tokens.count() - 1; i >= 0; i--) {
      depths[i] = depths[i + 1] + (tokens.kind(i) == '}' ? 1 : tokens.kind(i) == '{' ? -1 : 0);
    }
  }

  /** Whether the braces of the file do not add up, but do from this token on. */
  boolean isPastDamage(int token, int depth) {
    return depths[0] != 0 && depths[token] == depth;
  }

  /** Where a member ends: at the first method that it has run into, if there is one. */
  int endOfMember(Chunk chunk) {
    for (int at = chunk.first() + 1; at < chunk.end(); at++) {
      if (depths[at] <= chunk.depth()
          && ";{}".indexOf(tokens.kind(at - 1)) >= 0
          && Headers.isMethod(tokens, at)) {
        return at;
      }
    }
    return chunk.end();
  }

  /** Whether a closing brace among the members of a type is one too many. */
  boolean isStray(int brace, int memberDepth) {
    return memberDepth == 1 && depths[brace + 1] > 0 && Headers.typeKeyword(tokens, brace + 1) < 0;
  }
}
