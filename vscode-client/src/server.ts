import * as vscode from "vscode";
import { State, type Location } from "vscode-languageclient/node";
import { Client } from "./client";
import { findJava, NoJavaError } from "./java";
import { SHOW_OPEN_CHECKS, showOpenChecks } from "./openChecks";
import type { ServerState, Status } from "./status";

// The serial collector keeps the footprint small. The JVM's own warnings would go to stdout,
// which belongs to the protocol.
const JVM_OPTIONS = [
  "-XX:+UseSerialGC",
  "-Xms32m",
  "-Xlog:disable",
  "-XX:+DisplayVMOutputToStderr",
];

/** The language server's process. Starts and stops wait their turn, so there is at most one. */
export class Server {
  private client: Client | undefined;
  private turn = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly output: vscode.LogOutputChannel,
    private readonly status: Status,
  ) {}

  restart(): Promise<void> {
    return (this.turn = this.stop().then(() => this.start()));
  }

  stop(): Promise<void> {
    return (this.turn = this.turn.then(async () => {
      const client = this.client;
      this.client = undefined;
      await client?.dispose().catch((error: unknown) => {
        this.output.warn(`The server did not stop cleanly: ${String(error)}`);
      });
    }));
  }

  private async start(): Promise<void> {
    this.status.set("starting");
    try {
      const java = await findJava(settings().get("java.home", ""), process.env);
      this.output.info(`Starting the server with ${java}`);
      this.client = this.createClient(java);
      await this.client.start();
    } catch (error) {
      this.status.set("stopped");
      this.output.error(String(error));
      // The language client announces its own failures.
      if (error instanceof NoJavaError) {
        void askForJava(error.message);
      }
    }
  }

  private createClient(java: string): Client {
    const jar = this.context.asAbsolutePath("dist/zonelens.jar");
    const client: Client = new Client(
      "zonelens",
      "Zonelens",
      {
        command: java,
        args: [...JVM_OPTIONS, "-jar", jar, "lsp"],
        options: { cwd: this.context.extensionPath },
      },
      {
        documentSelector: [{ language: "java" }],
        outputChannel: this.output,
        initializationOptions: () => ({ zonelens: settings(), diagnosticsInHover: true }),
        middleware: {
          // Old revisions in a diff and library sources are not the user's to fix.
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, isEditable(uri) ? diagnostics : []);
          },
          executeCommand: (command, args, next): unknown =>
            command === SHOW_OPEN_CHECKS
              ? showOpenChecks(client, args as Location[])
              : next(command, args),
        },
      },
    );
    client.onDidChangeState(({ newState }) => {
      this.status.set(describe(newState));
    });
    return client;
  }
}

function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("zonelens");
}

function isEditable(uri: vscode.Uri): boolean {
  return uri.scheme === "untitled" || vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true;
}

function describe(state: State): ServerState {
  return state === State.Running ? "running" : state === State.Starting ? "starting" : "stopped";
}

async function askForJava(message: string): Promise<void> {
  if (await vscode.window.showErrorMessage(message, "Open Setting")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "zonelens.java.home");
  }
}
