import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import * as path from "node:path";
import { CHECKOUT } from "./workspace";

const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.enableExperiments": false,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "files.autoSave": "off",
};

/** VS Code's server half on a loopback port, with the packaged extension and no other. */
export class CodeServer {
  private constructor(
    private readonly child: ChildProcess,
    readonly host: string,
  ) {}

  static async start(home: string, settings: object): Promise<CodeServer> {
    const installation = process.env.CODE_SERVER;
    if (!installation) {
      throw new Error("Start these tests with test-projects/editors/run.");
    }
    const user = path.join(home, "data/User");
    fs.mkdirSync(user, { recursive: true });
    fs.writeFileSync(
      path.join(user, "settings.json"),
      JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
    );

    // The package's own launcher splits arguments at spaces.
    const node = path.join(installation, "bin/node");
    const common = [
      path.join(installation, "share/code-server/out/node/entry.js"),
      `--config=${home}/config.yaml`,
      `--user-data-dir=${home}/data`,
      `--extensions-dir=${home}/extensions`,
    ];
    // As on a bare server: no locale, and a collector that someone else has chosen.
    const env = {
      PATH: process.env.PATH,
      HOME: home,
      JAVA_TOOL_OPTIONS: "-XX:+UseG1GC",
      EXTENSIONS_GALLERY: "{}",
    };
    const vsix = path.join(CHECKOUT, "vscode-client/zonelens.vsix");
    execFileSync(node, [...common, "--install-extension", vsix], { env, stdio: "pipe" });

    const features = [
      "telemetry",
      "update-check",
      "workspace-trust",
      "getting-started-override",
      "proxy",
    ];
    const child = spawn(
      node,
      [
        ...common,
        "--bind-addr=127.0.0.1:0",
        "--auth=none",
        ...features.map((f) => `--disable-${f}`),
      ],
      { env, detached: true, stdio: ["ignore", "pipe", "ignore"] },
    );
    return new CodeServer(child, await announcedHost(child));
  }

  /** Kills the language server, which is in this process's group, as a crash would. */
  crashLanguageServer(): void {
    const found = execFileSync("pgrep", ["-g", String(this.child.pid), "-x", "java"]);
    process.kill(Number(found.toString()), "SIGKILL");
  }

  /** Ends the whole process group, which holds the extension host and the language server. */
  async stop(): Promise<void> {
    if (this.child.pid !== undefined && this.child.exitCode === null) {
      process.kill(-this.child.pid, "SIGKILL");
      await once(this.child, "exit");
    }
  }
}

function announcedHost(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = "";
    child.stdout?.on("data", (chunk) => {
      log += chunk;
      const host = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (host) {
        resolve(host);
      }
    });
    child.on("exit", () => reject(new Error(`code-server ended:\n${log}`)));
  });
}
