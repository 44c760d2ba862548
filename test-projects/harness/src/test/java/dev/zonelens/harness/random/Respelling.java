package dev.zonelens.harness.random;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import dev.zonelens.harness.javac.TypedFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Ways to write a program differently, with the same meaning. */
final class Respelling {
  private static final Pattern ESCAPE = Pattern.compile("\\\\\\\\|\\\\u+(\\p{XDigit}{4})");
  private static final String WORD = "\\p{javaJavaIdentifierPart}";
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?<comment>//[^\\r\\n]*|/\\*.*?\\*/)",
              "\"\"\"(?:\\\\.|[^\\\\])*?\"\"\"",
              "\"(?:\\\\.|[^\"\\\\])*+\"",
              "'(?:\\\\.|[^'\\\\])*+'",
              "0[xX](?:[pP][-+]|[\\w.])*+",
              "\\.?\\d(?:[eE][-+]|[\\w.])*+",
              "non-sealed",
              WORD + "+",
              "\\.\\.\\.|->|::|\\+\\+|--|&&|\\|\\||(?:<<|>>>?|[-+*/%&|^!=<>])=?",
              "\\S"),
          Pattern.DOTALL);
  private static final Pattern FUSES = Pattern.compile(WORD + "{2}|[-+*/%&|^!=<>:]{2}|\"\"");
  private static final List<String> GAPS =
      List.of("  ", "\n", "\t", "\r\n", " /* a[i] / 0; */ ", " // if (i < n) {\n");
  private static final String LONG_COMMENT = " /* " + "Nothing to see here. ".repeat(50) + "*/ ";

  private final List<String> tokens = new ArrayList<>();

  Respelling(String text) {
    Matcher token = TOKEN.matcher(ESCAPE.matcher(text).replaceAll(Respelling::unescape));
    while (token.find()) {
      if (token.group("comment") == null) {
        boolean isName = Character.isJavaIdentifierStart(token.group().charAt(0));
        tokens.add(
            isName ? token.group().replaceAll("\\p{javaIdentifierIgnorable}", "") : token.group());
      }
    }
  }

  /** On one line, with no comment and next to no space. */
  String squeezed() {
    StringBuilder out = new StringBuilder(" ");
    for (String token : tokens) {
      boolean fuses = FUSES.matcher("" + out.charAt(out.length() - 1) + token.charAt(0)).matches();
      out.append(fuses ? " " : "").append(token);
    }
    return out.toString();
  }

  /** With spaces, line breaks and comments anywhere. */
  String padded(Random random) {
    StringBuilder out = new StringBuilder();
    for (String token : tokens) {
      int draw = random.nextInt(200);
      out.append(token)
          .append(draw == 0 ? LONG_COMMENT : draw < 40 ? GAPS.get(draw % GAPS.size()) : " ");
    }
    return out.toString();
  }

  /** With some names replaced, by others that are longer or shorter and sort in another order. */
  String renamed(Set<String> names, Random random) {
    Map<String, String> chosen = new HashMap<>();
    StringBuilder out = new StringBuilder();
    for (String token : tokens) {
      if (names.contains(token) && !chosen.containsKey(token)) {
        String stem =
            String.valueOf((char) ('a' + random.nextInt(26))).repeat(1 + random.nextInt(12));
        chosen.put(token, stem + "_" + chosen.size());
      }
      out.append(chosen.getOrDefault(token, token)).append(token.equals(";") ? '\n' : ' ');
    }
    return out.toString();
  }

  /** The names of variables and methods that mean nothing outside a file, as javac resolves it. */
  static Set<String> ownNames(TypedFile file) {
    Set<String> own = new HashSet<>();
    Set<String> foreign = new HashSet<>(Set.of("main", "_"));
    TypedFile.forEach(
        file.unit(),
        tree -> {
          Element element = file.element(tree);
          if (tree instanceof ImportTree imported) {
            foreign.addAll(List.of(imported.getQualifiedIdentifier().toString().split("\\.")));
          } else if (element != null) {
            // The names of an annotation's elements are what it means, as in a declared range.
            boolean isOwn =
                (element instanceof VariableElement || element.getKind() == ElementKind.METHOD)
                    && file.declares(element)
                    && element.getEnclosingElement().getKind() != ElementKind.ANNOTATION_TYPE;
            (isOwn ? own : foreign).add(element.getSimpleName().toString());
          }
          if (tree instanceof ClassTree && element != null) {
            addInherited(file, element.asType(), foreign);
          }
        });
    own.removeAll(foreign);
    return own;
  }

  private static void addInherited(TypedFile file, TypeMirror type, Set<String> names) {
    for (TypeMirror parent : file.types().directSupertypes(type)) {
      file.types().asElement(parent).getEnclosedElements().stream()
          .filter(member -> member.getKind() == ElementKind.METHOD && !file.declares(member))
          .forEach(member -> names.add(member.getSimpleName().toString()));
      addInherited(file, parent, names);
    }
  }

  private static String unescape(MatchResult escape) {
    String digits = escape.group(1);
    return digits == null
        ? "$0"
        : Matcher.quoteReplacement("" + (char) Integer.parseInt(digits, 16));
  }
}
