package dev.zonelens.example.story;

import dev.zonelens.example.run.Frame;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pieces of sentences, in the programmer's own names. */
public final class Phrases {
  private Phrases() {}

  /** Source text in quotes, unless it is a number or has its own. */
  public static String quote(String source, Span span) {
    String text = Excerpt.of(source, span);
    return text.matches("-?\\d+|'.{1,6}'|\"[^\"]*\"") ? text : '\'' + text + '\'';
  }

  static String quote(Frame frame, Span span) {
    return quote(frame.routine().text(), span);
  }

  /**
   * When a JDK method gives a result that is too small: {@code 'line' has no '='}.
   *
   * @param result the number that it gives, or the length of what it gives
   */
  public static @Nullable String whenItGives(Expr.Call call, long result, String source) {
    Expr receiver = call.receiver();
    List<Expr> arguments = call.arguments();
    String name = call.callee().name();
    if (name.equals("binarySearch") && arguments.size() > 1 && result < 0) {
      return quote(source, arguments.get(0).span())
          + " has no "
          + quote(source, arguments.get(arguments.size() == 4 ? 3 : 1).span());
    } else if (receiver == null || call.callee().method() != null) {
      return null;
    }
    String self = quote(source, receiver.span());
    String first = arguments.isEmpty() ? "" : quote(source, arguments.get(0).span());
    return switch (name) {
      case "indexOf", "lastIndexOf" ->
          result < 0
              ? self + (arguments.size() == 1 ? " has no " : " has no further ") + first
              : null;
      case "read" -> result < 0 ? self + " is at its end" : null;
      case "split" -> self + (result == 0 ? " has nothing but " + first : " has too few fields");
      case "trim", "strip" -> result == 0 ? self + " is blank" : null;
      default -> null;
    };
  }
}
