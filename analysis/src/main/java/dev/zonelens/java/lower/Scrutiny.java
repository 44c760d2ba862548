package dev.zonelens.java.lower;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import dev.zonelens.java.symbols.ClassSymbol;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which strings and collections the code has looked into in ways that the analysis does not follow.
 * After {@code s.contains(",")} or {@code validate(s)}, a bad result of {@code s.indexOf(',')} is
 * no evidence of a fault. This bears on warnings alone, never on proofs, so it goes by spelling.
 */
final class Scrutiny {
  private static final Set<String> CONTAINERS =
      Set.of(
          "java.lang.CharSequence", "java.lang.Character", "java.util.Collection", "java.util.Map");

  /** What these tell of a string, the analysis follows in full. */
  private static final Set<String> FOLLOWED = Set.of("length", "isEmpty", "charAt");

  private static final Pattern GIVES_UP =
      Pattern.compile("(fail|throw|raise|reject|abort|exit|halt|die|panic|usage)([A-Z].*)?");

  private static final Pattern VIEW = Pattern.compile("\\.(keySet|values|entrySet)\\(\\)$");

  private static final String ANYTHING = "";

  private final Lowering cx;

  /** For each expression, the arguments of the questions asked of it. */
  private final Map<String, Set<String>> questions = new HashMap<>();

  Scrutiny(Lowering cx) {
    this.cx = cx;
  }

  /**
   * Whether a statement is a call whose name says that it throws or exits, as {@code fail} does.
   */
  static boolean seemsNotToReturn(Expression statement) {
    return statement instanceof MethodCallExpr call
        && GIVES_UP.matcher(call.getNameAsString()).matches();
  }

  /** Whether the result of a call rests on content that has been looked into. */
  boolean hasExamined(MethodCallExpr call, @Nullable ClassSymbol owner) {
    if (questions.isEmpty()
        || owner == null
        || owner.ancestors().stream()
            .noneMatch(type -> CONTAINERS.contains(type.qualifiedName()))) {
      return false;
    }
    Set<String> asked = questionsTo(call);
    // A string that starts and ends with one quote may be that quote alone.
    boolean isRepeat =
        call.getNameAsString().endsWith("With") && asked.equals(Set.of(argumentOf(call)));
    return (!asked.isEmpty() && !isRepeat)
        || call.getArguments().stream()
            .anyMatch(
                argument ->
                    argument instanceof MethodCallExpr inner && !questionsTo(inner).isEmpty());
  }

  /** Whether a collection, or the map that it is a view of, has been looked into. */
  boolean hasLookedInto(Value collection) {
    String text = cx.text(collection.span());
    return questions.containsKey(VIEW.matcher(text).replaceFirst(""));
  }

  /**
   * Notes a call in a condition.
   *
   * @param isOpaque whether it may rule out more than its model says
   */
  void noteQuestion(MethodCallExpr call, Value receiver, boolean isOpaque) {
    if (!receiver.type().isString() || !FOLLOWED.contains(call.getNameAsString())) {
      note(receiver, call.getNameAsString().endsWith("With") ? argumentOf(call) : ANYTHING);
      if (isOpaque) {
        cx.calls.inspect(List.of(receiver));
      }
    }
  }

  /** Notes an argument of a method that may validate it. */
  void notePassed(Value argument) {
    if (argument.place() != null) {
      note(argument, ANYTHING);
    }
  }

  private void note(Value subject, String question) {
    questions.computeIfAbsent(cx.text(subject.span()), key -> new HashSet<>()).add(question);
  }

  private Set<String> questionsTo(MethodCallExpr call) {
    return call.getScope().map(scope -> questions.get(cx.text(cx.span(scope)))).orElse(Set.of());
  }

  private String argumentOf(MethodCallExpr call) {
    return call.getArguments().isEmpty() ? ANYTHING : cx.text(cx.span(call.getArgument(0)));
  }
}
