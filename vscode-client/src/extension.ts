import * as vscode from "vscode";
import type { Location } from "vscode-languageclient/node";
import { JavaPrompt, OPEN_JAVA_SETTING, openJavaSetting } from "./javaPrompt";
import { SHOW_OPEN_CHECKS } from "./openChecks";
import { CHECK_WORKSPACE, Server } from "./server";
import { toggleHints, toggleLenses } from "./settings";
import { Status } from "./status";

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("Zonelens", { log: true });
  const status = new Status();
  const prompt = new JavaPrompt();
  server = new Server(context, output, status, prompt);
  context.subscriptions.push(
    output,
    status,
    prompt,
    vscode.commands.registerCommand(CHECK_WORKSPACE, () => server?.checkWorkspace()),
    vscode.commands.registerCommand(SHOW_OPEN_CHECKS, (...checks: Location[]) =>
      server?.showOpenChecks(checks),
    ),
    vscode.commands.registerCommand(OPEN_JAVA_SETTING, openJavaSetting),
    vscode.commands.registerCommand("zonelens.toggleLenses", toggleLenses),
    vscode.commands.registerCommand("zonelens.restart", () => server?.restart()),
    vscode.commands.registerCommand("zonelens.toggleHints", () => toggleHints(context.globalState)),
    vscode.commands.registerCommand("zonelens.showOutput", () => {
      output.show();
    }),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("zonelens.java.home")) {
        await server?.restart();
      }
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
