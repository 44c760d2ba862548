// Neovim and Emacs, each started with the very configuration that docs/editors.md prints.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { after, test } from "node:test";
import { CHECKOUT, Workspace } from "./workspace";

const workspace = new Workspace();
after(() => workspace.remove());

// One unproven check and one fault, each after a character that takes two UTF-16 units.
const source = workspace.source("Sum.java");
fs.writeFileSync(
  source,
  `class Sum {
  int sum(int[] a, int first) {
    int sum = /* 𝒂 */ a[first];
    for (int i = 0; i <= a.length; i++) {
      sum += /* 𝒂 */ a[i];
    }
    return sum;
  }
}
`,
);

function documentedConfiguration(language: string, fileName: string): string {
  const docs = fs.readFileSync(path.join(CHECKOUT, "docs/editors.md"), "utf8");
  const block = new RegExp("```" + language + "\n(.*?)```", "s").exec(docs)?.[1];
  assert.ok(block, `docs/editors.md has no ${language} block`);
  const file = path.join(workspace.home, fileName);
  fs.writeFileSync(file, block);
  return file;
}

/** Runs an editor whose script prints, as JSON, its diagnostics and the hover on the last index. */
function observe(editor: string, args: string[]): { diagnostics: string[]; hover: string } {
  const output = execFileSync(editor, args, {
    cwd: workspace.project,
    env: {
      ...process.env,
      PATH: CHECKOUT + path.delimiter + process.env.PATH,
      XDG_CACHE_HOME: workspace.home,
      LC_ALL: "C.UTF-8",
    },
    encoding: "utf8",
    timeout: 180_000,
  });
  return JSON.parse(output);
}

test("Neovim shows diagnostics and a hover", () => {
  const init = documentedConfiguration("lua", "init.lua");
  const script = path.join(import.meta.dirname, "neovim.lua");
  const seen = observe("nvim", [
    "--headless",
    "-n",
    "-i",
    "NONE",
    "-u",
    init,
    "-S",
    script,
    source,
  ]);
  assert.deepEqual(seen.diagnostics, ["INFO a[first]", "WARN a[i]"]);
  assert.match(seen.hover, /i ≤ a\.length/);
});

test("Emacs shows diagnostics and a hover", () => {
  const init = documentedConfiguration("elisp", "init.el");
  const script = path.join(import.meta.dirname, "emacs.el");
  const seen = observe("emacs", [
    "--batch",
    "-f",
    "package-initialize",
    "-l",
    init,
    source,
    "-l",
    script,
  ]);
  assert.deepEqual(seen.diagnostics, ["eglot-note a[first]", "eglot-warning a[i]"]);
  assert.match(seen.hover, /i ≤ a\.length/);
});
