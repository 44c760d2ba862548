package dev.zonelens.java.syntax;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.Statement;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Suppression;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The places where a file asks for findings to be hidden, by a comment or an annotation. */
final class Suppressions {
  private static final String TOOL = "zonelens";
  private static final String ANNOTATION = "SuppressWarnings";

  /** The start of a comment that suppresses. */
  private static final Pattern MARK =
      Pattern.compile(
          "/[/*][/*\\s]*+zonelens: ?ignore(-next)?(-line)?(?![\\p{L}\\d-])",
          Pattern.CASE_INSENSITIVE);

  /** For each code, spans of which none lies within another, by their start. */
  private static final class Marks {
    private final Map<String, NavigableMap<Integer, Span>> byCode = new HashMap<>();

    /** Spans must come in the order of their starts. */
    void add(Suppression suppression) {
      Span span = suppression.covered();
      for (String code : suppression.codes().stream().map(CheckKind::id).toList()) {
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

  private final List<Suppression> all = new ArrayList<>();
  private final Marks byComment = new Marks();
  private final Marks byAnnotation = new Marks();

  Suppressions(String text, List<Member> members) {
    String decoded = new DecodedText(text).text();
    if (!decoded.contains("onelens")
        && !decoded.contains("oneLens")
        && !decoded.contains("ONELENS")) {
      return;
    }
    Tokens tokens = Lexer.lexFile(text);
    addComments(tokens, new LineMap(text), members);
    addAnnotationsOfTypes(tokens, members);
    members.forEach(this::addAnnotations);
    all.sort(Comparator.comparingInt(suppression -> suppression.covered().start()));
    all.forEach(
        suppression -> (suppression.byComment() ? byComment : byAnnotation).add(suppression));
    all.sort(Comparator.comparing(Suppression::span));
  }

  /** Whether the comment between these offsets is a suppression. */
  static boolean isMark(String text, int start, int end) {
    int at = start + 2;
    while (at < end && "/* \t\r\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    // Every comment of every file comes here, and few get as far as the pattern.
    return text.regionMatches(true, at, TOOL, 0, TOOL.length())
        && MARK.matcher(text).region(start, end).lookingAt();
  }

  List<Suppression> all() {
    return Collections.unmodifiableList(all);
  }

  boolean hide(Span finding, String code) {
    return byComment.reaches(code, finding.end() - 1, finding.start())
        || byAnnotation.reaches(code, finding.start(), finding.end());
  }

  /** A comment after code covers that line. Any other covers the line or statement that follows. */
  private void addComments(Tokens tokens, LineMap lines, List<Member> members) {
    int next = 0;
    int member = 0;
    Member current = null;
    Map<Integer, Integer> ends = null;
    for (Span comment : tokens.markComments()) {
      while (next < tokens.count() && tokens.decodedStart(next) < comment.start()) {
        next++;
      }
      Span span = new Span(tokens.rawOffset(comment.start()), tokens.rawOffset(comment.end()));
      int line = lines.line(span.start());
      boolean followsCode = next > 0 && lines.line(tokens.span(next - 1, next - 1).end()) == line;
      Span covered = lines.lineSpan(line);
      if (!followsCode && next < tokens.count()) {
        int start = tokens.span(next, next).start();
        for (; member < members.size() && members.get(member).span().start() <= start; member++) {
          current = members.get(member);
          ends = null;
        }
        if (ends == null && current != null && current.span().contains(start)) {
          ends = ends(current);
        }
        int last = ends == null ? start : ends.getOrDefault(start, start);
        int end = lines.lineSpan(lines.line(last)).end();
        covered = new Span(lines.lineSpan(lines.line(start)).start(), end);
      }
      Matcher mark = MARK.matcher(comment.in(tokens.decodedText()));
      add(span, covered, SuppressedCodes.inComment(mark.replaceFirst("")), true);
    }
  }

  /** Where a member and each statement and declaration in it end, by where they start. */
  private static Map<Integer, Integer> ends(Member member) {
    Map<Integer, Integer> ends = new HashMap<>(Map.of(member.span().start(), member.span().end()));
    for (Node root : roots(member.code())) {
      root.walk(
          node -> {
            if (node instanceof Statement || node instanceof BodyDeclaration) {
              Span span = member.code().spanOf(node).shift(member.span().start());
              ends.merge(span.start(), span.end(), Math::max);
            }
          });
    }
    return ends;
  }

  private void addAnnotations(Member member) {
    MemberCode code = member.code();
    if (!code.names().contains(ANNOTATION)) {
      return;
    }
    int start = member.span().start();
    for (Node root : roots(code)) {
      for (AnnotationExpr annotation : root.findAll(AnnotationExpr.class)) {
        if (annotation.getName().getIdentifier().equals(ANNOTATION)) {
          Span covered = code.spanOf(annotation.getParentNode().orElseThrow()).shift(start);
          for (StringLiteralExpr value : annotation.findAll(StringLiteralExpr.class)) {
            addValue(value.getValue(), code.spanOf(value).shift(start), covered);
          }
        }
      }
    }
  }

  /** Goes by the tokens, since the outline does not say where a type's header lies. */
  private void addAnnotationsOfTypes(Tokens tokens, List<Member> members) {
    int next = 0;
    for (int at = 0; at < tokens.count(); at++) {
      if (!tokens.is(at, ANNOTATION) || tokens.kind(at + 1) != '(') {
        continue;
      }
      int start = tokens.span(at, at).start();
      while (next < members.size() && members.get(next).span().end() <= start) {
        next++;
      }
      int end = tokens.skip(at + 1);
      int keyword = Headers.typeKeyword(tokens, end);
      if (keyword < 0 || next == members.size() || members.get(next).span().contains(start)) {
        continue;
      }
      int last = endOfType(tokens.name(keyword + 1), members.subList(next, members.size()));
      for (int value = at + 2; value < end; value++) {
        if (tokens.kind(value) == Tokens.LITERAL) {
          Span covered = new Span(start, Math.max(start, last));
          addValue(tokens.text(value).replace("\"", ""), tokens.span(value, value), covered);
        }
      }
    }
  }

  /** The end of the last of these members that shares with the first an owner of this name. */
  private static int endOfType(String name, List<Member> members) {
    Optional<Node> type = members.get(0).declaration().getParentNode();
    while (type.isPresent()
        && !(type.get() instanceof TypeDeclaration<?> owner
            && owner.getNameAsString().equals(name))) {
      type = type.get().getParentNode();
    }
    int end = 0;
    for (Member member : members) {
      if (type.isEmpty() || !type.get().isAncestorOf(member.declaration())) {
        break;
      }
      end = member.span().end();
    }
    return end;
  }

  private void addValue(String value, Span span, Span covered) {
    String lower = value.toLowerCase(Locale.ROOT);
    if (lower.equals(TOOL)) {
      add(span, covered, SuppressedCodes.ALL, false);
    } else if (lower.startsWith(TOOL + ":")) {
      add(span, covered, SuppressedCodes.inAnnotation(value.substring(TOOL.length() + 1)), false);
    }
  }

  private void add(Span span, Span covered, SuppressedCodes named, boolean isComment) {
    all.add(new Suppression(span, covered, named.codes(), isComment, named.doubt()));
  }

  private static List<Node> roots(MemberCode code) {
    BlockStmt body = code.body();
    return body == null ? List.of(code.declaration()) : List.of(code.declaration(), body);
  }
}
