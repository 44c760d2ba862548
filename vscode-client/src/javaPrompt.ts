import * as vscode from "vscode";

export const OPEN_JAVA_SETTING = "zonelens.openJavaSetting";

/** The notice that no Java was found. Of notifications, only one of progress can be taken back. */
export class JavaPrompt implements vscode.Disposable {
  private withdraw: (() => void) | undefined;

  show(message: string): void {
    this.dispose();
    // The message quotes a path, which must not become a link.
    const title = `${message.replaceAll("](", "] (")} [Open Setting](command:${OPEN_JAVA_SETTING})`;
    void vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title, cancellable: true },
      (progress, dismissed) =>
        new Promise<void>((resolve) => {
          // A bar that stands still does not look like work.
          progress.report({ increment: 0 });
          this.withdraw = resolve;
          dismissed.onCancellationRequested(() => {
            resolve();
          });
        }),
    );
  }

  dispose(): void {
    this.withdraw?.();
  }
}

/** In a remote window, a machine's settings are not among the user's. */
export async function openJavaSetting(): Promise<void> {
  const page = vscode.env.remoteName ? "openRemoteSettings" : "openSettings";
  await vscode.commands.executeCommand(`workbench.action.${page}`, { query: "zonelens.java.home" });
}
