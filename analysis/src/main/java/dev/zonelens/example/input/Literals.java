package dev.zonelens.example.input;

import dev.zonelens.example.value.Primitives;
import dev.zonelens.ir.tree.Type;

/** Values as Java literals, in ASCII, so that they compile in any encoding. */
final class Literals {
  private static final int LONG_RUN = 12;

  private Literals() {}

  static String of(Object value) {
    if (value instanceof String text) {
      boolean isRun = text.length() > LONG_RUN && text.chars().distinct().count() == 1;
      return isRun
          ? quoted(text.substring(0, 1), '"') + ".repeat(" + text.length() + ')'
          : quoted(text, '"');
    }
    Type.Primitive type = Primitives.of(value);
    if (type == null) {
      return "null";
    }
    return switch (type) {
      case CHAR -> quoted(value.toString(), '\'');
      case BYTE -> "(byte) " + value;
      case SHORT -> "(short) " + value;
      case LONG -> value.equals(Long.MAX_VALUE) ? "Long.MAX_VALUE" : value + "L";
      case FLOAT -> value + "f";
      case INT ->
          value.equals(Integer.MIN_VALUE)
              ? "Integer.MIN_VALUE"
              : value.equals(Integer.MAX_VALUE) ? "Integer.MAX_VALUE" : value.toString();
      case DOUBLE, BOOLEAN, VOID -> value.toString();
    };
  }

  private static String quoted(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = "\n\r\t\\".indexOf(c);
      if (escape >= 0 || c == quote) {
        literal.append('\\').append(escape < 0 ? c : "nrt\\".charAt(escape));
      } else if (c < ' ' || c > '~') {
        literal.append("\\u").append(java.util.HexFormat.of().toHexDigits(c));
      } else {
        literal.append(c);
      }
    }
    return literal.append(quote).toString();
  }
}
