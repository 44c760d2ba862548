package dev.zonelens.java.repair;

import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.CodeMember;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The repairs for a fault. A repaired loop still visits each element that it was meant to, and an
 * input on which the code did not fail keeps its result. Where the code can be read in two ways,
 * both repairs are given and neither is preferred.
 */
public final class Repairs {
  /** Each guess costs an analysis of the member. */
  private static final int MAX_GUESSES = 8;

  private final Fault fault;
  private final FileReport before;
  private final Function<String, FileReport> analysis;

  private Repairs(Fault fault, FileReport before, Function<String, FileReport> analysis) {
    this.fault = fault;
    this.before = before;
    this.analysis = analysis;
  }

  /**
   * The repairs for one check of a report; none unless it is a warning or an error.
   *
   * @param analysis analyses another text in the file's place
   */
  public static List<Proposal> of(
      CodeFile file, FileReport report, Check check, Function<String, FileReport> analysis) {
    CodeMember member = file.memberAt(check.span().start()).orElse(null);
    if (member == null || !check.verdict().isFault()) {
      return List.of();
    }
    return member
        .expressionAt(check.span())
        .map(
            node ->
                new Repairs(new Fault(member, new Variables(member), check, node), report, analysis)
                    .find())
        .orElse(List.of());
  }

  private List<Proposal> find() {
    List<Proposal> repairs =
        Stream.of(LoopRepairs.of(fault), SearchRepairs.of(fault), IndexRepairs.of(fault))
            .flatMap(List::stream)
            .distinct()
            .limit(MAX_GUESSES)
            .filter(this::isBorneOut)
            .map(Guess::proposal)
            .toList();
    if (repairs.size() > 1) {
      return repairs.stream()
          .map(repair -> new Proposal(repair.title(), repair.edits(), false))
          .toList();
    }
    return repairs.stream().anyMatch(Proposal::isPreferred)
        ? repairs
        : Stream.concat(repairs.stream(), guards().stream()).toList();
  }

  /** The answers to one case differ only in how they leave, so one analysis stands for them all. */
  private List<Proposal> guards() {
    if (fault.check().verdict() == Verdict.DEFINITE) {
      return List.of();
    }
    return Guards.of(fault).stream()
        .limit(MAX_GUESSES)
        .filter(answers -> !answers.isEmpty() && isBorneOut(answers.get(answers.size() - 1)))
        .limit(1)
        .flatMap(answers -> answers.stream().map(Guess::proposal))
        .toList();
  }

  /**
   * Whether the check passes the guess's test, and its loop gains no fault. Code further on may:
   * what the old fault kept from running can have faults of its own.
   */
  private boolean isBorneOut(Guess guess) {
    List<Edit> edits = guess.proposal().edits();
    FileReport after = analysis.apply(Edit.apply(edits, before.source().text()));
    if (after.problems().size() > before.problems().size()) {
      return false;
    }
    List<Check> checks = after.checks();
    Function<Check, Optional<Verdict>> verdictAfter =
        old -> {
          Span moved = Edit.follow(edits, old.span());
          return checks.stream()
              .filter(now -> now.kind() == old.kind() && now.span().equals(moved))
              .map(Check::verdict)
              .findFirst();
        };
    Span loop =
        fault.loops().stream().findFirst().map(fault.member()::span).orElse(fault.check().span());
    return verdictAfter.apply(fault.check()).filter(guess.test()::isPassedBy).isPresent()
        && before.checks().stream()
            .filter(old -> loop.contains(old.span()) && !old.equals(fault.check()))
            .filter(old -> old.verdict() == Verdict.SAFE || old.verdict() == Verdict.UNPROVEN)
            .noneMatch(old -> verdictAfter.apply(old).filter(Verdict::isFault).isPresent());
  }
}
