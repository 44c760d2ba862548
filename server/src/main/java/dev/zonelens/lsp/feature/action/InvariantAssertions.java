package dev.zonelens.lsp.feature.action;

import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.feature.Edit;
import dev.zonelens.lsp.feature.Loop;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.lsp.feature.Words;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Observation.Kind;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.report.facts.FactWording;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a loop's invariant into its body as an {@code assert} that can neither fail nor throw. */
final class InvariantAssertions {
  private static final int MAX_FACTS = 4;
  private static final Set<String> NARROW = Set.of("int", "short", "char", "byte");
  private static final Pattern VARIABLE = Pattern.compile("(this\\.)?\\p{javaJavaIdentifierPart}+");

  /** A header with one of these may go round without evaluating all of itself. */
  private static final Pattern SHORT_CUT = Pattern.compile("\\|\\||\\?|!\\s*\\(|\\bnull\\b");

  private InvariantAssertions() {}

  static List<Proposal> at(Snapshot file, MemberReport member, Span selection) {
    // An invariant of ideal integers may be false of Java's.
    if (file.isIdeal()) {
      return List.of();
    }
    return Loop.in(member, header -> Positions.touch(header, selection)).stream()
        .flatMap(loop -> proposal(file, member, loop).stream())
        .toList();
  }

  private static Optional<Proposal> proposal(Snapshot file, MemberReport member, Loop loop) {
    Map<String, String> types = types(member);
    String whole = loop.header().in(file.text());
    // The update of a "for" has not run when the body first starts.
    String header = whole.contains(";") ? whole.substring(0, whole.lastIndexOf(';')) : whole;
    List<Fact> usable =
        loop.body().facts().stream()
            .filter(f -> f.terms().keySet().stream().allMatch(t -> isSafeToRead(t, types, header)))
            .filter(f -> f.terms().keySet().stream().noneMatch(t -> isReplaced(t, loop)))
            .toList();
    String condition =
        loop.invariant(usable, MAX_FACTS).stream()
            .flatMap(f -> FactWording.javaCondition(f, t -> !"long".equals(types.get(t))).stream())
            .collect(Collectors.joining(" && "));
    String assertion = "assert " + condition + ";";
    return loop.afterBrace(file.text()).stream()
        .filter(
            at ->
                !condition.isEmpty()
                    && !file.text().substring(at).stripLeading().startsWith(assertion))
        .mapToObj(at -> firstInBlock(file.source(), member, loop, at, assertion))
        .map(edit -> new Proposal("Assert the loop invariant: " + Words.excerpt(condition), edit))
        .findFirst();
  }

  /** The type of each name: "int" or "long" where that covers all its uses, or else "other". */
  private static Map<String, String> types(MemberReport member) {
    Map<String, String> types = new HashMap<>();
    for (Observation use :
        member.observations((kind, span) -> kind == Kind.VALUE || kind == Kind.AFTER_WRITE)) {
      String type = NARROW.contains(use.type()) ? "int" : use.type();
      types.merge(use.subject(), type, (one, other) -> one.equals(other) ? one : "other");
    }
    return types;
  }

  /** A box or an array may be null, unless the header has just read the array's length. */
  private static boolean isSafeToRead(String term, Map<String, String> types, String header) {
    if (FactSelection.isLength(term)) {
      return Words.mentions(header, term) && !SHORT_CUT.matcher(header).find();
    }
    String type = types.getOrDefault(term, "other");
    return VARIABLE.matcher(term).matches() && (type.equals("int") || type.equals("long"));
  }

  private static boolean isReplaced(String term, Loop loop) {
    return FactSelection.isLength(term) && loop.written().contains(term);
  }

  /** Puts a statement on a line of its own, if the block's first statement has one. */
  private static Edit firstInBlock(
      LineMap source, MemberReport member, Loop loop, int afterBrace, String statement) {
    int line = source.line(afterBrace);
    String rest = source.text().substring(afterBrace, source.lineSpan(line).end()).strip();
    if (line == source.lineCount() || !(rest.isEmpty() || rest.startsWith("//"))) {
      return Edit.insert(afterBrace, " " + statement);
    }
    int next = source.lineSpan(line + 1).start();
    String outer = Edit.indentation(source, loop.header().start());
    String inner = Edit.indentation(source, next);
    if (inner.length() <= outer.length()) {
      // A member's own indentation is most often one level.
      inner = outer + Edit.indentation(source, member.span().start());
    }
    return Edit.insert(next, inner + statement + Edit.lineEnd(source));
  }
}
