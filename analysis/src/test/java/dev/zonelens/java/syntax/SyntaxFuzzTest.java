package dev.zonelens.java.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.SimpleName;
import dev.zonelens.fuzz.Corpus;
import dev.zonelens.fuzz.Edits;
import dev.zonelens.fuzz.Fuzzer;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds member splitting, recovery and position mapping against mutated sources. */
class SyntaxFuzzTest {
  private static final Fuzzer FUZZER = new Fuzzer(60, Corpus.SAMPLE);

  private static final List<String> DAMAGE =
      List.of("{ ", "} ", "( ", ") ", "[ ", "\" ", "' ", "if (x) { ", "f(() -> { ", "# ");

  @Test
  void anEditedFileEqualsAFreshOne() {
    FUZZER.run(
        (random, original) -> {
          String text = original;
          SourceSyntax syntax = Sources.parse(text);
          for (int edit = 0; edit < 3; edit++) {
            text = Edits.slip(random, text);
            syntax = SourceSyntax.parse(text, syntax);
            assertThat(describe(syntax, text))
                .as(text)
                .isEqualTo(describe(Sources.parse(text), text));
          }
        });
  }

  @Test
  void aMutantThatParsesHasTheShapeThatJavacSees() {
    FUZZER.run((random, original) -> assertAgreesWithJavac(Edits.slip(random, original)));
  }

  @Test
  void anExpressionThatParsesHasTheShapeThatJavacSees() {
    FUZZER.run(
        (random, unused) -> {
          for (int i = 0; i < 5; i++) {
            assertAgreesWithJavac(
                Sources.inMethod("x = " + RandomExpressions.next(random, 3) + ";"));
          }
        });
  }

  @Test
  void escapesAndLineEndsMoveNoNodeOffItsText() {
    FUZZER.run(
        (random, original) -> {
          String lineEnd = List.of("\n", "\r\n", "\r").get(random.nextInt(3));
          StringBuilder text = new StringBuilder();
          for (int i = 0; i < original.length(); i++) {
            char c = original.charAt(i);
            boolean isInEscape = original.substring(Math.max(0, i - 5), i + 1).contains("\\");
            if (c == '\n') {
              text.append(lineEnd);
            } else if (!isInEscape && random.nextInt(20) == 0) {
              text.append('\\').append(String.format("u%04x", (int) c));
            } else {
              text.append(c);
            }
          }
          assertThat(nodeTexts(text.toString())).isEqualTo(nodeTexts(original));
        });
  }

  @Test
  void damageInsideOneMemberLeavesTheOthersInPlace() {
    FUZZER.run(
        (random, original) -> {
          List<Member> members = Sources.parse(original).members();
          if (members.isEmpty()) {
            return;
          }
          Member victim = members.get(random.nextInt(members.size()));
          Span span = victim.span();
          Tokens tokens = Lexer.lex(span.in(original));
          if (tokens.count() < 2 || !hasItsLinesToItself(span, original)) {
            return;
          }
          int token = 1 + random.nextInt(tokens.count() - 1);
          Span at = tokens.span(token, token).shift(span.start());
          boolean deletes = "{}()".indexOf(tokens.kind(token)) >= 0 && random.nextBoolean();
          String insertion = deletes ? " " : DAMAGE.get(random.nextInt(DAMAGE.size()));
          String text =
              original.substring(0, at.start())
                  + insertion
                  + original.substring(deletes ? at.end() : at.start());

          List<String> expected = new ArrayList<>();
          for (Member member : members) {
            if (!member.equals(victim)) {
              expected.add(Sources.qualifiedName(member, original) + member.code().text());
            }
          }
          SourceSyntax syntax = Sources.parse(text);
          Span damage = new Span(span.start(), span.end() + text.length() - original.length());
          List<String> found = new ArrayList<>();
          for (Member member : syntax.members()) {
            if (!damage.contains(member.span().start())) {
              found.add(Sources.qualifiedName(member, text) + member.code().text());
            }
          }
          String damaged = damage.in(text);
          assertThat(except(expected, found)).as("lost to %s", damaged).isEmpty();
          assertThat(except(found, expected)).as("made up from %s", damaged).isEmpty();
          assertThat(Sources.allProblems(syntax)).as(damaged).isNotEmpty();
        });
  }

  private static void assertAgreesWithJavac(String text) {
    SourceSyntax syntax = Sources.parse(text);
    if (Sources.allProblems(syntax).isEmpty()) {
      assertThat(JavacOracle.differences(text, syntax).orElse(List.of())).as(text).isEmpty();
    }
  }

  private static List<String> except(List<String> all, List<String> others) {
    return all.stream().filter(text -> !others.contains(text)).toList();
  }

  private static boolean hasItsLinesToItself(Span span, String text) {
    return text.substring(text.lastIndexOf('\n', span.start()), span.start()).isBlank()
        && text.substring(span.end(), text.indexOf('\n', span.end())).matches("[,;]?");
  }

  /** All that a caller can see; checks on the way that every place is a real one. */
  private static List<String> describe(SourceSyntax syntax, String text) {
    List<String> lines = new ArrayList<>();
    lines.add(syntax.outline().toString());
    lines.add(syntax.lostNames().stream().sorted().toList().toString());
    for (SyntaxProblem problem : Sources.allProblems(syntax)) {
      lines.add(problem + problem.span().in(text));
    }
    int end = 0;
    for (Member member : syntax.members()) {
      assertThat(member.span().start()).isGreaterThanOrEqualTo(end);
      assertThat(member.code().text()).isEqualTo(member.span().in(text));
      end = member.span().end();
      lines.add(Sources.qualifiedName(member, text));
      for (Node node : Sources.nodes(member)) {
        lines.add(
            node.getClass().getSimpleName()
                + " "
                + member.code().spanOf(node).in(member.code().text()).length());
      }
    }
    return lines;
  }

  /** The decoded text of every node. */
  private static List<String> nodeTexts(String text) {
    List<String> texts = new ArrayList<>();
    for (Member member : Sources.parse(text).members()) {
      for (Node node : Sources.nodes(member)) {
        String decoded = new DecodedText(Sources.fileSpan(member, node).in(text)).text();
        texts.add(decoded.replace("\r\n", "\n").replace('\r', '\n'));
        if (node instanceof SimpleName name && !member.code().names().contains("enum")) {
          assertThat(decoded).isEqualTo(name.getIdentifier());
        }
      }
    }
    return texts;
  }
}
