import { execFile } from "node:child_process";
import * as os from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST_VERSION = 17;
const EXECUTABLE = process.platform === "win32" ? "java.exe" : "java";

/** No usable Java was found. The message tells the user what to do. */
export class NoJavaError extends Error {}

/** Finds Java 17 or newer: in the setting if there is one, else in JAVA_HOME, else on PATH. */
export async function findJava(setting: string, env: NodeJS.ProcessEnv): Promise<string> {
  const folders = setting
    ? foldersIn(setting, env)
    : [path.join(env.JAVA_HOME ?? "", "bin"), ...(env.PATH ?? "").split(path.delimiter)];
  let tooOld = "";
  // A relative folder could lead into the workspace, which must not choose what runs.
  for (const folder of folders.filter((folder) => path.isAbsolute(folder))) {
    const java = path.join(folder, EXECUTABLE);
    const version = await majorVersion(java);
    if (version !== undefined && version >= OLDEST_VERSION) {
      return java;
    }
    if (version !== undefined) {
      tooOld ||= `${java} is Java ${String(version)}`;
    }
  }
  const missing = setting ? `there is none in "${setting}"` : "none is in JAVA_HOME or on PATH";
  throw new NoJavaError(
    `Zonelens needs Java ${String(OLDEST_VERSION)} or newer, but ${tooOld || missing}. ` +
      "Install a JDK, or set zonelens.java.home to the full path of one.",
  );
}

/** The setting may name an installation, its `bin`, the program itself, or a macOS bundle. */
function foldersIn(setting: string, env: NodeJS.ProcessEnv): string[] {
  const named = setting.trim().replace(/^~(?=$|[\\/])/, () => env.HOME ?? os.homedir());
  const folders = [path.join(named, "bin"), named, path.join(named, "Contents/Home/bin")];
  return /^java(\.exe)?$/i.test(path.basename(named)) ? [...folders, path.dirname(named)] : folders;
}

async function majorVersion(java: string): Promise<number | undefined> {
  try {
    const { stderr } = await promisify(execFile)(java, ["-version"], { timeout: 30_000 });
    // Up to Java 8, the version reads "1.8.0".
    const major = /version "(?:1\.)?(\d+)/.exec(stderr)?.[1];
    return major === undefined ? undefined : Number(major);
  } catch {
    return undefined;
  }
}
