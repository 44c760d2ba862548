import * as vscode from "vscode";
import { toggleHints } from "./hints";
import { Server } from "./server";
import { Status } from "./status";

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const output = vscode.window.createOutputChannel("Zonelens", { log: true });
  const status = new Status();
  server = new Server(context, output, status);
  // "zonelens.checkWorkspace" is the server's, and the language client registers it.
  context.subscriptions.push(
    output,
    status,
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
