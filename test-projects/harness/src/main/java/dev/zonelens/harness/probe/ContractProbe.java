package dev.zonelens.harness.probe;

import dev.zonelens.report.Check;
import dev.zonelens.report.Fact;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Precondition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the activations of a method or constructor with its contract. */
public final class ContractProbe extends Probe {
  private final String name;
  private final String signature;
  private final List<String> conditions;
  private final List<Precondition> preconditions;
  private final boolean[] needless;
  private final List<String> terms;
  private final List<List<Claim>> outcomes;
  private final @Nullable Set<String> writes;
  private long writesTested;

  /** The signature is what a call announces; the contract is null where it cannot be tested. */
  public ContractProbe(
      Subject subject, MemberReport member, @Nullable MethodContract contract, String signature) {
    super(subject, member.nameSpan());
    this.name = member.name();
    this.signature = signature;
    List<List<Fact>> facts = contract == null ? List.of(List.of()) : contract.outcomes();
    terms = Claim.terms(facts.stream().flatMap(List::stream).toList());
    outcomes = facts.stream().map(outcome -> Claim.all(outcome, terms)).toList();
    preconditions = contract == null ? List.of() : contract.requires();
    needless = new boolean[preconditions.size()];
    Stream<String> required =
        member.checks().stream().map(Check::requires).filter(Objects::nonNull).distinct();
    conditions =
        new ArrayList<>(
            Stream.concat(preconditions.stream().map(Precondition::java), required).toList());
    writes = contract == null || contract.writes() == null ? null : Set.copyOf(contract.writes());
  }

  /** The conditions to evaluate at entry: the preconditions, then what the checks require. */
  public List<String> conditions() {
    return conditions;
  }

  /** The position of a condition, which is added if it is new. */
  public int position(String condition) {
    if (!conditions.contains(condition)) {
      conditions.add(condition);
    }
    return conditions.indexOf(condition);
  }

  /** The terms whose values a normal return must give, in order. */
  public List<String> terms() {
    return terms;
  }

  /** The preconditions that were false on some call that returned normally, each as a line. */
  public Stream<String> needless() {
    String place = subject.path() + ":" + subject.line(span.start()) + ": " + name + ": ";
    return IntStream.range(0, needless.length)
        .filter(i -> needless[i])
        .mapToObj(i -> place + preconditions.get(i).java());
  }

  @Override
  public void count(Tally tally) {
    tally.add(Count.OUTCOMES, evaluated);
    tally.add(Count.WRITES, writesTested);
    if (wasReached()) {
      tally.add(Count.MEMBERS, 1);
      tally.add(Count.PRECONDITIONS, needless.length);
      tally.add(Count.PRECONDITIONS_HELD, needless.length - needless().count());
    }
  }

  String signature() {
    return signature;
  }

  void testPreconditions(Activation returned) {
    for (int i = 0; i < needless.length; i++) {
      needless[i] |= returned.unmet(i);
    }
  }

  void testOutcomes(long[] values) {
    List<Claim> broken = new ArrayList<>();
    for (List<Claim> outcome : outcomes) {
      Claim first = firstBroken(outcome, values);
      if (first == null) {
        evaluated += terms.isEmpty() ? 0 : 1;
        return;
      }
      broken.add(first);
    }
    if (contradiction() == null) {
      String claims =
          broken.stream().map(c -> c.describe(values)).collect(Collectors.joining("; or "));
      contradict(
          Contradiction.Kind.FALSE_OUTCOME,
          name + (outcomes.isEmpty() ? " is said never to return, but did" : " ensures " + claims));
    }
  }

  boolean mayWrite(String field) {
    if (writes == null) {
      return true;
    }
    writesTested++;
    return writes.contains(field);
  }

  void wrote(String assignment) {
    contradict(
        Contradiction.Kind.FALSE_WRITES,
        "%s is said to write only %s, but it ran %s".formatted(name, writes, assignment));
  }

  void threw(int condition, RuntimeException thrown) {
    contradict(
        Contradiction.Kind.INVALID_TERM,
        "'%s' threw %s".formatted(conditions.get(condition), thrown));
  }

  private static @Nullable Claim firstBroken(List<Claim> outcome, long[] values) {
    for (Claim claim : outcome) {
      if (claim.isBroken(values)) {
        return claim;
      }
    }
    return null;
  }
}
