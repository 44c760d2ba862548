package dev.zonelens.java.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a file into declarations by its brackets. Where those do not balance, or a header does not
 * parse, {@link Layout} says how far the damage reaches.
 */
final class Splitter {
  /** Says whether a chunk, apart from its body, parses. */
  interface Judge {
    void check(Chunk chunk) throws Rejection;
  }

  /** The declarations that parse, in source order, and what is known of the rest. */
  record Split(List<Chunk> chunks, List<SyntaxProblem> problems, Set<String> lostNames) {}

  /** The type whose members are being read. */
  private record Owner(int first, int keyword, int brace, int depth) {}

  /** Each retry reads the rest of a broken chunk again, so noise would take quadratic time. */
  private static final int MAX_RETRIES = 30;

  private static final int MAX_PROBLEMS = 100;

  private final Tokens tokens;
  private final Judge judge;
  private final boolean trustsBraces;
  private final List<Chunk> chunks = new ArrayList<>();
  private final List<SyntaxProblem> problems = new ArrayList<>();
  private final Set<String> lostNames = new HashSet<>();
  private @Nullable Layout layout;
  private boolean hasPackage;
  private boolean hasDamageOutsideTypes;
  private int endOfDamage = -1;
  private int retries;
  private int declarations;
  private int tokensToParse;

  private Splitter(Tokens tokens, Judge judge, boolean trustsBraces) {
    this.tokens = tokens;
    this.judge = judge;
    this.trustsBraces = trustsBraces;
  }

  /**
   * @throws Rejection if the file as a whole is past a limit
   */
  static Split split(Tokens tokens, Judge judge) throws Rejection {
    Splitter splitter = new Splitter(tokens, judge, tokens.bracesBalance());
    Split split = splitter.readFile();
    // A stray brace and a missing one cancel out, but leave debris after the class they cut short.
    return splitter.trustsBraces && splitter.hasDamageOutsideTypes
        ? new Splitter(tokens, judge, false).readFile()
        : split;
  }

  private Split readFile() throws Rejection {
    int at = 0;
    while (at < tokens.count()) {
      at =
          switch (tokens.kind(at)) {
            case ';' -> at + 1;
            case '}' -> stray(at, at + 1, 0);
            case Tokens.CONFLICT -> skipMarker(at);
            default -> readTopLevel(at);
          };
    }
    return new Split(
        chunks,
        List.copyOf(problems.subList(0, Math.min(problems.size(), MAX_PROBLEMS))),
        Set.copyOf(lostNames));
  }

  private int readTopLevel(int first) throws Rejection {
    if (tokens.is(first, "import")) {
      return readMember(Form.IMPORT, first, 0);
    }
    if (tokens.is(tokens.skipAnnotations(first), "package")) {
      hasPackage = true;
      return readMember(Form.PACKAGE, first, 0);
    }
    return Headers.isModule(tokens, first)
        ? readMember(Form.MODULE, first, 0)
        : readDeclaration(Form.MEMBER, first, 0);
  }

  private int readDeclaration(Form memberForm, int first, int depth) throws Rejection {
    int keyword = Headers.typeKeyword(tokens, first);
    return keyword >= 0 ? readType(first, keyword, depth) : readMember(memberForm, first, depth);
  }

  private int readType(int first, int keyword, int depth) throws Rejection {
    int brace = keyword;
    boolean hasParenthesis = false;
    while (brace < tokens.count() && "{};".indexOf(tokens.kind(brace)) < 0) {
      hasParenthesis |= tokens.kind(brace) == '(' || tokens.kind(brace) == ')';
      brace = tokens.skip(brace);
    }
    Chunk unopened = trustsBraces ? null : unopenedHeader(first, keyword, brace, depth);
    if (unopened != null) {
      count(unopened);
      chunks.add(unopened);
      int last = unopened.end() - 1;
      problems.add(Rejection.syntax(last, "Missing '{' after this header.").toProblem(tokens));
      return readMembers(new Owner(first, keyword, last, depth + 1));
    }
    if (tokens.kind(brace) != '{') {
      return readMember(Form.MEMBER, first, depth);
    }
    Chunk header = new Chunk(Form.TYPE, depth, first, brace, brace + 1);
    count(header);
    if (depth >= Limits.MAX_NESTING) {
      return lose(extent(Form.MEMBER, first, depth), Screening.tooDeep(keyword));
    }
    try {
      judge.check(header);
    } catch (Rejection rejection) {
      // What follows may be the body of a method whose header has run into a half-typed class.
      header = new Chunk(Form.DAMAGED_TYPE, depth, keyword, brace, brace + 1);
      if (layout().nextMemberWithin(first, brace) < brace
          || (hasParenthesis && !tokens.is(keyword, "record"))
          || !parses(header)) {
        return recover(extent(Form.MEMBER, first, depth), rejection);
      }
      problems.add(rejection.toProblem(tokens));
      if (tokens.is(keyword, "record")) {
        tokens.addNames(keyword + 2, brace, lostNames);
      }
    }
    chunks.add(header);
    return readMembers(new Owner(first, keyword, brace, depth + 1));
  }

  /** The header of a type that has members but no opening brace, if this is one. */
  private @Nullable Chunk unopenedHeader(int first, int keyword, int limit, int depth) {
    int members = layout().afterUnopenedHeader(keyword, limit, depth + 1);
    if (members < 0
        || depth >= Limits.MAX_NESTING
        || (tokens.kind(limit) == '{'
            && parses(new Chunk(Form.TYPE, depth, first, limit, limit + 1)))) {
      return null;
    }
    Chunk header = new Chunk(Form.TYPE, depth, first, members, members);
    return parses(header) ? header : null;
  }

  /** Both versions of a conflict are read, and one problem stands for it. */
  private int skipMarker(int marker) {
    if (tokens.text(marker).startsWith("<") || problems.isEmpty()) {
      problems.add(Screening.conflict(marker).toProblem(tokens));
    }
    return marker + 1;
  }

  private int readMembers(Owner owner) throws Rejection {
    boolean inConstants = tokens.is(owner.keyword, "enum");
    int at = owner.brace + 1;
    while (at < tokens.count()
        && (trustsBraces || !layout().isPastType(at, owner.first, owner.brace, owner.depth))) {
      char kind = tokens.kind(at);
      if (kind == '}') {
        int end = trustsBraces ? at : layout().skipStray(at, owner.first, owner.depth);
        if (end == at) {
          return at + 1;
        }
        at = stray(at, end, owner.depth);
      } else if (kind == Tokens.CONFLICT) {
        at = skipMarker(at);
      } else if (kind == ';' || (kind == ',' && inConstants)) {
        inConstants &= kind == ',';
        at++;
      } else if (inConstants && isConstant(at, owner.depth)) {
        at = readMember(Form.CONSTANT, at, owner.depth);
      } else if (inConstants) {
        inConstants = false;
        report(Rejection.syntax(at - 1, "Missing ';' after the enum constants."), at, at);
      } else {
        at = readDeclaration(memberForm(owner, at), at, owner.depth);
      }
    }
    if (tokens.kind(owner.brace) == '{') {
      problems.add(Screening.unpaired(tokens, owner.brace).toProblem(tokens));
    }
    return at;
  }

  /** Among the constants of an enum, what is not a sound member is taken for a broken constant. */
  private boolean isConstant(int first, int depth) {
    return Headers.isConstant(tokens, first)
        || (retries++ < MAX_RETRIES && !parses(extent(Form.MEMBER, first, depth)));
  }

  private Form memberForm(Owner owner, int first) {
    if (tokens.kind(owner.keyword - 1) == '@') {
      return Form.ANNOTATION_MEMBER;
    }
    return tokens.is(owner.keyword, "record") && Headers.isCompactConstructor(tokens, first)
        ? Form.COMPACT_CONSTRUCTOR
        : Form.MEMBER;
  }

  private int readMember(Form form, int first, int depth) throws Rejection {
    Chunk chunk = extent(form, first, depth);
    count(chunk);
    if (first == endOfDamage && tokens.kind(first) == '{') {
      // The body of a broken header is no initialiser block.
      endOfDamage = chunk.end();
      return chunk.end();
    }
    try {
      judge.check(chunk);
    } catch (Rejection rejection) {
      return recover(chunk, rejection);
    }
    if (depth == 0 && hasPackage && chunk.isMember()) {
      return lose(chunk, Rejection.syntax(first, "This declaration is outside any class."));
    }
    chunks.add(chunk);
    return chunk.end();
  }

  private void count(Chunk chunk) throws Rejection {
    // A part that is too large by itself is never parsed.
    for (int size :
        new int[] {chunk.headerEnd() - chunk.first(), chunk.end() - chunk.headerEnd()}) {
      tokensToParse += size > Limits.MAX_MEMBER_TOKENS ? 0 : size;
    }
    if (tokensToParse > Limits.MAX_FILE_TOKENS) {
      throw Rejection.limit(0, Limits.exceeded("This file has", Limits.MAX_FILE_TOKENS, "tokens"));
    }
    if (++declarations > Limits.MAX_DECLARATIONS) {
      throw Rejection.limit(
          0, Limits.exceeded("This file has", Limits.MAX_DECLARATIONS, "declarations"));
    }
  }

  private Chunk extent(Form form, int first, int depth) {
    Chunk chunk = extentByBrackets(form, first, depth);
    if (trustsBraces) {
      return chunk;
    }
    int end = layout().endOfMember(chunk);
    return new Chunk(form, depth, first, chunk.body() < end ? chunk.body() : -1, end);
  }

  private Chunk extentByBrackets(Form form, int first, int depth) {
    boolean canHaveBody = form == Form.MEMBER || form == Form.COMPACT_CONSTRUCTOR;
    int at = first;
    for (; at < tokens.count() && tokens.kind(at) != '}'; at = tokens.skip(at)) {
      char kind = tokens.kind(at);
      if (form == Form.CONSTANT && (kind == ',' || kind == ';')) {
        break;
      } else if (kind == ';') {
        return new Chunk(form, depth, first, -1, at + 1);
      } else if (kind == '=') {
        canHaveBody = false;
      } else if (kind == '{' && tokens.partner(at) < 0) {
        return new Chunk(form, depth, first, canHaveBody ? at : -1, tokens.count());
      } else if (kind == '{' && (canHaveBody || form == Form.MODULE)) {
        return new Chunk(form, depth, first, canHaveBody ? at : -1, tokens.skip(at));
      }
    }
    return new Chunk(form, depth, first, -1, at);
  }

  /** Drops a chunk, except for members that it ran into for want of a semicolon or a body. */
  private int recover(Chunk chunk, Rejection rejection) {
    int next = layout().nextMemberWithin(chunk.first(), chunk.headerEnd());
    if (next == chunk.headerEnd() || retries++ >= MAX_RETRIES) {
      return lose(chunk, rejection);
    }
    return lose(
        new Chunk(chunk.form(), chunk.depth(), chunk.first(), -1, next),
        rejection.token() < next
            ? rejection
            : Rejection.syntax(next - 1, "This declaration is incomplete."));
  }

  private int stray(int brace, int end, int depth) {
    return lose(new Chunk(Form.MEMBER, depth, brace, -1, end), Screening.unpaired(tokens, brace));
  }

  private int lose(Chunk chunk, Rejection rejection) {
    // Nothing between braces declares a member of this type.
    for (int i = chunk.first(); i < chunk.headerEnd(); ) {
      tokens.addNames(i, i + 1, lostNames);
      i = tokens.kind(i) == '{' ? tokens.skip(i) : i + 1;
    }
    hasDamageOutsideTypes |= chunk.depth() == 0 && chunk.isMember();
    report(rejection, chunk.first(), chunk.end());
    return chunk.end();
  }

  /** One problem stands for a whole run of broken text. */
  private void report(Rejection rejection, int first, int end) {
    SyntaxProblem problem = rejection.toProblem(tokens);
    if (first != endOfDamage || problem.isLimit() || problems.get(problems.size() - 1).isLimit()) {
      problems.add(problem);
    }
    endOfDamage = end;
  }

  private boolean parses(Chunk chunk) {
    try {
      judge.check(chunk);
      return true;
    } catch (Rejection rejection) {
      return false;
    }
  }

  private Layout layout() {
    if (layout == null) {
      layout = new Layout(tokens);
    }
    return layout;
  }
}
