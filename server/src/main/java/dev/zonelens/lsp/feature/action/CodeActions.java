package dev.zonelens.lsp.feature.action;

import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.feature.Diagnostics;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.report.Check;
import dev.zonelens.report.MemberReport;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Gathers the fixes, suppressions and assertions on offer at a place. */
public final class CodeActions {
  /** Each proposal costs an analysis, and editors ask again whenever the selection moves. */
  private static final int MAX_CHECKS = 3;

  private CodeActions() {}

  public static List<CodeAction> at(Snapshot file, Range range, CodeActionContext context) {
    Span selection = Positions.span(file.source(), range);
    List<CodeAction> actions = new ArrayList<>();
    List<MemberReport> members = file.membersTouching(selection);
    if (isWanted(CodeActionKind.QuickFix, context)) {
      record Finding(MemberReport member, Check check, Diagnostic diagnostic) {}
      List<Finding> findings = new ArrayList<>();
      Diagnostics diagnostics = new Diagnostics(file.settings(), file.features());
      for (MemberReport member : members) {
        for (Check check : member.checks()) {
          if (Positions.touch(check.span(), selection)) {
            diagnostics
                .of(file.uri(), file.source(), check)
                .ifPresent(shown -> findings.add(new Finding(member, check, shown)));
          }
        }
      }
      findings.stream()
          .sorted(Comparator.comparing(found -> found.diagnostic().getSeverity()))
          .limit(MAX_CHECKS)
          .forEach(f -> actions.addAll(quickFixes(file, f.member(), f.check(), f.diagnostic())));
    }
    if (isWanted(CodeActionKind.RefactorRewrite, context) && members.size() == 1) {
      InvariantAssertions.at(file, members.get(0), selection)
          .forEach(proposal -> actions.add(action(file, proposal, CodeActionKind.RefactorRewrite)));
    }
    // Two findings on one line, or with one cause, are offered the same edits.
    List<WorkspaceEdit> seen = new ArrayList<>();
    actions.removeIf(action -> seen.contains(action.getEdit()) || !seen.add(action.getEdit()));
    return actions;
  }

  private static List<CodeAction> quickFixes(
      Snapshot file, MemberReport member, Check check, Diagnostic diagnostic) {
    List<Proposal> repairs = Repairs.of(file, member, check).stream().toList();
    List<Proposal> proposals = new ArrayList<>(repairs);
    proposals.addAll(Suppressions.of(file, member, check));
    List<CodeAction> actions = new ArrayList<>();
    for (Proposal proposal : proposals) {
      CodeAction action = action(file, proposal, CodeActionKind.QuickFix);
      action.setDiagnostics(List.of(diagnostic));
      action.setIsPreferred(actions.isEmpty() && !repairs.isEmpty());
      actions.add(action);
    }
    return actions;
  }

  private static boolean isWanted(String kind, CodeActionContext context) {
    List<String> only = context.getOnly();
    return only == null
        || only.isEmpty()
        || only.stream().anyMatch(family -> (kind + ".").startsWith(family + "."));
  }

  private static CodeAction action(Snapshot file, Proposal proposal, String kind) {
    TextEdit edit = new TextEdit(file.range(proposal.edit().span()), proposal.edit().replacement());
    CodeAction action = new CodeAction(proposal.title());
    action.setKind(kind);
    if (file.features().versionedEdits()) {
      var document = new VersionedTextDocumentIdentifier(file.uri(), file.version());
      var edits = new TextDocumentEdit(document, List.of(Either.forLeft(edit)));
      action.setEdit(new WorkspaceEdit(List.of(Either.forLeft(edits))));
    } else {
      action.setEdit(new WorkspaceEdit(Map.of(file.uri(), List.of(edit))));
    }
    return action;
  }
}
