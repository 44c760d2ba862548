import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { chromium, type BrowserContextOptions, type Locator, type Page } from "playwright-core";
import { CodeServer } from "./codeServer";
import type { Workspace } from "./workspace";

const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

/** A VS Code window, worked with keyboard and mouse. */
export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly workspace: Workspace,
    readonly server: CodeServer,
    readonly close: () => Promise<void>,
  ) {}

  static async open(
    workspace: Workspace,
    file: string,
    settings: object = {},
    screen: BrowserContextOptions = { viewport: { width: 1300, height: 1400 } },
  ): Promise<Workbench> {
    const executablePath = execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
    const server = await CodeServer.start(workspace.home, settings);
    const launch = chromium.launch({ executablePath, args: OFFLINE });
    const close = () => launch.then((browser) => browser.close()).finally(() => server.stop());
    try {
      const page = await (await launch).newPage(screen);
      page.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 120_000));
      const uri = `vscode-remote://${server.host}${encodeURI(workspace.source(file))}`;
      const payload = encodeURIComponent(JSON.stringify([["openFile", uri]]));
      const folder = encodeURIComponent(workspace.project);
      await page.goto(`http://${server.host}/?folder=${folder}&payload=${payload}`);
      return new Workbench(page, workspace, server, close);
    } catch (error) {
      await close();
      throw error;
    }
  }

  /** The visible line that holds some text, inlay hints included. */
  line(text: string): Locator {
    return this.page.locator(".editor-instance .view-line", { hasText: text }).first();
  }

  lens(text: string): Locator {
    return this.page.locator(".codelens-decoration", { hasText: text }).first();
  }

  problem(text: string): Locator {
    return this.page.locator(".markers-panel .monaco-list-row", { hasText: text }).first();
  }

  notification(text: string): Locator {
    return this.page.locator(".notification-list-item", { hasText: text }).first();
  }

  async openFile(name: string): Promise<void> {
    await this.page.locator(".explorer-item", { hasText: name }).first().dblclick();
    await this.page.locator(".tab.active", { hasText: name }).waitFor();
  }

  /** Picks a code action at the cursor. */
  async quickFix(title: string): Promise<void> {
    await this.page
      .locator(".lightBulbWidget, [class*=codicon-gutter-lightbulb]")
      .first()
      .waitFor();
    await this.command("Quick Fix...");
    const menu = this.page.locator(".action-widget");
    await menu.getByText(title).waitFor();
    while (!(await menu.locator(".focused", { hasText: title }).isVisible())) {
      await this.page.keyboard.press("ArrowDown");
    }
    await this.page.keyboard.press("Enter");
  }

  /** Writes the settings of the machine that runs the server, which VS Code watches. */
  configureMachine(settings: object): void {
    const folder = path.join(this.workspace.home, "data/Machine");
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "settings.json"), JSON.stringify(settings));
  }

  get warning(): Locator {
    return this.page.locator(".editor-instance .squiggly-warning").first();
  }

  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.page.locator(".quick-input-box input").fill(`>${title}`);
    await this.page
      .locator(".quick-input-list .monaco-list-row", { hasText: title })
      .first()
      .click();
  }

  /** Writes the workspace's settings file, which VS Code watches. */
  configure(settings: object): void {
    const folder = path.join(this.workspace.project, ".vscode");
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(path.join(folder, "settings.json"), JSON.stringify(settings));
  }

  async resizePanel(height: number): Promise<void> {
    const panel = await this.page.locator(".part.panel").boundingBox();
    assert.ok(panel);
    const middle = panel.x + panel.width / 2;
    await this.page.mouse.move(middle, panel.y - 2);
    await this.page.mouse.down();
    await this.page.mouse.move(middle, panel.y + panel.height - height, { steps: 5 });
    await this.page.mouse.up();
  }

  /** Puts the cursor at the "|" of a snippet such as `a[|i]`. */
  async click(snippet: string): Promise<void> {
    const { x, y } = await this.locate(snippet);
    await this.page.mouse.click(x + 1, y);
  }

  /** Opens the hover for the character after the "|" of a snippet. */
  async hover(snippet: string): Promise<Locator> {
    await this.page.keyboard.press("Escape");
    await this.click(snippet);
    await this.command("Show or Focus Hover");
    return this.page.locator(".monaco-hover:not(.hidden)");
  }

  async locate(snippet: string): Promise<{ x: number; y: number }> {
    const text = snippet.replace("|", "");
    return this.line(text).evaluate(
      (line, [text, before]) => {
        let offset = (line.textContent ?? "").replaceAll("\u00a0", " ").indexOf(text) + before;
        const pieces = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        let piece = pieces.nextNode() as Text;
        for (; offset >= piece.length; piece = pieces.nextNode() as Text) {
          offset -= piece.length;
        }
        const character = new Range();
        character.setStart(piece, offset);
        character.setEnd(piece, offset + 1);
        const box = character.getBoundingClientRect();
        return { x: box.left, y: box.top + box.height / 2 };
      },
      [text, snippet.indexOf("|")] as const,
    );
  }
}
