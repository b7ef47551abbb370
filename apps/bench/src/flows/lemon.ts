import { spawnSync } from "node:child_process";
import { compile } from "../native.js";

export type LemonMethod = "network-simplex" | "cost-scaling" | "preflow";

export interface LemonRun {
  readonly method: LemonMethod;
  readonly ms: number;
  readonly objective: number;
}

let program: string | undefined;

/** The best of several runs on a DIMACS file, or undefined when they take longer than `timeoutMs` in all. */
export function runLemon(file: string, method: LemonMethod, runs: number, timeoutMs?: number): LemonRun | undefined {
  program ??= compile("lemon", "LEMON", "liblemon-dev", () => ["-llemon"]);
  const timeout = timeoutMs && Math.ceil(timeoutMs);
  const { status, stdout, signal } = spawnSync(program, [file, `${runs}`, method], { encoding: "utf8", timeout });
  if (timeout && signal === "SIGTERM") return undefined;
  if (status !== 0) throw new Error(`LEMON failed on ${file}`);
  const [ms, objective] = stdout.split(" ").map(Number);
  return { method, ms, objective };
}
