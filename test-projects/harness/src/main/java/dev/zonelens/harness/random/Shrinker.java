package dev.zonelens.harness.random;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ParserConfiguration.LanguageLevel;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Cuts pieces out of a program for as long as it still fails. */
final class Shrinker {
  private final JavaParser parser =
      new JavaParser(new ParserConfiguration().setLanguageLevel(LanguageLevel.BLEEDING_EDGE));
  private final Predicate<String> fails;
  private String smallest;

  private Shrinker(String text, Predicate<String> fails) {
    this.smallest = text;
    this.fails = fails;
  }

  /** A smaller text that fails too. The test is also given texts that do not compile. */
  static String shrink(String text, Predicate<String> fails) {
    Shrinker shrinker = new Shrinker(text, fails);
    // Each try costs a compilation, so the large pieces go first.
    shrinker.repeat(node -> node instanceof BodyDeclaration ? List.of(Node::remove) : List.of());
    shrinker.repeat(Shrinker::statementCuts);
    shrinker.repeat(Shrinker::allCuts);
    return shrinker.smallest;
  }

  private void repeat(Function<Node, List<Consumer<Node>>> cuts) {
    String before;
    do {
      before = smallest;
      // Going backwards removes a use before the declaration that it needs.
      List<Node> nodes = nodes(parse());
      for (int position = nodes.size() - 1; position > 0; position--) {
        if (position < nodes.size() && tryCuts(position, cuts.apply(nodes.get(position)))) {
          nodes = nodes(parse());
        }
      }
    } while (!smallest.equals(before));
  }

  private boolean tryCuts(int position, List<Consumer<Node>> cuts) {
    for (Consumer<Node> cut : cuts) {
      CompilationUnit unit = parse();
      int size = unit.toString().length();
      cut.accept(nodes(unit).get(position));
      String text = unit.toString();
      if (text.length() < size && parser.parse(text).isSuccessful() && fails.test(text)) {
        smallest = text;
        return true;
      }
    }
    return false;
  }

  private static List<Consumer<Node>> statementCuts(Node node) {
    if (node instanceof BodyDeclaration
        || node instanceof CatchClause
        || node instanceof SwitchEntry) {
      return List.of(Node::remove);
    }
    if (!(node instanceof Statement)) {
      return List.of();
    }
    List<Consumer<Node>> cuts = new ArrayList<>(List.of(Node::remove));
    cuts.addAll(replacements(node, Statement.class));
    cuts.add(Shrinker::removeBraces);
    return cuts;
  }

  private static List<Consumer<Node>> allCuts(Node node) {
    Node parent = node.getParentNode().orElse(node);
    if (node instanceof Parameter
        || node instanceof ImportDeclaration
        || (node instanceof ClassOrInterfaceType
            && parent instanceof ClassOrInterfaceDeclaration)) {
      return List.of(Node::remove);
    }
    boolean isOperand = node instanceof Expression && !(parent instanceof ExpressionStmt);
    return isOperand ? replacements(node, Expression.class) : statementCuts(node);
  }

  /** The cuts that put one of a node's children in its place. */
  private static List<Consumer<Node>> replacements(Node node, Class<? extends Node> kind) {
    List<Consumer<Node>> cuts = new ArrayList<>();
    boolean mustStayBlock = node instanceof BlockStmt;
    for (int i = 0; i < node.getChildNodes().size() && !mustStayBlock; i++) {
      int child = i;
      if (kind.isInstance(node.getChildNodes().get(child))) {
        cuts.add(same -> same.replace(same.getChildNodes().get(child).clone()));
      }
    }
    return cuts;
  }

  private static void removeBraces(Node node) {
    if (node instanceof BlockStmt inner
        && node.getParentNode().orElseThrow() instanceof BlockStmt outer) {
      int position = outer.getStatements().indexOf(inner);
      outer.getStatements().remove(position);
      outer.getStatements().addAll(position, inner.clone().getStatements());
    }
  }

  private CompilationUnit parse() {
    return parser.parse(smallest).getResult().orElseThrow();
  }

  private static List<Node> nodes(CompilationUnit unit) {
    return unit.findAll(Node.class);
  }
}
