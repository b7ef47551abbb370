import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read, useSandbox } from "../testing/command.js";
import { writeWhole } from "./destination.js";

useSandbox();

test("a write that fails leaves the old file, and nothing else", () => {
  writeFileSync("plan.csv", "old");
  const before = readdirSync(".");
  function* failing() {
    yield "new".repeat(100_000);
    throw new Error("halfway");
  }
  expect(() => writeWhole("plan.csv", failing())).toThrow("halfway");
  expect([read("plan.csv"), readdirSync(".")]).toEqual(["old", before]);
});

test("a file that is replaced keeps its permissions and its links", () => {
  writeFileSync("private.csv", "old");
  chmodSync("private.csv", 0o600);
  symlinkSync("private.csv", "latest.csv");
  writeWhole("latest.csv", "new");
  expect([read("private.csv"), statSync("private.csv").mode & 0o777]).toEqual(["new", 0o600]);
  expect(lstatSync("latest.csv").isSymbolicLink()).toBe(true);
});
