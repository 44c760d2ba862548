import assert from "node:assert/strict";
import { test } from "node:test";
import { jvmOptions, withUnicodeNames } from "../src/jvm";

void test("no second collector is named", () => {
  assert.ok(jvmOptions({ JAVA_TOOL_OPTIONS: "-Xss2m" }).includes("-XX:+UseSerialGC"));
  for (const env of [
    { JAVA_TOOL_OPTIONS: "-XX:+UseG1GC" },
    { _JAVA_OPTIONS: "-XX:+UseZGC" },
    { JDK_JAVA_OPTIONS: "@options" },
  ]) {
    assert.ok(!jvmOptions(env).includes("-XX:+UseSerialGC"));
  }
});

void test("a missing locale is replaced", { skip: process.platform !== "linux" }, async () => {
  for (const env of [{}, { LANG: "C" }, { LANG: "xx_XX.UTF-8" }]) {
    assert.match((await withUnicodeNames(env)).LC_ALL ?? "", /utf-?8$/i);
  }
  assert.deepEqual(await withUnicodeNames({ LANG: "C.UTF-8" }), { LANG: "C.UTF-8" });
});
