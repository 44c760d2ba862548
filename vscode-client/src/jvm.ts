import { execFile } from "node:child_process";
import { promisify } from "node:util";

const OPTION_VARIABLES = ["JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"];

/** A collector, or a file of options that may name one. */
const NAMES_A_COLLECTOR = /Use\w*GC|@|VMOptionsFile|-XX:Flags|AggressiveHeap/;

/** The options for the server's JVM. */
export function jvmOptions(env: NodeJS.ProcessEnv): string[] {
  // The JVM's own warnings would go to stdout, which belongs to the protocol.
  const options = ["-Xlog:disable", "-XX:+DisplayVMOutputToStderr"];
  // The serial collector keeps the footprint small, but Java refuses a second collector.
  const isChosen = OPTION_VARIABLES.some((name) => NAMES_A_COLLECTOR.test(env[name] ?? ""));
  return isChosen ? options : ["-XX:+UseSerialGC", "-Xms32m", ...options];
}

/** An environment in which Java can open a file whose name is not ASCII. */
export async function withUnicodeNames(env: NodeJS.ProcessEnv): Promise<NodeJS.ProcessEnv> {
  if (process.platform === "win32" || process.platform === "darwin") {
    return env;
  }
  // Java falls back on ASCII if any part of the locale is missing, of which `locale` complains.
  const charmap = await locale("charmap", env);
  if (/^\S+$/.test(charmap) && !/ASCII|ANSI_X3/.test(charmap)) {
    return env;
  }
  const installed = /^(C|en_US)\.utf-?8$/im.exec(await locale("-a", env));
  return { ...env, LC_ALL: installed?.[0] ?? "C.UTF-8" };
}

async function locale(argument: string, env: NodeJS.ProcessEnv): Promise<string> {
  try {
    const { stdout, stderr } = await promisify(execFile)("/usr/bin/locale", [argument], { env });
    return (stderr + stdout).trim();
  } catch {
    return "";
  }
}
