package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.rpc.Params;
import dev.zonelens.report.Check;
import dev.zonelens.report.MemberReport;
import dev.zonelens.report.MethodContract;
import dev.zonelens.report.Precondition;
import dev.zonelens.report.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/**
 * A line above each member that has checks, which leads to them: "7 of 8 checks proved", and what
 * the member requires of its callers.
 */
public final class CodeLenses {
  /** Its arguments are the locations of the open checks, faults first; if none is open, of all. */
  public static final String COMMAND = "zonelens.showOpenChecks";

  private static final int MAX_PRECONDITION_LENGTH = 60;

  private CodeLenses() {}

  public static List<CodeLens> of(Snapshot file) {
    List<CodeLens> lenses = new ArrayList<>();
    for (MemberReport member :
        file.settings().codeLens() ? file.report().members() : List.<MemberReport>of()) {
      if (file.surroundings().isCancelled()) {
        throw new CancellationException();
      }
      List<Check> checks = member.checks().stream().filter(file.results()::counts).toList();
      if (!checks.isEmpty()) {
        lenses.add(
            new CodeLens(file.range(member.nameSpan()), command(file, member, checks), null));
      }
    }
    return lenses;
  }

  /** Runs the command for a client that has no list of its own to show the places in. */
  public static void follow(Client client, Params arguments) {
    arguments.elements().stream()
        .findFirst()
        .ifPresent(first -> client.reveal(first.as(Location.class), "The check"));
  }

  /** Whether a check is unreachable only because an earlier one always fails, which is no proof. */
  static boolean isBehindAFailure(Check check) {
    return check.verdict() == Verdict.UNREACHABLE && !check.notes().isEmpty();
  }

  private static Command command(Snapshot file, MemberReport member, List<Check> checks) {
    List<Check> open =
        checks.stream()
            .filter(check -> !check.verdict().isProved() || isBehindAFailure(check))
            .sorted(Comparator.comparing(check -> !check.verdict().isFault()))
            .toList();
    String title = Words.proved(checks.size() - open.size(), checks.size(), file.isIdeal());
    // A fault is not for callers to avoid: "requires a.length < 0" would only hide it.
    if (open.stream().anyMatch(check -> check.requires() != null && !check.verdict().isFault())) {
      title += precondition(member.contract());
    }
    List<Object> places =
        (open.isEmpty() ? checks : open)
            .stream()
                .<Object>map(check -> new Location(file.uri(), file.range(check.span())))
                .toList();
    return new Command(title, COMMAND, places);
  }

  /** As many whole preconditions as fit. */
  private static String precondition(@Nullable MethodContract contract) {
    List<String> all =
        contract == null
            ? List.of()
            : contract.requires().stream().map(Precondition::text).toList();
    for (int count = all.size(); count > 0; count--) {
      String text = String.join(", ", all.subList(0, count));
      if (text.length() <= MAX_PRECONDITION_LENGTH) {
        return " · requires " + text + (count < all.size() ? ", …" : "");
      }
    }
    return all.isEmpty() ? "" : " · has a precondition";
  }
}
