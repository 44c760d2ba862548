package dev.zonelens.lsp.feature;

import dev.zonelens.lsp.client.Client;
import dev.zonelens.lsp.rpc.Params;
import dev.zonelens.report.Check;
import dev.zonelens.report.MemberReport;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;

/** A line above each member that has checks: "7 of 8 checks proved", leading to the open ones. */
public final class CodeLenses {
  /** Its arguments are the locations of the open checks, faults first. */
  public static final String COMMAND = "zonelens.showOpenChecks";

  private CodeLenses() {}

  public static List<CodeLens> of(Snapshot file) {
    return file.report().members().stream()
        .filter(member -> file.settings().codeLens() && !member.checks().isEmpty())
        .map(member -> new CodeLens(file.range(member.nameSpan()), command(file, member), null))
        .toList();
  }

  /** Runs the command for a client that has no list of its own to show the places in. */
  public static void follow(Client client, Params arguments) {
    arguments.elements().stream()
        .findFirst()
        .ifPresent(first -> client.reveal(first.as(Location.class), "The first open check"));
  }

  private static Command command(Snapshot file, MemberReport member) {
    List<Check> checks = member.checks();
    List<Object> open =
        checks.stream()
            .filter(check -> !check.verdict().isProved())
            .sorted(Comparator.comparing(check -> !check.verdict().isFault()))
            .<Object>map(check -> new Location(file.uri(), file.range(check.span())))
            .toList();
    String title = Words.proved(checks.size() - open.size(), checks.size(), file.isIdeal());
    // Editors show a lens with an empty command as plain text.
    return open.isEmpty() ? new Command(title, "") : new Command(title, COMMAND, open);
  }
}
