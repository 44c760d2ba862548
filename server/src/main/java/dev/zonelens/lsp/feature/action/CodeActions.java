package dev.zonelens.lsp.feature.action;

import dev.zonelens.java.edit.Proposal;
import dev.zonelens.java.repair.PreconditionGuards;
import dev.zonelens.java.repair.Repairs;
import dev.zonelens.java.repair.SuppressionEdits;
import dev.zonelens.lsp.client.Positions;
import dev.zonelens.lsp.feature.Diagnostics;
import dev.zonelens.lsp.feature.Finding;
import dev.zonelens.lsp.feature.Snapshot;
import dev.zonelens.report.Check;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Gathers the repairs, tests, suppressions, guards and assertions on offer at a place. */
public final class CodeActions {
  /** Each repair costs an analysis, and editors ask again whenever the selection moves. */
  private static final int MAX_CHECKS = 3;

  /** The release that brought {@code Objects.checkIndex}. */
  private static final int INDEX_CHECKS_RELEASE = 9;

  private record Marked(MemberReport member, Check check, Finding finding) {}

  private final Snapshot file;
  private final Span selection;
  private final Diagnostics diagnostics;
  private final List<CodeAction> actions = new ArrayList<>();

  private CodeActions(Snapshot file, Span selection) {
    this.file = file;
    this.selection = selection;
    this.diagnostics = new Diagnostics(file.settings(), file.features());
  }

  public static List<CodeAction> at(Snapshot file, Range range, CodeActionContext context) {
    CodeActions found = new CodeActions(file, Positions.span(file.source(), range));
    List<MemberReport> members = file.membersTouching(found.selection);
    if (isWanted(CodeActionKind.QuickFix, context)) {
      found.marked(members).forEach(found::addQuickFixes);
    }
    if (isWanted(CodeActionKind.RefactorRewrite, context) && members.size() == 1) {
      found.addRewrites(members.get(0));
    }
    // Two findings on one line, or with one cause, are offered the same edits.
    List<WorkspaceEdit> seen = new ArrayList<>();
    found.actions.removeIf(
        action -> seen.contains(action.getEdit()) || !seen.add(action.getEdit()));
    return found.actions;
  }

  private List<Marked> marked(List<MemberReport> members) {
    List<Marked> marked = new ArrayList<>();
    for (MemberReport member : members) {
      for (Check check : member.checks()) {
        if (Positions.touch(check.span(), selection)) {
          diagnostics
              .finding(file.results(), check)
              .ifPresent(finding -> marked.add(new Marked(member, check, finding)));
        }
      }
    }
    return marked.stream()
        .sorted(Comparator.comparing(found -> found.finding().severity()))
        .limit(MAX_CHECKS)
        .toList();
  }

  private void addQuickFixes(Marked marked) {
    Check check = marked.check();
    List<CodeAction> fixes = new ArrayList<>();
    Repairs.of(file.code(), file.report(), check, file.surroundings()::analyze)
        .forEach(repair -> fixes.add(action(repair)));
    if (check.requires() != null && !check.verdict().isFault()) {
      guard(marked.member()).ifPresent(fixes::add);
    }
    TestActions.of(file, marked.member(), check).ifPresent(fixes::add);
    SuppressionEdits.of(file.code(), check).forEach(suppression -> fixes.add(action(suppression)));
    for (CodeAction fix : fixes) {
      fix.setKind(CodeActionKind.QuickFix);
      fix.setDiagnostics(
          List.of(diagnostics.diagnostic(file.uri(), file.source(), marked.finding())));
    }
    actions.addAll(fixes);
  }

  private void addRewrites(MemberReport member) {
    List<CodeAction> rewrites = new ArrayList<>();
    InvariantAssertions.at(file, member, selection)
        .forEach(assertion -> rewrites.add(action(assertion)));
    if (Positions.touch(member.nameSpan(), selection)
        || member.checks().stream()
            .anyMatch(
                check ->
                    check.requires() != null
                        && !check.verdict().isFault()
                        && Positions.touch(check.span(), selection))) {
      guard(member).ifPresent(rewrites::add);
    }
    rewrites.forEach(rewrite -> rewrite.setKind(CodeActionKind.RefactorRewrite));
    actions.addAll(rewrites);
  }

  private Optional<CodeAction> guard(MemberReport member) {
    MethodContract contract = member.contract();
    Integer release = file.surroundings().project().release();
    return contract == null
        ? Optional.empty()
        : PreconditionGuards.of(
                file.code(),
                member.span().start(),
                contract.requires(),
                release == null || release >= INDEX_CHECKS_RELEASE)
            .map(this::action);
  }

  private static boolean isWanted(String kind, CodeActionContext context) {
    List<String> only = context.getOnly();
    return only == null
        || only.isEmpty()
        || only.stream().anyMatch(family -> (kind + ".").startsWith(family + "."));
  }

  private CodeAction action(Proposal proposal) {
    CodeAction action = new CodeAction(proposal.title());
    var document = new VersionedTextDocumentIdentifier(file.uri(), file.version());
    action.setEdit(
        WorkspaceEdits.change(file.features(), document, file.source(), proposal.edits()));
    action.setIsPreferred(proposal.isPreferred());
    return action;
  }
}
