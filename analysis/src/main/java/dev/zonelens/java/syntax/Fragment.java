package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.RecordDeclaration;
import java.util.HashSet;
import java.util.Set;

/**
 * A run of tokens that JavaParser reads in one go.
 *
 * <p>To choose a rule, JavaParser scans a whole statement ahead, and scans statements inside that
 * one twice, so its time doubles with each lambda inside a lambda. Therefore the bodies of lambdas,
 * anonymous classes and switches are left as <em>holes</em>, and parsed as fragments of their own.
 */
final class Fragment {
  /** The supertype of a class whose header did not parse, and which may so inherit anything. */
  private static final String UNKNOWN_SUPERTYPE = "$Unknown";

  private final Tokens tokens;
  private final Form form;
  private final int first;
  private final ParserInput input;

  /** The opening braces of the holes that are still to be filled. */
  private final Set<Integer> holes = new HashSet<>();

  private Fragment(Tokens tokens, Form form, int first) {
    this.tokens = tokens;
    this.form = form;
    this.first = first;
    input = new ParserInput(tokens);
    input.add(form.prefix, first);
  }

  /** The tree of a declaration, with an empty body. */
  static Node parseHeader(Tokens tokens, Chunk chunk) throws Rejection {
    Fragment fragment = new Fragment(tokens, chunk.form(), chunk.first());
    if (chunk.form() == Form.DAMAGED_TYPE) {
      fragment.addDamagedType();
    } else {
      Screening.check(tokens, chunk.first(), chunk.headerEnd());
      int keyword = chunk.isType() ? Headers.typeKeyword(tokens, chunk.first()) : -1;
      fragment.add(chunk.first(), chunk.headerEnd(), keyword);
    }
    if (chunk.hasBody()) {
      fragment.input.add("{}", chunk.body());
    }
    fragment.input.add(chunk.form().suffix, chunk.headerEnd() - 1);
    return fragment.parseWhole(chunk.first());
  }

  /** The tree of the block that ends the tokens of a member. */
  static Node parseBody(Tokens tokens, int brace) throws Rejection {
    Screening.check(tokens, brace, tokens.count());
    Fragment fragment = new Fragment(tokens, Form.BLOCK, brace);
    fragment.add(brace, tokens.count(), -1);
    return fragment.parseWhole(0);
  }

  private Node parseWhole(int origin) throws Rejection {
    try {
      return parse(origin, 0);
    } catch (StackOverflowError e) {
      // The limits on nesting do not see chains such as a = b = c, nor a caller's small stack.
      throw Rejection.limit(first, "This code is nested too deeply.");
    }
  }

  private Node parse(int origin, int depth) throws Rejection {
    Node root = Grammar.parse(form, input, tokens);
    if (form == Form.CONSTANT) {
      root = ((EnumDeclaration) root).getEntry(0).setParentNode(null);
    } else if (form == Form.COMPACT_CONSTRUCTOR) {
      root = ((RecordDeclaration) root).getMember(0).setParentNode(null);
    }
    new NodePlacer(this, tokens, origin).finish(root, depth);
    if (!holes.isEmpty()) {
      throw Rejection.syntax(holes.iterator().next(), "Unexpected '{'.");
    }
    return root;
  }

  int tokenAt(int column) {
    return input.tokenAt(column);
  }

  /** Whether a hole opens at this token; true once only, as the caller must then fill it. */
  boolean claimHole(int brace) {
    return !holes.isEmpty() && holes.remove(brace);
  }

  Node parseHole(Form holeForm, int brace, int origin, int depth) throws Rejection {
    Fragment hole = new Fragment(tokens, holeForm, brace);
    hole.add(brace, tokens.skip(brace), -1);
    return hole.parse(origin, depth);
  }

  private void add(int from, int end, int typeKeyword) throws Rejection {
    Rewrites rewrites = new Rewrites(tokens);
    for (int at = from; at < end; at++) {
      if (at == typeKeyword) {
        input.add(at);
        continue;
      }
      rewrites.add(at, input);
      int brace = holeAnnouncedBy(at);
      if (tokens.kind(brace) == '{' && tokens.partner(brace) > brace + 1 && brace < end) {
        holes.add(brace);
      }
      if (tokens.kind(at) == '{' && holes.contains(at)) {
        at = tokens.partner(at) - 1;
      }
    }
  }

  /** Where a hole would open if this token is an arrow, {@code switch} or {@code new}; else -1. */
  private int holeAnnouncedBy(int token) {
    if (tokens.isArrow(token)) {
      return token + 2;
    }
    int at = token + 1;
    if (tokens.is(token, "new")) {
      at = tokens.skipType(at);
    } else if (!tokens.is(token, "switch")) {
      return -1;
    }
    return tokens.kind(at) == '(' ? tokens.skip(at) : -1;
  }

  private void addDamagedType() throws Rejection {
    if (tokens.kind(first + 1) != Tokens.WORD) {
      throw Rejection.syntax(first, "This type has no name.");
    }
    String keyword = tokens.name(first);
    input.add(tokens.kind(first - 1) == '@' ? "@interface " : keyword + " ", first);
    input.add(first + 1);
    if (tokens.kind(first - 1) != '@') {
      String clause =
          switch (keyword) {
            case "record" -> "()implements ";
            case "enum" -> " implements ";
            default -> " extends ";
          };
      input.add(clause + UNKNOWN_SUPERTYPE, first + 1);
    }
  }
}
