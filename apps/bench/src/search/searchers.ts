// Each solver as a function that searches a problem on one thread until a limit, and says how it went.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { hasPlan, type Problem, type Solver, solve, writeMps } from "@kilter/core";
import { loadHighs } from "@kilter/highs";
import { scratchFile } from "../scratch.js";
import type { Trace } from "./trace.js";

export type Searcher = (problem: Problem, limitMs: number) => Trace;

const GAP = 1e-6;

/** Kilter and the npm package highs, then native HiGHS and SCIP if they are on the PATH. */
export async function searchers(): Promise<Map<string, Searcher>> {
  const all = new Map([
    ["Kilter", throughSolve()],
    ["highs", throughSolve(await loadHighs())],
  ]);
  if (!spawnSync("highs", ["--version"]).error) all.set("native HiGHS", nativeHighs);
  if (!spawnSync("scip", ["--version"]).error) all.set("SCIP", scip);
  return all;
}

function throughSolve(solver?: Solver): Searcher {
  return (problem, timeLimitMs) => {
    const solutions: [number, number][] = [];
    const began = performance.now();
    const result = solve(problem, {
      solver,
      gap: GAP,
      timeLimitMs,
      explain: false,
      onProgress({ objective }) {
        if (objective !== undefined) solutions.push([performance.now() - began, objective]);
      },
    });
    const ms = performance.now() - began;
    if (hasPlan(result)) solutions.push([ms, result.objective]);
    return { solutions, bound: "bound" in result ? result.bound : undefined, ms, proven: result.status === "optimal" };
  };
}

function nativeHighs(problem: Problem, limitMs: number): Trace {
  const options = scratchFile("highs.txt");
  writeFileSync(options, `threads = 1\nmip_rel_gap = ${GAP}\ntime_limit = ${limitMs / 1000}\n`);
  const { log, ms } = runOn(problem, "highs", (file) => ["--options_file", options, file]);
  // A line of the table has the explored share, the bound and the best objective, and ends with the time.
  const lines = [...log.matchAll(/%\s+\S+\s+(\S+)\s.*\s([\d.]+)s$/gm)];
  return {
    solutions: solutionsOf(
      lines.map(([, objective, seconds]) => [seconds, objective]),
      ms,
      /Primal bound\s+(\S+)/.exec(log)?.[1],
    ),
    bound: Number(/Dual bound\s+(\S+)/.exec(log)?.[1]),
    ms,
    proven: /Status\s+Optimal/.test(log),
  };
}

function scip(problem: Problem, limitMs: number): Trace {
  const settings = `set limits time ${limitMs / 1000} set limits gap ${GAP}`;
  const { log, ms } = runOn(problem, "scip", (file) => ["-c", `read ${file} ${settings} optimize quit`]);
  // A line of the table begins with the time, and ends with the best objective, the gap and the completed share.
  const lines = [...log.matchAll(/^\D*([\d.]+)s\|.*\|([^|]+)\|[^|]+\|[^|]+$/gm)];
  return {
    solutions: solutionsOf(
      lines.map(([, seconds, objective]) => [seconds, objective]),
      ms,
      /Primal Bound\s+: (\S+)/.exec(log)?.[1],
    ),
    bound: Number(/Dual Bound\s+: (\S+)/.exec(log)?.[1]),
    ms,
    proven: /optimal solution found|gap limit reached/.test(log),
  };
}

function runOn(problem: Problem, program: string, argumentsFor: (file: string) => string[]) {
  const file = scratchFile("problem.mps");
  writeFileSync(file, writeMps({ ...problem, variableNames: undefined, rowNames: undefined }));
  const began = performance.now();
  const { stdout } = spawnSync(program, argumentsFor(file), {
    cwd: dirname(file),
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { log: stdout, ms: performance.now() - began };
}

/** Both programs print "inf", "--" or 1e20 while they have no solution. */
function solutionsOf(lines: string[][], ms: number, last: string | undefined): Trace["solutions"] {
  const all = lines.map(([seconds, objective]) => [1000 * Number(seconds), Number(objective)] as const);
  return [...all, [ms, Number(last)] as const].filter(([, objective]) => Math.abs(objective) < 1e19);
}
