import * as vscode from "vscode";

const LAST_SHOWN = "lastInlayHints";

/** Turns inlay hints off, or back to what they last were. */
export async function toggleHints(memory: vscode.Memento): Promise<void> {
  const current = settings().get<string>("inlayHints");
  if (current === "off") {
    await update("inlayHints", memory.get(LAST_SHOWN, "loops"));
  } else {
    await memory.update(LAST_SHOWN, current);
    await update("inlayHints", "off");
  }
}

export async function toggleLenses(): Promise<void> {
  await update("codeLens", !settings().get<boolean>("codeLens"));
}

export function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("zonelens");
}

async function update(setting: string, value: unknown): Promise<void> {
  // A value written for the user would be hidden by the workspace's own.
  const target =
    settings().inspect(setting)?.workspaceValue === undefined
      ? vscode.ConfigurationTarget.Global
      : vscode.ConfigurationTarget.Workspace;
  await settings().update(setting, value, target);
}
