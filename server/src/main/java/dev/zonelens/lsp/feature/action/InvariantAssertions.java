package dev.zonelens.lsp.feature.action;

import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.LoopOutline;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.feature.Loop;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.lsp.feature.Words;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.facts.FactSelection;
import dev.zonelens.report.facts.FactWording;
import dev.zonelens.text.Span;
import java.util.List;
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
    return file.code().memberAt(member.span().start()).stream()
        .flatMap(
            code ->
                Loop.in(
                        file,
                        member,
                        loop -> loop.hasBraces() && Positions.touch(loop.header(), selection))
                    .stream()
                    .flatMap(loop -> proposal(code, loop).stream()))
        .toList();
  }

  private static Optional<Proposal> proposal(CodeMember member, Loop loop) {
    CodeFile file = member.file();
    LoopOutline outline = loop.outline();
    String whole = outline.header().in(file.source().text());
    // The update of a "for" has not run when the body first starts.
    String header = whole.contains(";") ? whole.substring(0, whole.lastIndexOf(';')) : whole;
    List<Fact> usable =
        loop.body().facts().stream()
            .filter(
                fact ->
                    fact.terms().keySet().stream()
                        .allMatch(term -> isSafeToRead(term, member, outline, header)))
            .toList();
    String condition =
        loop.invariant(usable, MAX_FACTS).stream()
            .flatMap(
                fact -> FactWording.javaCondition(fact, term -> fitsInt(term, member)).stream())
            .collect(Collectors.joining(" && "));
    String assertion = "assert " + condition + ";";
    if (condition.isEmpty()
        || file.source()
            .text()
            .substring(outline.bodyStart())
            .stripLeading()
            .startsWith(assertion)) {
      return Optional.empty();
    }
    String indentation = file.indentation(outline.header().start()) + file.indentStep();
    Edit edit = file.insertAfter(outline.bodyStart(), List.of(assertion), indentation);
    return Optional.of(
        new Proposal("Assert the loop invariant: " + Proposal.excerpt(condition), edit));
  }

  /** A box or an array may be null, unless the header has just read the array's length. */
  private static boolean isSafeToRead(
      String term, CodeMember member, LoopOutline loop, String header) {
    if (FactSelection.isLength(term)) {
      return Words.mentions(header, term)
          && !SHORT_CUT.matcher(header).find()
          && loop.written().stream()
              .noneMatch(name -> Words.mentions(term.replace("this.", ""), name));
    }
    Set<String> types = types(term, member);
    return VARIABLE.matcher(term).matches()
        && !types.isEmpty()
        && types.stream().allMatch(type -> NARROW.contains(type) || type.equals("long"));
  }

  private static boolean fitsInt(String term, CodeMember member) {
    return FactSelection.isLength(term) || NARROW.containsAll(types(term, member));
  }

  private static Set<String> types(String term, CodeMember member) {
    return term.startsWith("this.")
        ? member.fieldTypes(term.substring("this.".length()))
        : member.declaredTypes(term);
  }
}
