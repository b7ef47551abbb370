import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterEach, beforeEach, vi } from "vitest";
import { reportFailure } from "../failure.js";
import { buildProgram } from "../program.js";

export const home = fileURLToPath(new URL("../..", import.meta.url));

/** Runs each test of the file in a folder of its own, which starts with the fixtures. */
export function useSandbox() {
  beforeEach(() => {
    process.chdir(mkdtempSync(join(tmpdir(), "kilter-")));
    cpSync(join(home, "fixtures"), ".", { recursive: true });
    vi.stubEnv("COLUMNS", "");
  });
  afterEach(() => {
    const folder = process.cwd();
    process.chdir(home);
    rmSync(folder, { recursive: true });
    vi.restoreAllMocks();
  });
}

export const read = (file) => readFileSync(file, "utf8");
export const readJson = (file) => JSON.parse(read(file));
export const writeJson = (file, value) => writeFileSync(file, JSON.stringify(value, null, 2));

const resultOf = (code, out, err) => ({
  code,
  out,
  err,
  get json() {
    return JSON.parse(out);
  },
});

/** Runs a command line in this process, which costs a tenth of starting one. No argument may hold a space. */
export async function kilter(line, ...more) {
  const captured = { 1: "", 2: "" };
  globalThis.captured = captured;
  const program = buildProgram();
  const output = { writeOut: (text) => (captured[1] += text), writeErr: (text) => (captured[2] += text) };
  for (const command of [program, ...program.commands]) command.configureOutput(output);
  await program.parseAsync([...line.split(" ").filter(Boolean), ...more], { from: "user" }).catch(reportFailure);
  const code = process.exitCode ?? 0;
  process.exitCode = undefined;
  return resultOf(code, captured[1], captured[2]);
}

/** Starts the built command as a user does. */
export function start(line, command = join(home, "dist/kilter.js"), variables = {}) {
  const child = spawn(process.execPath, [command, ...line.split(" ")], {
    env: { ...process.env, NODE_PATH: "", ...variables },
  });
  const text = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (piece) => (text[name] += piece));
  return { child, ended: once(child, "close").then(([code]) => resultOf(code, text.stdout, text.stderr)) };
}
