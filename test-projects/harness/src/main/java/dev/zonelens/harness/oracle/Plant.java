package dev.zonelens.harness.oracle;

import dev.zonelens.Build;
import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.harness.probe.Subject;
import dev.zonelens.report.Check;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.ClassReport;
import dev.zonelens.report.Fact;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.Location;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Observation;
import dev.zonelens.report.Verdict;
import dev.zonelens.text.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A fault to put into reports on purpose, which shows that an oracle can fail. */
public enum Plant {
  NONE,
  /** The analysis ignores wrap-around. */
  WRAP_AROUND,
  /** Each fact on a collection's size is too tight by one. */
  SIZE,
  /** Each fact of a contract's outcomes is too tight by one. */
  OUTCOME,
  /** No method ever returns. */
  NO_RETURN,
  /** No method assigns a field. */
  WRITES,
  /** Each fact of a class's invariant is too tight by one. */
  INVARIANT,
  /** Each {@code requires} is {@code true}. */
  REQUIRES,
  /** Each open check on a JDK call is safe. */
  JDK_CALL,
  /** Each open {@code precondition} check is safe. */
  PRECONDITION,
  /** Each example is said to fail at the start of its file. */
  EXAMPLE;

  private static final Set<CheckKind> JDK_CALLS =
      EnumSet.of(CheckKind.STRING_INDEX, CheckKind.LIST_INDEX, CheckKind.RANGE, CheckKind.ARGUMENT);

  public Options options(DomainName domain, boolean findsExamples) {
    return new Options(domain, this == WRAP_AROUND, Build.NONE, findsExamples);
  }

  public Subject corrupt(Subject subject) {
    if (this == NONE) {
      return subject;
    }
    FileReport real = subject.report();
    List<MemberReport> members =
        real.members().stream().<MemberReport>map(member -> new Member(member, this)).toList();
    List<ClassReport> classes = real.classes().stream().map(this::corrupt).toList();
    FileReport report =
        new FileReport(real.source(), members, real.problems(), classes, real.suppressions());
    return new Subject(subject.path(), report, subject.withHovers());
  }

  private ClassReport corrupt(ClassReport type) {
    return this == INVARIANT
        ? new Type(type.name(), type.nameSpan(), tighten(type.invariant(), term -> true))
        : type;
  }

  private Check corrupt(Check check) {
    boolean isCleared =
        !check.verdict().isProved()
            && (this == JDK_CALL
                ? JDK_CALLS.contains(check.kind())
                : this == PRECONDITION && check.kind() == CheckKind.PRECONDITION);
    return new Check(
        check.span(),
        check.kind(),
        isCleared ? Verdict.SAFE : check.verdict(),
        check.message(),
        check.notes(),
        check.obstacle(),
        check.suppressed(),
        this == REQUIRES && check.requires() != null ? "true" : check.requires(),
        this == EXAMPLE ? new Location(null, 1, 1, 1, 1) : check.target(),
        check.example(),
        check.breach());
  }

  private MethodContract corrupt(MethodContract contract) {
    List<List<Fact>> outcomes =
        switch (this) {
          case OUTCOME -> contract.outcomes().stream().map(o -> tighten(o, term -> true)).toList();
          case NO_RETURN -> List.of();
          default -> contract.outcomes();
        };
    return new MethodContract(
        contract.name(),
        contract.declaration(),
        contract.requires(),
        outcomes,
        contract.returns(),
        this == WRITES ? List.of() : contract.writes());
  }

  private Observation corrupt(Observation seen) {
    List<Fact> facts = tighten(seen.facts(), term -> this == SIZE && term.endsWith(".size()"));
    return new Observation(
        seen.kind(), seen.span(), seen.subject(), seen.type(), seen.reachable(), facts);
  }

  private static List<Fact> tighten(List<Fact> facts, Predicate<String> terms) {
    return facts.stream()
        .map(
            fact ->
                fact.terms().keySet().stream().noneMatch(terms)
                    ? fact
                    : new Fact(
                        fact.terms(),
                        fact.min().stream().map(bound -> bound + 1).findAny(),
                        fact.max().stream().map(bound -> bound - 1).findAny(),
                        fact.modulus(),
                        fact.residue()))
        .toList();
  }

  private record Type(String name, Span nameSpan, List<Fact> invariant) implements ClassReport {}

  private record Member(MemberReport real, Plant plant) implements MemberReport {
    @Override
    public String name() {
      return real.name();
    }

    @Override
    public Span span() {
      return real.span();
    }

    @Override
    public Span nameSpan() {
      return real.nameSpan();
    }

    @Override
    public List<Check> checks() {
      return real.checks().stream().map(plant::corrupt).toList();
    }

    @Override
    public List<Observation> invariants() {
      return real.invariants().stream().map(plant::corrupt).toList();
    }

    @Override
    public List<Observation> observations(BiPredicate<Observation.Kind, Span> filter) {
      return real.observations(filter).stream().map(plant::corrupt).toList();
    }

    @Override
    public @Nullable MethodContract contract() {
      MethodContract contract = real.contract();
      return contract == null ? null : plant.corrupt(contract);
    }
  }
}
