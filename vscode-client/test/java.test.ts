import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const root = fs.mkdtempSync(path.join(os.tmpdir(), "zonelens java "));
after(() => {
  fs.rmSync(root, { recursive: true });
});

/** An installation whose `java` does nothing but print its version. */
function install(version: string) {
  const home = path.join(root, version);
  const bin = path.join(home, "bin");
  const java = path.join(bin, "java");
  fs.mkdirSync(bin, { recursive: true });
  fs.writeFileSync(java, `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, { mode: 0o755 });
  return { home, bin, java };
}

const [old, lts, newer] = [install("1.8.0_402"), install("17.0.9"), install("25")];

void test("the setting comes first, then JAVA_HOME, then PATH", async () => {
  assert.equal(await findJava(newer.home, { JAVA_HOME: lts.home }), newer.java);
  assert.equal(await findJava("", { JAVA_HOME: lts.home, PATH: newer.bin }), lts.java);
  assert.equal(await findJava("", { PATH: [root, newer.bin].join(path.delimiter) }), newer.java);
});

void test("the setting may start from ~, and name bin or the program", async () => {
  for (const setting of ["~/25", "~/25/bin/", newer.java, ` ${newer.home} `]) {
    assert.equal(await findJava(setting, { HOME: root }), newer.java);
  }
});

void test("an old JAVA_HOME gives way to PATH", async () => {
  assert.equal(await findJava("", { JAVA_HOME: old.home, PATH: lts.bin }), lts.java);
});

void test("a wrong setting is reported, not passed over", async () => {
  await assert.rejects(findJava(old.home, { PATH: lts.bin }), /is Java 8\. Install a JDK/);
  await assert.rejects(findJava(root, { PATH: lts.bin }), /there is none in/);
});

void test("a relative folder is never run", async () => {
  await assert.rejects(findJava("", { PATH: path.relative(".", lts.bin) }), /none is in JAVA_HOME/);
});
