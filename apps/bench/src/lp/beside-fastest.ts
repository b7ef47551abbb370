// A set of cases beside the fastest method of each peer: the npm package highs, and the native solvers on the PATH.
import { writeFileSync } from "node:fs";
import { type Problem, readMps, solve, writeMps } from "@kilter/core";
import { type Case, casesOf } from "../cases.js";
import { agrees, optimumOf, requireObjective } from "../objectives.js";
import type { BenchOptions } from "../options.js";
import { scratchFile } from "../scratch.js";
import { bestOf, geometricMean } from "../timing.js";
import { type HighsMethod, loadHighsMethods, type PeerRun } from "./highs-methods.js";
import { nativeSolvers } from "./native-solvers.js";
import { warmUp } from "./warm-up.js";

const SHIFT_MS = 10;
/** A later method need only be run for this much longer than the fastest so far. */
const MARGIN_MS = 50;

interface Contest {
  readonly set: string;
  readonly title: string;
  /** A peer that has no right answer by then counts with the time that it took. */
  readonly limitMs: number;
}

export async function besideFastest(options: BenchOptions, { set, title, limitMs }: Contest): Promise<void> {
  const runs = options.runs ?? 1;
  const cases = casesOf(options, set);
  const practice = casesOf({ ...options, only: /^(sc|sh|b[ao])/ }, "netlib").map(({ text }) => readMps(text()));
  warmUp(practice, (problem) => [solve(problem), solve(problem, { method: "interior-point" })]);
  // All our solves come before highs is loaded, so that the peak of memory is ours.
  const ours = cases.map((instance) => timeKilter(instance, runs));
  const peakMb = process.resourceUsage().maxRSS / 1024;

  const highs = await loadHighsMethods();
  warmUp(practice, (problem) => [highs(problem, "simplex", limitMs), highs(problem, "ipm", limitMs)]);
  const natives = nativeSolvers();
  const names = ["highs", ...natives.map(({ name }) => name)];
  console.log(`\n${title}\n`);
  printRow(["instance", "Kilter ms", ...names.flatMap((name) => [`${name} ms`, "ratio"]), "note"]);
  printRow(["---", "---:", ...names.flatMap(() => ["---:", "---:"]), "---"]);
  const theirs = cases.map(({ name, expected, text }, at) => {
    const problem = readMps(text());
    const file = fileOf(problem);
    const fastest = <Method>(methods: readonly Method[], run: (method: Method, limitMs: number) => PeerRun) =>
      fastestOf(Array<readonly Method[]>(runs).fill(methods).flat(), run, expected.objective, limitMs);
    const results = [
      fastest<HighsMethod>(problem.quadratic ? ["choose"] : ["ipm", "simplex"], (...how) => highs(problem, ...how)),
      ...natives.map(({ linear, quadratic, run }) =>
        fastest(problem.quadratic ? [quadratic] : linear, (...how) => run(file, ...how)),
      ),
    ];
    const failures = names.filter((_, peer) => !results[peer].isRight).map((peer) => `; no right answer from ${peer}`);
    printTimes(
      name,
      ours[at].ms,
      results.map(({ ms }) => ms),
      ours[at].note + failures.join(""),
    );
    return results.map(({ ms }) => ms);
  });
  if (cases.length === 0) return;

  const ratios = ours.map(({ ms }, at) => ms / theirs[at][0]);
  const worst = Math.max(...ratios);
  printTimes(
    "overall",
    geometricMean(
      ours.map(({ ms }) => ms),
      SHIFT_MS,
    ),
    names.map((_, peer) =>
      geometricMean(
        theirs.map((times) => times[peer]),
        SHIFT_MS,
      ),
    ),
    `geometric mean shifted by ${SHIFT_MS} ms; worst ${cases[ratios.indexOf(worst)].name}, ${worst.toFixed(2)}; at most ${peakMb.toFixed(0)} MB`,
  );
}

function timeKilter({ name, expected, text }: Case, runs: number): { ms: number; note: string } {
  const problem = readMps(text());
  const { ms, result } = bestOf(runs, () => solve(problem));
  requireObjective(`Kilter on ${name}`, optimumOf(result), expected.objective);
  return { ms, note: `${result.method}, ${result.iterations} iterations` };
}

/** Written afresh, so that every solver reads it alike. */
function fileOf(problem: Problem): string {
  const file = scratchFile("instance.mps");
  writeFileSync(file, writeMps({ ...problem, variableNames: undefined, rowNames: undefined }));
  return file;
}

function fastestOf<Method>(
  methods: readonly Method[],
  run: (method: Method, limitMs: number) => PeerRun,
  expected: number | undefined,
  limitMs: number,
): { ms: number; isRight: boolean } {
  let best = { ms: 0, isRight: false };
  for (const method of methods) {
    const { ms, objective } = run(method, best.isRight ? best.ms + MARGIN_MS : limitMs);
    const isRight = agrees(objective, expected);
    if (best.isRight ? isRight && ms < best.ms : isRight || ms > best.ms) best = { ms, isRight };
    if (!best.isRight && methods.every((other) => other === method)) break;
  }
  return best;
}

function printTimes(name: string, ours: number, theirs: readonly number[], note: string): void {
  // A native solver prints its time in hundredths of a second, which can be 0.
  const cells = theirs.flatMap((ms) => [ms.toFixed(1), ms > 0 ? (ours / ms).toFixed(2) : ""]);
  printRow([name, ours.toFixed(1), ...cells, note]);
}

function printRow(cells: readonly string[]): void {
  const padded = cells.map((cell, at) =>
    at === 0 ? cell.padEnd(12) : at < cells.length - 1 ? cell.padStart(9) : cell,
  );
  console.log(`| ${padded.join(" | ")} |`);
}
