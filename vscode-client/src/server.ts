import * as vscode from "vscode";
import { ExecuteCommandRequest, State, type Location } from "vscode-languageclient/node";
import { Client } from "./client";
import { findJava, NoJavaError } from "./java";
import type { JavaPrompt } from "./javaPrompt";
import { jvmOptions, withUnicodeNames } from "./jvm";
import { showOpenChecks } from "./openChecks";
import { settings } from "./settings";
import type { ServerState, Status } from "./status";

export const CHECK_WORKSPACE = "zonelens.checkWorkspace";

/** The language server's process. Starts and stops wait their turn, so there is at most one. */
export class Server {
  private client: Client | undefined;
  private turn = Promise.resolve();

  /** Whether the user has asked for a check, which a new server then takes up by itself. */
  private wasChecked = false;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly output: vscode.LogOutputChannel,
    private readonly status: Status,
    private readonly prompt: JavaPrompt,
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

  /** Has the server check the workspace. One that is not running gets another try first. */
  async checkWorkspace(): Promise<unknown> {
    await this.turn;
    if (!this.client?.isRunning()) {
      await this.restart();
    }
    this.wasChecked = true;
    return this.client?.isRunning()
      ? this.client.sendRequest(ExecuteCommandRequest.type, { command: CHECK_WORKSPACE })
      : undefined;
  }

  async showOpenChecks(checks: Location[]): Promise<void> {
    if (this.client) {
      await showOpenChecks(this.client, checks);
    }
  }

  private async start(): Promise<void> {
    this.status.set("starting");
    this.prompt.dispose();
    try {
      const java = await findJava(settings().get("java.home", ""), process.env);
      this.output.info(`Starting the server with ${java}`);
      this.client = this.createClient(java, await withUnicodeNames(process.env));
      await this.client.start();
    } catch (error) {
      this.status.set("stopped");
      this.output.error(error instanceof Error ? error.message : String(error));
      // The language client announces its own failures.
      if (error instanceof NoJavaError) {
        this.prompt.show(error.message);
      }
    }
  }

  private createClient(java: string, env: NodeJS.ProcessEnv): Client {
    const jar = this.context.asAbsolutePath("dist/zonelens.jar");
    const client = new Client(
      "zonelens",
      "Zonelens",
      {
        command: java,
        args: [...jvmOptions(env), "-jar", jar, "lsp"],
        options: { cwd: this.context.extensionPath, env },
      },
      {
        documentSelector: [{ language: "java" }],
        outputChannel: this.output,
        initializationOptions: () => ({
          zonelens: settings(),
          diagnosticsInHover: true,
          resumeCheck: this.wasChecked,
        }),
        middleware: {
          // Old revisions in a diff and library sources are not the user's to fix.
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, isEditable(uri) ? diagnostics : []);
          },
        },
      },
    );
    client.onDidChangeState(({ newState }) => {
      this.status.set(describe(newState));
      // After a crash the new server knows nothing of what the old one published.
      if (newState === State.Stopped) {
        client.diagnostics?.clear();
      }
    });
    return client;
  }
}

function isEditable(uri: vscode.Uri): boolean {
  return uri.scheme === "untitled" || vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true;
}

function describe(state: State): ServerState {
  return state === State.Running ? "running" : state === State.Starting ? "starting" : "stopped";
}
