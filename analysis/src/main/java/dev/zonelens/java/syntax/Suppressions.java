package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithAnnotations;
import com.github.javaparser.ast.stmt.BlockStmt;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The places where a file asks for findings to be hidden, by a comment or an annotation. */
final class Suppressions {
  private static final String TOOL = "zonelens";
  private static final String COMMENT = TOOL + ":ignore";
  private static final List<String> CODES =
      List.of("array-index", "string-index", "division", "array-size");

  /** Hides the findings with one of these codes that overlap the span. */
  private record Mark(Span span, List<String> codes) {}

  /** Comments hide what touches their line, annotations what lies within their declaration. */
  private final List<Mark> lines = new ArrayList<>();

  private final List<Mark> declarations = new ArrayList<>();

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
    for (Mark mark : lines) {
      boolean touches = finding.start() <= mark.span.end() && mark.span.start() < finding.end();
      if (touches && mark.codes.contains(code)) {
        return true;
      }
    }
    for (Mark mark : declarations) {
      if (mark.span.contains(finding) && mark.codes.contains(code)) {
        return true;
      }
    }
    return false;
  }

  private void addComments(String text) {
    Tokens tokens = Lexer.lexFile(text);
    LineMap lineMap = new LineMap(text);
    for (Span comment : tokens.markComments()) {
      int start = tokens.rawOffset(comment.start());
      int line = lineMap.line(start);
      boolean isAlone = Layout.skipBlanks(text, lineMap.lineSpan(line).start()) == start;
      line += isAlone ? 1 : 0;
      if (line <= lineMap.lineCount()) {
        lines.add(new Mark(lineMap.lineSpan(line), codesIn(comment.in(tokens.decodedText()))));
      }
    }
  }

  /** The codes that lead a comment's text; all codes if it starts with none. */
  private static List<String> codesIn(String comment) {
    List<String> codes = new ArrayList<>();
    int at = comment.indexOf(COMMENT) + COMMENT.length();
    do {
      int start = Layout.skipBlanks(comment, Math.min(at + 1, comment.length()));
      int end = start;
      while (end < comment.length() && isCodePart(comment.charAt(end))) {
        end++;
      }
      if (!CODES.contains(comment.substring(start, end))) {
        break;
      }
      codes.add(comment.substring(start, end));
      at = Layout.skipBlanks(comment, end);
    } while (comment.startsWith(",", at));
    return codes.isEmpty() ? CODES : codes;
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
            declarations.add(new Mark(span, CODES));
          } else if (value.startsWith(TOOL + ":")) {
            declarations.add(new Mark(span, List.of(value.substring(TOOL.length() + 1))));
          }
        }
      }
    }
  }
}
