// Fills dist/ with all that the .vsix carries: the extension, the server, and their licences.
import { buildSync } from "esbuild";
import { execSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";

const JAR = "../server/target/zonelens.jar";

if (isStale(JAR)) {
  execSync("mvn -B -q -pl server -am -Dmaven.test.skip=true -Dassembly.skipAssembly=true package", {
    cwd: "..",
    stdio: "inherit",
  });
}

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
fs.copyFileSync(JAR, "dist/zonelens.jar");
fs.copyFileSync("../LICENSE", "LICENSE");

const bundledPackages = new Set(
  Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  ),
);
const notices = [fs.readFileSync("../NOTICE", "utf8"), ...[...bundledPackages].sort().map(licence)];
fs.writeFileSync("dist/NOTICE", notices.join("\n\n"));

// Folders count too: deleting a source changes nothing but its folder.
function isStale(jar: string): boolean {
  const built = fs.statSync(jar, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
  const isNewer = (file: string): boolean => {
    const stats = fs.statSync(file);
    const entries = stats.isDirectory() ? fs.readdirSync(file) : [];
    return stats.mtimeMs > built || entries.some((name) => isNewer(path.join(file, name)));
  };
  const modules = ["../analysis", "../server"];
  return ["../pom.xml", ...modules.flatMap((m) => [`${m}/pom.xml`, `${m}/src/main`])].some(isNewer);
}

function licence(folder: string): string {
  const file = fs.readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file === undefined) {
    throw new Error(`${folder} has no licence file.`);
  }
  return `== ${path.basename(folder)} ==\n\n${fs.readFileSync(path.join(folder, file), "utf8")}`;
}
