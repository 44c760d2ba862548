package dev.zonelens.lsp.feature;

import dev.zonelens.gate.ProjectSettings;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.lsp.client.ClientFeatures;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.Observation;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/**
 * All that a feature needs to answer a request: the results for one version of a file.
 *
 * @param shown the diagnostics that the editor has for this very text
 */
public record Snapshot(
    String uri,
    int version,
    Results results,
    CodeFile code,
    List<Finding> shown,
    Settings settings,
    ClientFeatures features,
    Surroundings surroundings) {

  /** What lies beyond the file, and whether the request still stands. */
  public interface Surroundings {
    boolean isCancelled();

    /** Analyses another text in the file's place. */
    FileReport analyze(String text);

    ProjectSettings project();

    /** Another file's text as the user sees it; null if there is none to read. */
    @Nullable String read(Path file);

    /** The URI and version under which a file is open; for a closed one, a null version. */
    VersionedTextDocumentIdentifier identify(Path file);
  }

  public FileReport report() {
    return results.report();
  }

  public LineMap source() {
    return report().source();
  }

  public String text() {
    return source().text();
  }

  public Range range(Span span) {
    return Positions.range(source(), span);
  }

  public List<MemberReport> membersTouching(Span span) {
    return report().members().stream().filter(m -> Positions.touch(m.span(), span)).toList();
  }

  /** A member's observations, with facts about at least the terms that are wanted at each place. */
  List<Observation> observe(
      MemberReport member,
      BiPredicate<Observation.Kind, Span> places,
      BiPredicate<Span, String> terms) {
    return member.observations(places, terms, surroundings::isCancelled);
  }

  /** Whether results hold only for runs in which nothing overflows, which every view must say. */
  public boolean isIdeal() {
    return settings.options().idealIntegers();
  }
}
