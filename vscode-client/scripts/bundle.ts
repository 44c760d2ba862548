// Fills dist/ with all that the .vsix carries: the extension, the server, and their licences.
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";

// The launcher builds the jar if it is missing or stale.
execFileSync("sh", ["../zonelens", "--version"], { stdio: "inherit" });

fs.rmSync("dist", { recursive: true, force: true });
const { metafile } = buildSync({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.js",
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  external: ["vscode"],
  metafile: true,
});
fs.copyFileSync("../server/target/zonelens.jar", "dist/zonelens.jar");
fs.copyFileSync("../LICENSE", "LICENSE");

const bundledPackages = new Set(
  Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  ),
);
const notices = [fs.readFileSync("../NOTICE", "utf8"), ...[...bundledPackages].sort().map(licence)];
fs.writeFileSync("dist/NOTICE", notices.join("\n\n"));

function licence(folder: string): string {
  const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file === undefined) {
    throw new Error(`${folder} has no licence file.`);
  }
  return `== ${path.basename(folder)} ==\n\n${fs.readFileSync(path.join(folder, file), "utf8")}`;
}
