package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.zonelens.report.CheckKind;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The places where a file asks for findings to be hidden, by a comment or an annotation. */
final class Suppressions {
  private static final String TOOL = "zonelens";
  private static final String COMMENT = TOOL + ":ignore";
  private static final List<String> CODES =
      Stream.of(CheckKind.values()).map(CheckKind::id).toList();

  /** For each code, spans that do not overlap, by their start. */
  private static final class Marks {
    private final Map<String, NavigableMap<Integer, Span>> byCode = new HashMap<>();

    /** Spans may nest, if the outer one comes first. */
    void add(Span span, List<String> codes) {
      for (String code : codes) {
        if (!reaches(code, span.start(), span.end())) {
          byCode.computeIfAbsent(code, key -> new TreeMap<>()).put(span.start(), span);
        }
      }
    }

    /** Whether a span starts no later than one offset, and ends no earlier than another. */
    boolean reaches(String code, int start, int end) {
      Map.Entry<Integer, Span> last =
          byCode.getOrDefault(code, Collections.emptyNavigableMap()).floorEntry(start);
      return last != null && last.getValue().end() >= end;
    }
  }

  /** A comment hides what touches its line or, if no code precedes it there, the next code line. */
  private final Marks lines = new Marks();

  /** An annotation hides what lies within its declaration. */
  private final Marks declarations = new Marks();

  Suppressions(String text, List<Member> members) {
    if (!new DecodedText(text).text().contains(TOOL)) {
      return;
    }
    addComments(text);
    for (Member member : members) {
      addAnnotations(member);
    }
  }

  /** Whether the line comment between these offsets is a suppression. */
  static boolean isMark(String text, int start, int end) {
    int at = Layout.skipBlanks(text, start + 2);
    int after = at + COMMENT.length();
    return text.startsWith(COMMENT, at) && (after >= end || !isCodePart(text.charAt(after)));
  }

  boolean hide(Span finding, String code) {
    return lines.reaches(code, finding.end() - 1, finding.start())
        || declarations.reaches(code, finding.start(), finding.end());
  }

  private void addComments(String text) {
    Tokens tokens = Lexer.lexFile(text);
    LineMap lineMap = new LineMap(text);
    int next = 0;
    for (Span comment : tokens.markComments()) {
      while (next < tokens.count() && tokens.decodedStart(next) < comment.start()) {
        next++;
      }
      int line = lineMap.line(tokens.rawOffset(comment.start()));
      boolean followsCode = next > 0 && lineMap.line(tokens.span(next - 1, next - 1).end()) == line;
      if (!followsCode && next < tokens.count()) {
        line = lineMap.line(tokens.span(next, next).start());
      }
      lines.add(lineMap.lineSpan(line), codesIn(comment.in(tokens.decodedText())));
    }
  }

  /** The codes that lead a comment's text, which may go on with a reason; all if it names none. */
  private static List<String> codesIn(String comment) {
    String rest = comment.substring(comment.indexOf(COMMENT) + COMMENT.length());
    List<String> codes = new ArrayList<>();
    for (String word : rest.split("[\\s,:.\\[\\]]+", -1)) {
      // A misspelt code must hide nothing, rather than pass for a reason and hide everything.
      if (word.matches("[a-z]+-[a-z]+") || CODES.stream().anyMatch(code -> resembles(word, code))) {
        codes.add(word);
      } else if (!word.isEmpty()) {
        break;
      }
    }
    return codes.isEmpty() ? CODES : codes;
  }

  /** Whether a word is a code, but for at most two letters in one place. */
  private static boolean resembles(String word, String code) {
    int shorter = Math.min(word.length(), code.length());
    int head = 0;
    while (head < shorter && word.charAt(head) == code.charAt(head)) {
      head++;
    }
    int tail = Math.max(0, Math.max(word.length(), code.length()) - head - 2);
    return head + tail <= shorter && word.endsWith(code.substring(code.length() - tail));
  }

  private static boolean isCodePart(char c) {
    return c == '-' || Character.isLetterOrDigit(c);
  }

  private void addAnnotations(Member member) {
    Optional<Node> owner = member.declaration().getParentNode();
    for (; owner.isPresent(); owner = owner.get().getParentNode()) {
      addDeclaration(owner.get(), member.span());
    }
    MemberCode code = member.code();
    if (code.mentions("SuppressWarnings")) {
      BlockStmt body = code.body();
      for (Node root :
          body == null ? List.of(code.declaration()) : List.of(code.declaration(), body)) {
        root.walk(node -> addDeclaration(node, code.spanOf(node).shift(member.span().start())));
      }
    }
  }

  private void addDeclaration(Node node, Span span) {
    if (!(node instanceof NodeWithAnnotations<?> declaration)) {
      return;
    }
    for (AnnotationExpr annotation : declaration.getAnnotations()) {
      if (annotation.getName().getIdentifier().equals("SuppressWarnings")) {
        for (StringLiteralExpr literal : annotation.findAll(StringLiteralExpr.class)) {
          String value = literal.getValue();
          if (value.equals(TOOL)) {
            declarations.add(span, CODES);
          } else if (value.startsWith(TOOL + ":")) {
            declarations.add(span, List.of(value.substring(TOOL.length() + 1)));
          }
        }
      }
    }
  }
}
