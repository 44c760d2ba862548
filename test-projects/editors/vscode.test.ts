// The packaged extension in real VS Code. The steps share one window, and run in order.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { after, afterEach, before, test } from "node:test";
import { Workbench } from "./workbench";
import { Workspace } from "./workspace";

const LOOP_HINT = "0 ≤ low < high";
const GONE = { state: "detached" } as const;

const workspace = new Workspace();
let code: Workbench;

function write(name: string, text: string): void {
  fs.writeFileSync(workspace.source(name), text);
}

function replaceOnDisk(name: string, old: string, replacement: string): void {
  const text = fs.readFileSync(workspace.source(name), "utf8");
  assert.ok(text.includes(old));
  write(name, text.replace(old, replacement));
}

before(async () => {
  fs.mkdirSync(workspace.source("sizes"));
  write(
    "sizes/Größe.java",
    "package gallery.sizes; public class Größe { public static final int N = 2; }",
  );
  write(
    "Tile.java",
    "package gallery; import gallery.sizes.Größe; class Tile { int n = 8 / Größe.N; }",
  );
  code = await Workbench.open(workspace, "Histogram.java");
  // With room for every file's problems.
  await code.warning.waitFor();
  await code.command("View: Focus Problems");
  await code.resizePanel(500);
});
afterEach(async (step) => {
  await code.page.screenshot({ path: `${import.meta.dirname}/target/${step.name}.png` });
  await code.page.keyboard.press("Escape");
});
after(async () => {
  await code?.close();
  workspace.remove();
});

test("Problems lists the faults of open and closed files, unasked", async () => {
  await code.problem("counts.length").waitFor();
  await code.problem("Album.java").waitFor();
  await code.problem("ThumbnailCache.java").waitFor();
  await code.page.locator(".statusbar-item", { hasText: "Zonelens" }).waitFor();
});

test("a loop has an inlay hint, which a command toggles", async () => {
  await code.line(LOOP_HINT).waitFor();
  await code.command("Zonelens: Toggle Inlay Hints");
  await code.line(LOOP_HINT).waitFor(GONE);
  await code.command("Zonelens: Toggle Inlay Hints");
  await code.line(LOOP_HINT).waitFor();
});

test("a hover gives an invariant and a verdict", async () => {
  const hover = await code.hover("runningTotals[|middle]");
  await hover.filter({ hasText: "middle < high" }).filter({ hasText: "Safe" }).waitFor();
});

test("the lens leads to the open check, and a command toggles it", async () => {
  await code.command("Zonelens: Toggle Code Lenses");
  await code.lens("proved").waitFor(GONE);
  await code.command("Zonelens: Toggle Code Lenses");
  await code.lens("0 of 1 check proved").locator("a").click();
  const lines = fs.readFileSync(workspace.source("Histogram.java"), "utf8").split("\n");
  const line = lines.findIndex((text) => text.includes("counts[i]")) + 1;
  await code.page.locator(".statusbar-item", { hasText: `Ln ${line},` }).waitFor();
});

test("a quick fix repairs the bound", async () => {
  await code.click("counts[|i]");
  await code.quickFix("i < counts.length");
  await code.line("i = 0; i < counts.length").waitFor();
  await code.warning.waitFor(GONE);
  // Otherwise the fault that is typed below would only restore the saved text.
  await code.page.keyboard.press("Control+s");
  await code.page.locator(".tab.dirty").waitFor(GONE);
});

test("a setting takes effect at once", async () => {
  const assignmentHint = code.line("0 ≤ middle < ");
  assert.equal(await assignmentHint.count(), 0);
  code.configure({ "zonelens.run": "on-save", "zonelens.inlayHints": "all" });
  await assignmentHint.waitFor();
});

test("on save only, a new fault waits for the save", async () => {
  await code.click("i <| counts.length; i++");
  await code.page.keyboard.type("=");
  // The lens follows the text, which shows that the server has analysed the edit.
  await code.lens("0 of 1 check proved").waitFor();
  assert.equal(await code.warning.count(), 0);
  const hover = await code.hover("counts[|i]");
  await hover.filter({ hasText: "Can fail" }).filter({ hasText: "counts.length'" }).waitFor();
  await code.page.keyboard.press("Escape");
  await code.page.keyboard.press("Control+s");
  await code.warning.waitFor();
});

test("on save only, an edit withdraws a warning and a reload brings its own", async () => {
  await code.click("i <=| counts.length; i++");
  await code.page.keyboard.press("Backspace");
  await code.warning.waitFor(GONE);
  await code.page.keyboard.press("Control+s");
  await code.page.locator(".tab.dirty").waitFor(GONE);
  replaceOnDisk("Histogram.java", "    for (int i = 0; i <", "\n\n    for (int i = 0; i <=");
  await code.problem("counts.length").filter({ hasText: "Ln 20," }).waitFor();
  code.configure({ "workbench.colorTheme": "Default Dark Modern" });
});

test("a method shows its contract, and a warning its example", async () => {
  await code.openFile("Album.java");
  await code.lens("requires 0 ≤ chosen < photos.length").waitFor();
  await code.problem("Fails for averageRating(new int[0]): / by zero").waitFor();
  const hover = await code.hover("int |find(");
  await hover.filter({ hasText: "requires" }).filter({ hasText: "returns -1 ≤ result" }).waitFor();
});

test("an example becomes a test in a new file", async () => {
  await code.click("sum |/ ratings");
  await code.quickFix("Add the failing example to AlbumTest");
  await code.line("Album.averageRating(new int[0]);").waitFor();
  await code.page.keyboard.press("Control+s");
  await code.page.locator(".tab.dirty").waitFor(GONE);
  assert.ok(fs.existsSync(path.join(workspace.project, "test/gallery/AlbumTest.java")));
  await code.command("View: Close Editor");
  fs.rmSync(path.join(workspace.project, "test"), { recursive: true });
});

test("a proof links to the invariant that it rests on", async () => {
  await code.openFile("Selection.java");
  const hover = await code.hover("picked|[--count]");
  await hover.getByText("Line ").click();
  await code.page.locator(".statusbar-item", { hasText: /Ln [4-6],/ }).waitFor();
});

test("a closed file follows a constant on disk, and a rename", async () => {
  replaceOnDisk("sizes/Größe.java", "N = 2", "N = 0");
  await code.problem("Tile.java").waitFor();
  fs.renameSync(workspace.source("Tile.java"), workspace.source("Mosaic.java"));
  await code.problem("Mosaic.java").waitFor();
  await code.problem("Tile.java").waitFor(GONE);
});

test("the project file is followed, and a mistake in it is shown", async () => {
  const file = path.join(workspace.project, "zonelens.json");
  fs.writeFileSync(file, '{\n  "exclude": ["Mosaic.java"],\n  "strickt": true\n}\n');
  await code.problem("Mosaic.java").waitFor(GONE);
  await code.problem("strickt").filter({ hasText: "Ln 3," }).waitFor();
  fs.rmSync(file);
  await code.problem("Mosaic.java").waitFor();
});

test("Problems is true again after a crash", async () => {
  code.server.crashLanguageServer();
  fs.renameSync(workspace.source("Mosaic.java"), workspace.source("Tile.java"));
  await code.problem("Tile.java").waitFor();
  await code.problem("Mosaic.java").waitFor(GONE);
  // The language client tells of the crash.
  await code.command("Notifications: Clear All Notifications");
});

test("with a wrong java.home, Check Workspace leads to the setting", async () => {
  code.configureMachine({ "zonelens.java.home": "/no/such/jdk" });
  await code.notification("needs Java").waitFor();
  await code.problem("Tile.java").waitFor(GONE);
  await code.command("Zonelens: Check Workspace");
  await code.notification("needs Java").getByText("Open Setting").click();
  await code.page.locator(".settings-editor .setting-item", { hasText: "Home" }).waitFor();
});

test("a path from ~ to the program ends the error, and Problems fills again", async () => {
  const java = fs.realpathSync(execFileSync("sh", ["-c", "command -v java"]).toString().trim());
  fs.symlinkSync(path.resolve(java, "../.."), path.join(workspace.home, "jdk"));
  code.configureMachine({ "zonelens.java.home": "~/jdk/bin/java" });
  await code.notification("needs Java").waitFor(GONE);
  await code.problem("Album.java").waitFor();
});

test("changing java.home to another that works restarts quietly", async () => {
  code.configureMachine({ "zonelens.java.home": "~/jdk" });
  await code.problem("Album.java").waitFor(GONE);
  await code.problem("Album.java").waitFor();
  await code.command("Zonelens: Check Workspace");
});

test("none of that raised an error notification", async () => {
  await code.command("Notifications: Show Notifications");
  const notifications = code.page.locator(".notifications-center .notification-list-item");
  await notifications.filter({ hasText: "checks proved" }).waitFor();
  const errors = notifications.filter({ has: code.page.locator(".codicon-error") });
  assert.deepEqual(await errors.allTextContents(), []);
});
