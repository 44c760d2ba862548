import * as vscode from "vscode";

export type ServerState = "starting" | "running" | "stopped";

/** The status bar item. It shows beside Java files only, and says when results are conditional. */
export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "status",
    vscode.StatusBarAlignment.Right,
  );
  private readonly subscriptions = vscode.Disposable.from(
    this.item,
    vscode.window.onDidChangeVisibleTextEditors(this.draw.bind(this)),
    vscode.workspace.onDidChangeConfiguration(this.draw.bind(this)),
  );
  private state: ServerState = "starting";

  set(state: ServerState): void {
    this.state = state;
    this.draw();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private draw(): void {
    const ideal = vscode.workspace.getConfiguration("zonelens").get<boolean>("idealIntegers");
    const { icon, tooltip, command } = APPEARANCE[this.state];
    this.item.name = "Zonelens";
    this.item.text = `$(${icon}) Zonelens${ideal ? " (ideal integers)" : ""}`;
    this.item.tooltip = tooltip;
    this.item.command = command;
    if (vscode.window.visibleTextEditors.some(({ document }) => document.languageId === "java")) {
      this.item.show();
    } else {
      this.item.hide();
    }
  }
}

const APPEARANCE = {
  starting: {
    icon: "loading~spin",
    tooltip: "Zonelens is starting",
    command: "zonelens.showOutput",
  },
  running: {
    icon: "eye",
    tooltip: "Check the whole workspace",
    command: "zonelens.checkWorkspace",
  },
  stopped: {
    icon: "error",
    tooltip: "Zonelens has stopped. Click to restart it.",
    command: "zonelens.restart",
  },
};
