package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.ClientFeatures;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.client.Settings;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.List;
import java.util.function.Function;
import org.eclipse.lsp4j.Range;

/**
 * All that a feature needs to answer a request: the results for one version of a file.
 *
 * @param analysis analyses another text in the file's place
 */
public record Snapshot(
    String uri,
    int version,
    FileReport report,
    Settings settings,
    ClientFeatures features,
    Function<String, FileReport> analysis) {

  public LineMap source() {
    return report.source();
  }

  public String text() {
    return report.source().text();
  }

  public Range range(Span span) {
    return Positions.range(source(), span);
  }

  public List<MemberReport> membersTouching(Span span) {
    return report.members().stream().filter(m -> Positions.touch(m.span(), span)).toList();
  }

  /** The results that the file would have after an edit. */
  public FileReport after(Edit edit) {
    return analysis.apply(edit.applyTo(text()));
  }

  /** Whether results hold only for runs in which nothing overflows, which every view must say. */
  public boolean isIdeal() {
    return settings.options().idealIntegers();
  }
}
