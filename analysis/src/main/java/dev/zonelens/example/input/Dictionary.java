package dev.zonelens.example.input;

import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Node;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The numbers and words in the code that runs, which are the inputs most likely to matter to it.
 */
public final class Dictionary {
  private static final int MAX_ENTRIES = 96;
  private static final int LONGEST_WORD = 24;
  private static final int LARGE = 1000;

  private final Set<MemberId> read = new HashSet<>();
  final List<Long> numbers = new ArrayList<>();
  final List<String> words = new ArrayList<>();

  /** Takes in a routine's constants. Those that come first are drawn most often. */
  public void read(Routine routine) {
    boolean isLargeTable =
        routine.body().kind() == Body.Kind.INITIALISER && routine.text().length() > LARGE;
    if (!routine.text().isEmpty() && !isLargeTable && read.add(routine.id())) {
      routine.body().walk(this::take);
    }
  }

  private void take(Node node) {
    if (node instanceof Stmt.Switch choice) {
      choice.cases().forEach(entry -> entry.constants().forEach(this::take));
    } else if (node instanceof Expr.Binary test
        && test.left().type() == Type.Primitive.CHAR
        && test.right() instanceof Expr.Constant code
        && code.value() instanceof Integer number) {
      // A character may be written as its number.
      add(words, String.valueOf((char) number.intValue()));
    } else if (node instanceof Expr.ArrayOf table) {
      add(numbers, (long) table.elements().size());
    } else if (node instanceof Expr.Constant constant) {
      Object value = constant.value();
      if (value instanceof Number number) {
        add(numbers, number.longValue());
      } else if (value instanceof Character character) {
        add(words, character.toString());
      } else if (value instanceof String text && !text.isEmpty() && text.length() <= LONGEST_WORD) {
        // A separator is often written as a regular expression.
        add(words, text.length() == 2 && text.startsWith("\\") ? text.substring(1) : text);
      }
    }
  }

  private static <T> void add(List<T> pool, T entry) {
    if (pool.size() < MAX_ENTRIES && !pool.contains(entry)) {
      pool.add(entry);
    }
  }
}
