// Native solvers, run as commands. Their times are the ones that they print, which leave out reading the file.
import { spawnSync } from "node:child_process";
import { scratchFile } from "../scratch.js";
import type { PeerRun } from "./highs-methods.js";

export interface NativeSolver {
  readonly name: string;
  /** Its methods for a linear problem, of which the faster counts, and its method for a quadratic one. */
  readonly linear: readonly string[];
  readonly quadratic: string;
  run(file: string, method: string, limitMs: number): PeerRun;
}

/** Time to start and to read a file, after which a solver that has overrun its limit is ended. */
const GRACE_MS = 3000;

const HIGHS: NativeSolver = {
  name: "native HiGHS",
  linear: ["ipm", "simplex"],
  quadratic: "choose",
  run(file, method, limitMs) {
    const log = logOf("highs", ["--solver", method, "--time_limit", `${limitMs / 1000}`, file], limitMs);
    const objective = /Model status\s*: Optimal/.test(log) ? numberIn(log, /Objective value\s*:\s*(\S+)/) : undefined;
    return { ms: millisecondsIn(log, /HiGHS run time\s*:\s*(\S+)/) ?? limitMs, objective };
  },
};

const CLP: NativeSolver = {
  name: "Clp",
  linear: ["dualSimplex", "barrier"],
  quadratic: "barrier",
  run(file, method, limitMs) {
    const log = logOf("clp", [file, "-seconds", `${limitMs / 1000}`, `-${method}`], limitMs);
    const ms = millisecondsIn(log, /iterations time ([\d.]+)/) ?? limitMs;
    return { ms, objective: numberIn(log, /Optimal objective (\S+)/) };
  },
};

/** Those that are on the PATH. */
export function nativeSolvers(): NativeSolver[] {
  const isInstalled = (command: string, flag: string) =>
    !spawnSync(command, [flag], { cwd: scratchFile("."), stdio: "ignore" }).error;
  return [...(isInstalled("highs", "--version") ? [HIGHS] : []), ...(isInstalled("clp", "-quit") ? [CLP] : [])];
}

function logOf(command: string, flags: string[], limitMs: number): string {
  // HiGHS writes a log where it runs.
  const cwd = scratchFile(".");
  const timeout = Math.ceil(limitMs + GRACE_MS);
  return (
    spawnSync(command, flags, { cwd, encoding: "utf8", timeout, killSignal: "SIGKILL", maxBuffer: 2 ** 28 }).stdout ??
    ""
  );
}

function numberIn(log: string, pattern: RegExp): number | undefined {
  const found = pattern.exec(log);
  return found ? Number(found[1]) : undefined;
}

function millisecondsIn(log: string, pattern: RegExp): number | undefined {
  const seconds = numberIn(log, pattern);
  return seconds === undefined ? undefined : 1000 * seconds;
}
