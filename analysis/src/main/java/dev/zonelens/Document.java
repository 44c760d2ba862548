package dev.zonelens;

import dev.zonelens.java.symbols.SourceCache;
import dev.zonelens.java.syntax.Member;
import dev.zonelens.java.syntax.MemberCode;
import dev.zonelens.java.syntax.SourceSyntax;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A file under edit. It keeps the results of each member, so that an edit inside one body parses
 * and analyses that body alone. Use it from one thread at a time.
 */
public final class Document {
  private final Options options;
  private final SourceCache cache;
  private final @Nullable Path path;
  private @Nullable SourceSyntax syntax;
  private @Nullable FileContext context;
  private final Map<MemberCode, MemberAnalysis> analysed = new HashMap<>();

  Document(Options options, SourceCache cache, @Nullable Path path) {
    this.options = options;
    this.cache = cache;
    this.path = path;
  }

  /**
   * Analyses the file's current text; the report equals that of a fresh analysis.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public FileReport analyze(String text, BooleanSupplier cancelled) {
    Runnable checkpoint =
        () -> {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
        };
    try {
      return DeepStack.call(() -> report(text, checkpoint));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      syntax = null;
      context = null;
      return new FileReport(
          new LineMap(text), List.of(), List.of(MemberAnalysis.internal(new Span(0, 0), e)));
    }
  }

  private FileReport report(String text, Runnable checkpoint) {
    SourceSyntax current = SourceSyntax.parse(text, syntax);
    syntax = current;
    if (context == null || !context.moveTo(current)) {
      context = new FileContext(current, path, cache, options);
      analysed.clear();
    }
    Set<MemberCode> present = new HashSet<>();
    current.members().forEach(member -> present.add(member.code()));
    analysed.keySet().retainAll(present);
    List<MemberReport> members = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    current.problems().forEach(problem -> problems.add(MemberAnalysis.problemOf(problem)));
    for (Member member : current.members()) {
      checkpoint.run();
      MemberAnalysis analysis = analysed.get(member.code());
      if (analysis == null) {
        analysis = new MemberAnalysis(member, context, checkpoint);
        analysed.put(member.code(), analysis);
      }
      for (Problem problem : analysis.problems()) {
        problems.add(
            new Problem(
                problem.span().shift(member.span().start()), problem.cause(), problem.message()));
      }
      if (analysis.hasParsed()) {
        members.add(new PlacedMember(member, analysis, current));
      }
    }
    problems.sort(Comparator.comparing(Problem::span));
    return new FileReport(new LineMap(text), List.copyOf(members), List.copyOf(problems));
  }
}
