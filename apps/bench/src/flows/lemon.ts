import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export type LemonMethod = "network-simplex" | "cost-scaling" | "preflow";

export interface LemonRun {
  readonly method: LemonMethod;
  readonly ms: number;
  readonly objective: number;
}

let folder: string | undefined;
let program: string | undefined;

/** A path in a folder that goes when the benchmark ends. */
export function scratchFile(name: string): string {
  if (!folder) {
    const made = mkdtempSync(join(tmpdir(), "kilter-bench-"));
    process.on("exit", () => rmSync(made, { recursive: true }));
    folder = made;
  }
  return join(folder, name);
}

/** The best of several runs on a DIMACS file, or undefined when they take longer than `timeoutMs` in all. */
export function runLemon(file: string, method: LemonMethod, runs: number, timeoutMs?: number): LemonRun | undefined {
  program ??= compile();
  const timeout = timeoutMs && Math.ceil(timeoutMs);
  const { status, stdout, signal } = spawnSync(program, [file, `${runs}`, method], { encoding: "utf8", timeout });
  if (timeout && signal === "SIGTERM") return undefined;
  if (status !== 0) throw new Error(`LEMON failed on ${file}`);
  const [ms, objective] = stdout.split(" ").map(Number);
  return { method, ms, objective };
}

function compile(): string {
  const source = fileURLToPath(new URL("../../native/lemon.cpp", import.meta.url));
  const output = scratchFile("lemon");
  try {
    execFileSync("g++", ["-O3", "-march=native", "-std=c++17", "-w", source, "-o", output, "-llemon"]);
  } catch (cause) {
    throw new Error("This suite needs g++ and LEMON (on Debian: apt-get install g++ liblemon-dev)", { cause });
  }
  return output;
}
