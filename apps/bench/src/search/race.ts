// Searches under a time limit, side by side: the time to the first solution, the primal integral and the final gap.
import type { Problem } from "@kilter/core";
import { requireObjective } from "../objectives.js";
import { geometricMean } from "../timing.js";
import { searchers } from "./searchers.js";
import { gapBetween, primalIntegral, type Trace } from "./trace.js";

export interface Entrant {
  readonly name: string;
  readonly problem: Problem;
  readonly seconds: number;
  /** Without it, the best objective that any solver reaches stands in. */
  readonly optimum?: number;
}

/** Each solver first works this long on the instances, so that JavaScript and WebAssembly are compiled. */
const WARM_UP_MS = 2000;

/** KILTER_BENCH_SECONDS caps each instance's time limit. */
export async function race(title: string, entrants: readonly Entrant[]): Promise<void> {
  if (entrants.length === 0) return;
  const solvers = [...(await searchers())];
  for (const [, search] of solvers.slice(0, 2))
    for (const { problem } of entrants.slice(0, 4)) search(problem, WARM_UP_MS / 4);
  console.log(
    `\n${title}\n\nEach cell: ms to the first solution; primal integral in ms; final gap, or s to the proof.\n`,
  );
  printRow(["instance", "limit s", ...solvers.map(([name]) => name)]);
  printRow(["---", "---:", ...solvers.map(() => "---")]);

  const results = entrants.map(({ name, problem, seconds, optimum }) => {
    const limitMs = 1000 * Math.min(seconds, Number(process.env.KILTER_BENCH_SECONDS ?? Infinity));
    const traces = solvers.map(([, search]) => search(problem, limitMs));
    const reached = traces.flatMap(({ solutions }) => solutions.slice(-1).map(([, objective]) => objective));
    const best = optimum ?? (problem.sense === "minimize" ? Math.min(...reached) : Math.max(...reached));
    if (traces[0].proven) requireObjective(`Kilter on ${name}`, traces[0].solutions.at(-1)?.[1], best, 1e-5);
    const integrals = traces.map((trace) => primalIntegral(trace, best, limitMs));
    printRow([name, `${limitMs / 1000}`, ...traces.map((trace, at) => cellOf(trace, integrals[at]))]);
    return { name, traces, integrals };
  });

  const means = solvers.map((_, at) => geometricMean(results.map(({ integrals }) => integrals[at])));
  const proofs = solvers.map((_, at) => results.filter(({ traces }) => traces[at].proven).length);
  printRow(["geometric mean", "", ...means.map((mean, at) => `integral ${mean.toFixed(0)}; ${proofs[at]} proven`)]);
  const missed = results.filter(({ traces }) => traces[1].proven && !traces[0].proven).map(({ name }) => name);
  console.log(`\nKilter's primal integral is ${(means[0] / means[1]).toFixed(2)} times that of highs.`);
  console.log(`Proven by highs and not by Kilter: ${missed.join(", ") || "none"}.`);
}

function cellOf({ solutions, bound, ms, proven }: Trace, integral: number): string {
  const gap = `${(100 * gapBetween(solutions.at(-1)?.[1], bound)).toFixed(2)}%`;
  return `${solutions[0]?.[0].toFixed(0) ?? "none"}; ${integral.toFixed(0)}; ${proven ? `${(ms / 1000).toFixed(1)} s` : gap}`;
}

function printRow([name, limit, ...cells]: readonly string[]): void {
  console.log(`| ${[name.padEnd(24), limit.padStart(7), ...cells.map((cell) => cell.padEnd(26))].join(" | ")} |`);
}
