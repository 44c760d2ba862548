// The packaged extension in real VS Code. The steps share one window, and run in order.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { Workbench } from "./workbench";
import { Workspace } from "./workspace";

const LOOP_HINT = "0 ≤ low < high";
const GONE = { state: "detached" } as const;

const workspace = new Workspace();
let code: Workbench;

before(async () => {
  code = await Workbench.open(workspace, "Histogram.java");
});
afterEach(async (step) => {
  await code.page.screenshot({ path: `${import.meta.dirname}/target/${step.name}.png` });
  await code.page.keyboard.press("Escape");
});
after(async () => {
  await code?.close();
  workspace.remove();
});

test("a fault has a squiggle and an entry in Problems", async () => {
  await code.warning.waitFor();
  await code.command("View: Focus Problems");
  await code.problem("array-index").waitFor();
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

test("the lens leads to the open check", async () => {
  await code.lens("0 of 1 check proved").locator("a").click();
  const lines = readFileSync(workspace.source("Histogram.java"), "utf8").split("\n");
  const line = lines.findIndex((text) => text.includes("counts[i]")) + 1;
  await code.page.locator(".statusbar-item", { hasText: `Ln ${line},` }).waitFor();
});

test("a quick fix repairs the bound", async () => {
  await code.click("counts[|i]");
  await code.page.locator(".lightBulbWidget, .codicon-gutter-lightbulb-auto-fix").first().waitFor();
  await code.command("Quick Fix...");
  await code.page.locator(".action-widget", { hasText: "i < counts.length" }).waitFor();
  await code.page.keyboard.press("Enter");
  await code.line("i = 0; i < counts.length").waitFor();
  await code.warning.waitFor(GONE);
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
  await code.page.keyboard.press("Control+s");
  await code.warning.waitFor();
});

test("after a restart, checking the workspace lists files that are not open", async () => {
  await code.command("Zonelens: Restart Server");
  await code.warning.waitFor(GONE);
  await code.warning.waitFor();
  await code.command("Zonelens: Check Workspace");
  await code.problem("Album.java").waitFor();
  await code.problem("ThumbnailCache.java").waitFor();
});

test("none of that raised an error notification", async () => {
  await code.command("Notifications: Show Notifications");
  const notifications = code.page.locator(".notifications-center .notification-list-item");
  await notifications.filter({ hasText: "checks proved" }).waitFor();
  const errors = notifications.filter({ has: code.page.locator(".codicon-error") });
  assert.deepEqual(await errors.allTextContents(), []);
});
