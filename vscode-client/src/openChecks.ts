import * as vscode from "vscode";
import type { LanguageClient, Location } from "vscode-languageclient/node";

/** The command behind a code lens. Its arguments are the locations of the open checks, or of all. */
export const SHOW_OPEN_CHECKS = "zonelens.showOpenChecks";

/** Goes to a method's one open check, or lists several in a peek view. */
export async function showOpenChecks(client: LanguageClient, checks: Location[]): Promise<void> {
  const locations = checks.map((check) => client.protocol2CodeConverter.asLocation(check));
  const first = locations[0];
  if (first) {
    await vscode.commands.executeCommand(
      "editor.action.goToLocations",
      first.uri,
      first.range.start,
      locations,
      "peek",
    );
  }
}
