import * as vscode from "vscode";

const SETTING = "inlayHints";
const LAST_SHOWN = "lastInlayHints";

/** Turns inlay hints off, or back to what they last were. */
export async function toggleHints(memory: vscode.Memento): Promise<void> {
  const settings = vscode.workspace.getConfiguration("zonelens");
  const current = settings.get<string>(SETTING);
  // A value written for the user would be hidden by the workspace's own.
  const target =
    settings.inspect(SETTING)?.workspaceValue === undefined
      ? vscode.ConfigurationTarget.Global
      : vscode.ConfigurationTarget.Workspace;
  if (current === "off") {
    await settings.update(SETTING, memory.get(LAST_SHOWN, "loops"), target);
  } else {
    await memory.update(LAST_SHOWN, current);
    await settings.update(SETTING, "off", target);
  }
}
