package dev.zonelens.lsp.feature.action;

import dev.zonelens.lsp.feature.Edit;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import dev.zonelens.report.MemberReport;
import dev.zonelens.text.LineMap;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Edits that hide a finding. Each is tried first, since not every place can take one. */
final class Suppressions {
  private Suppressions() {}

  static List<Proposal> of(Snapshot file, MemberReport member, Check check) {
    LineMap source = file.source();
    String code = check.kind().id();
    List<Proposal> proposals = new ArrayList<>();
    proposals.add(
        new Proposal(
            "Suppress " + code + " on this line",
            Edit.lineAbove(source, check.span().start(), "// zonelens:ignore " + code)));
    int start = member.span().start();
    // Java allows one @SuppressWarnings on a declaration.
    if (!new Span(start, member.nameSpan().start()).in(file.text()).contains("SuppressWarnings")) {
      String annotation = "@SuppressWarnings(\"zonelens:" + code + "\")";
      proposals.add(
          new Proposal(
              "Suppress " + code + " in '" + member.nameSpan().in(file.text()) + "'",
              Edit.insert(
                  start, annotation + Edit.lineEnd(source) + Edit.indentation(source, start))));
    }
    proposals.removeIf(proposal -> !hides(file.report(), file.after(proposal.edit()), check));
    return proposals;
  }

  private static boolean hides(FileReport before, FileReport after, Check target) {
    List<Check> old = before.checks();
    List<Check> now = after.checks();
    return old.size() == now.size() && now.get(old.indexOf(target)).suppressed();
  }
}
