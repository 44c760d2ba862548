package dev.zonelens.lsp.workspace;

import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.lsp.feature.Finding;
import dev.zonelens.report.FileReport;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DiagnosticSeverity;

/**
 * The findings of one open file under {@code run: on-save}. Between saves none is added, and one is
 * withdrawn when its member is edited or it stops being true. The others move with the text.
 */
final class SavedFindings {
  /** A finding, wherever its member lies. */
  private record Key(String member, Span span, String code, DiagnosticSeverity severity) {}

  private Set<Key> admitted = Set.of();
  private String savedText = "";
  private Set<String> savedMembers = Set.of();

  /**
   * Those of the fresh findings that are to be shown.
   *
   * @param admitsNew whether there has been a save, or a change on disk or to the settings
   */
  List<Finding> filter(Buffer buffer, FileReport report, List<Finding> fresh, boolean admitsNew) {
    NavigableMap<Integer, Span> members = new TreeMap<>();
    report.members().forEach(member -> members.put(member.span().start(), member.span()));
    boolean isSaved = buffer.isSaved();
    Set<Key> keys = new HashSet<>();
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : fresh) {
      Span member =
          Optional.ofNullable(members.floorEntry(finding.span().start()))
              .map(Map.Entry::getValue)
              .filter(span -> span.contains(finding.span()))
              .orElse(finding.span());
      String code = member.in(buffer.text());
      Key key =
          new Key(code, finding.span().shift(-member.start()), finding.code(), finding.severity());
      if (admitsNew
          ? isSaved || membersOf(buffer.savedText()).contains(code)
          : admitted.contains(key)) {
        keys.add(key);
        shown.add(finding);
      }
    }
    if (admitsNew) {
      admitted = keys;
    }
    return shown;
  }

  private Set<String> membersOf(String text) {
    if (!text.equals(savedText)) {
      savedText = text;
      savedMembers =
          new CodeFile(text, null)
              .memberSpans().stream().map(span -> span.in(text)).collect(Collectors.toSet());
    }
    return savedMembers;
  }
}
