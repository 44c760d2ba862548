package dev.zonelens;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.Domain;
import dev.zonelens.domain.Domains;
import dev.zonelens.engine.Arithmetic;
import dev.zonelens.engine.Attempt;
import dev.zonelens.engine.Solution;
import dev.zonelens.engine.Strategy;
import dev.zonelens.ir.Procedure;
import dev.zonelens.java.lower.ClassFacts;
import dev.zonelens.java.lower.Lowering;
import dev.zonelens.java.symbols.SourceCache;
import dev.zonelens.java.symbols.SourceFile;
import dev.zonelens.java.symbols.Symbols;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.report.Observation;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * All that a member's analysis depends on besides its own text. Reports read it from any thread,
 * whenever they are asked for observations.
 */
final class FileContext {
  private final Symbols symbols;
  private final ClassFacts facts = new ClassFacts(FileContext::rangeAtProbes);
  private final Strategy strategy;

  FileContext(SourceSyntax syntax, @Nullable Path path, SourceCache cache, Options options) {
    this.symbols = new Symbols(syntax, path, cache);
    this.strategy =
        new Strategy(
            domainOf(options.domain()),
            options.idealIntegers() ? Arithmetic.IDEAL : Arithmetic.WRAPPING,
            options.domain() == DomainName.AUTO,
            true);
  }

  private static Domain domainOf(DomainName name) {
    return switch (name) {
      case CONSTANT -> Domains.constant();
      case INTERVAL -> Domains.interval();
      case CONGRUENCE -> Domains.congruence();
      case INTERVAL_CONGRUENCE -> Domains.intervalCongruence();
      case EQUALITY -> Domains.equality();
      case ZONE -> Domains.zone();
      case ZONE_CONGRUENCE -> Domains.zoneCongruence();
      case PRODUCT -> Domains.product();
      case AUTO -> Domains.productWithSums();
    };
  }

  private static long @Nullable [] rangeAtProbes(Procedure procedure) {
    Strategy strategy = new Strategy(Domains.product(), Arithmetic.WRAPPING, false, false);
    Solution solution = Attempt.toSolve(procedure, strategy, () -> {}).solution();
    StridedInterval range = solution == null ? StridedInterval.EMPTY : solution.rangeAtProbes();
    return range.isEmpty() ? null : new long[] {range.lo(), range.hi()};
  }

  Strategy strategy() {
    return strategy;
  }

  /** Follows an edit, if the results of the unchanged members still stand; says whether they do. */
  @SuppressWarnings("ReferenceEquality") // An unchanged outline is the same object.
  synchronized boolean moveTo(SourceSyntax edited) {
    SourceFile home = symbols.home();
    SourceSyntax previous = home.syntax();
    if (previous.outline() != edited.outline()
        || previous.problems().isEmpty() != edited.problems().isEmpty()
        || !symbols.isCurrent()) {
      return false;
    }
    home.update(edited);
    boolean isCurrent = facts.isCurrent();
    if (!isCurrent) {
      home.update(previous);
    }
    return isCurrent;
  }

  synchronized Procedure lower(
      Member member, @Nullable BiPredicate<Observation.Kind, Span> wanted) {
    return Lowering.lower(member, symbols.home(), facts, wanted);
  }
}
