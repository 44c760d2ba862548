package dev.zonelens.java.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.SimpleName;
import dev.zonelens.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Mutates sources. {@code -Dsyntax.rounds} and {@code -Dsyntax.seed} give longer and other runs,
 * and {@code -Dsyntax.sources} names a JDK's src.zip to mutate in place of the sample.
 */
class SyntaxFuzzTest {
  private static final int ROUNDS = Integer.getInteger("syntax.rounds", 150);
  private static final long SEED = Long.getLong("syntax.seed", 1);
  private static final int MAX_SOURCE_LENGTH = 40_000;

  private static final List<String> INSERTIONS =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          ";",
          ",",
          "\"",
          "'",
          "\"\"\"\n",
          "/*",
          "*/",
          "//",
          "\n",
          "\r",
          " ",
          "<",
          ">",
          "->",
          "::",
          "=",
          "@",
          ".",
          "?",
          ":",
          "-",
          "\\",
          "\\u",
          "\\u000a",
          "\\u007d",
          "#",
          "😀",
          " class ",
          " enum ",
          " record ",
          " new ",
          " case ",
          " switch ",
          " static ",
          " int x",
          "1");
  private static final List<String> DAMAGE =
      List.of("{ ", "} ", "( ", ") ", "[ ", "\" ", "' ", "if (x) { ", "f(() -> { ", "# ");

  private static List<String> sources;

  @BeforeAll
  static void readSources() throws IOException {
    sources =
        Sources.corpus().values().stream().filter(s -> s.length() < MAX_SOURCE_LENGTH).toList();
  }

  @Test
  void anEditedFileEqualsAFreshOne() {
    fuzz(
        (random, original) -> {
          String text = original;
          SourceSyntax syntax = Sources.parse(text);
          for (int edit = 0; edit < 3; edit++) {
            text = mutate(random, text);
            syntax = SourceSyntax.parse(text, syntax);
            assertThat(describe(syntax, text))
                .as(text)
                .isEqualTo(describe(Sources.parse(text), text));
          }
        });
  }

  @Test
  void aMutantThatParsesHasTheShapeThatJavacSees() {
    fuzz((random, original) -> assertAgreesWithJavac(mutate(random, original)));
  }

  @Test
  void anExpressionThatParsesHasTheShapeThatJavacSees() {
    fuzz(
        (random, unused) -> {
          for (int i = 0; i < 5; i++) {
            assertAgreesWithJavac(
                Sources.inMethod("x = " + RandomExpressions.next(random, 3) + ";"));
          }
        });
  }

  @Test
  void escapesAndLineEndsMoveNoNodeOffItsText() {
    fuzz(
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
    fuzz(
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

  private static void fuzz(BiConsumer<Random, String> round) {
    assertAll(LongStream.range(SEED, SEED + ROUNDS).mapToObj(seed -> () -> run(round, seed)));
  }

  private static void run(BiConsumer<Random, String> round, long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    try {
      round.accept(random, sources.get(random.nextInt(sources.size())));
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError("Fails with -Dsyntax.rounds=1 -Dsyntax.seed=" + seed, e);
    }
  }

  private static String mutate(Random random, String text) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextInt(8) == 0 ? 200 : 4));
    int other = random.nextInt(text.length() + 1);
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> text.substring(other, Math.min(text.length(), other + random.nextInt(40)));
          default -> INSERTIONS.get(random.nextInt(INSERTIONS.size()));
        };
    return text.substring(0, start) + replacement + text.substring(end);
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
        if (node instanceof SimpleName name && !member.code().mentions("enum")) {
          assertThat(decoded).isEqualTo(name.getIdentifier());
        }
      }
    }
    return texts;
  }
}
