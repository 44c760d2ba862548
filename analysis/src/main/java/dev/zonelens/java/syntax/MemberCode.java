package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.zonelens.text.Span;
import java.lang.ref.WeakReference;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The text and syntax of a member, wherever it lies: all spans count from the member's start. Any
 * thread may use it.
 */
public final class MemberCode {

  private static final List<String> BEFORE_PARENTHESES =
      List.of("if", "for", "while", "return", "switch");

  private final String text;
  private final BodyDeclaration<?> declaration;

  /** The number of the token that opens the block, or -1 if there is no block. */
  private final int brace;

  // The text is lexed again, as the tokens of the file would keep each old version of it alive.
  private volatile @Nullable Tokens tokens;
  private volatile @Nullable List<String> names;

  /** Weak, as a tree is large and mostly read once. Any node in use keeps its whole tree. */
  private WeakReference<BlockStmt> body = new WeakReference<>(null);

  /** Null until the body has been parsed. */
  private @Nullable List<SyntaxProblem> problems;

  MemberCode(String text, BodyDeclaration<?> declaration, int brace) {
    this.text = text;
    this.declaration = declaration;
    this.brace = brace;
  }

  /** The member's raw text. */
  public String text() {
    return text;
  }

  BodyDeclaration<?> declaration() {
    return declaration;
  }

  /**
   * Whether its code may index, divide, allocate or call, which it takes to have a check. This does
   * not parse the body.
   */
  public boolean mayOperate() {
    if (declaration.isConstructorDeclaration()
        || declaration.isCompactConstructorDeclaration()
        || declaration.isEnumConstantDeclaration()) {
      return true;
    }
    Tokens all = tokens();
    for (int at = Math.max(brace, 0);
        at < all.count() && (brace >= 0 || !declaration.isMethodDeclaration());
        at++) {
      char kind = all.kind(at);
      boolean isCall =
          kind == '('
              && (all.kind(at - 1) == '>'
                  || (all.kind(at - 1) == Tokens.WORD && !all.isAny(at - 1, BEFORE_PARENTHESES)));
      if (isCall || kind == '/' || kind == '%' || (kind == '[' && all.kind(at + 1) != ']')) {
        return true;
      }
    }
    return false;
  }

  /** The words among the member's tokens, each once. This does not parse the body. */
  public List<String> names() {
    List<String> known = names;
    if (known == null) {
      Set<String> words = new HashSet<>();
      tokens().addNames(0, tokens().count(), words);
      known = List.copyOf(words);
      names = known;
    }
    return known;
  }

  /**
   * The member's block, which has no parent; null if there is none or it does not parse.
   *
   * <p>Here and in the outline, the tree is JavaParser's, but for these points:
   *
   * <ul>
   *   <li>An enum declared inside a member is a local or member class {@code static final class E
   *       extends java.lang.Enum<E>}, and each constant a field {@code public static final E A =
   *       new E(arguments) { body }}.
   *   <li>A primitive type after {@code instanceof} is a class type with the keyword as its name.
   *   <li>A cast lambda that is an operand is in parentheses.
   *   <li>A text block is a {@code StringLiteralExpr}. {@code asString()} and {@code asChar()} give
   *       the exact value of every literal.
   *   <li>Nodes have no comments and no token ranges, and their ranges mean nothing except to
   *       {@link #spanOf}.
   * </ul>
   *
   * <p>As in JavaParser, {@code var} is a {@code VarType}, and the {@code a.b} of {@code a.b::c} is
   * a {@code TypeExpr} even if it names a variable.
   */
  public synchronized @Nullable BlockStmt body() {
    BlockStmt block = body.get();
    if (block == null && brace >= 0 && (problems == null || problems.isEmpty())) {
      try {
        block = (BlockStmt) Fragment.parseBody(tokens(), brace);
        body = new WeakReference<>(block);
        problems = List.of();
      } catch (Rejection rejection) {
        problems = List.of(rejection.toProblem(tokens()));
      }
    }
    return block;
  }

  /** Why the body did not parse; empty if it did. */
  public synchronized List<SyntaxProblem> problems() {
    if (problems == null) {
      body();
    }
    return Objects.requireNonNullElse(problems, List.of());
  }

  /** The raw text of a node of the body or of the member's declaration. */
  public Span spanOf(Node node) {
    Tokens all = tokens();
    int last = NodePlacer.lastToken(node);
    // In the outline, the opening brace stands for the whole block.
    return all.span(NodePlacer.firstToken(node), last == brace ? all.count() - 1 : last);
  }

  /** A number that tells a node from the others of its member that start elsewhere. */
  public static int ordinalOf(Node node) {
    return NodePlacer.firstToken(node);
  }

  private Tokens tokens() {
    Tokens known = tokens;
    if (known == null) {
      known = Lexer.lex(text);
      tokens = known;
    }
    return known;
  }
}
