// What the solver is told beside the model: where to begin, which engine takes the head, and which plan to prefer.
import {
  type Basis,
  crashBasis,
  type Problem,
  type Solution,
  type SolvedPlan,
  type SolveOptions,
  solve,
  type Term,
} from "@kilter/core";
import { solveBilinear, solveCurveProducts } from "@kilter/core/nonlinear";
import { byPeriod, mainLimits, type Preferences, type Run, sum, termOf } from "@kilter/scenario";
import type { Layout } from "./model/index.js";
import { type Dam, damBelow, pastArrivals, volumeAt, volumeLimits } from "./river.js";

/** Above this gap the caller has not asked for the best plan, so other decisions of equal profit are not sought. */
const EXACT_GAP = 1e-6;
const TIE_SEARCH_MS = 1000;

export function solveRiver(layout: Layout, problem: Problem, options: SolveOptions, run: Run): Solution {
  const basis = firstBasis(layout, problem, run);
  const { products, curveProducts } = layout;
  if (products.length + curveProducts.length === 0) return solve(problem, { ...options, basis });
  // Nothing flows, and every volume stays as it starts. The profit's tangent there is the constant-head model.
  const start = new Float64Array(problem.costs.length);
  for (const { dam, volumes } of layout.dams) for (const volume of volumes) start[volume] = dam.initialVolume;
  if (curveProducts.length > 0) {
    const preferences = spillRanks(layout).map((terms) => {
      const costs = new Float64Array(start.length);
      for (const [cost, spill] of terms) costs[spill] = cost;
      return costs;
    });
    return solveCurveProducts(problem, curveProducts, { ...mainLimits(run, true), start, preferences });
  }
  const solution = solveBilinear(problem, products, { ...mainLimits(run, true), basis, start });
  if ("linearised" in solution) layout.constantHead = solution.linearised;
  return solution;
}

/** Of the equally profitable plans, the one with the least spill, and then the latest. */
export function leastSpill(
  layout: Layout,
  found: SolvedPlan,
  { problem, run }: { problem: Problem; run: Run },
): Preferences | undefined {
  const { river, dams, products, curveProducts } = layout;
  // With curves, the solve has seen to it.
  if (curveProducts.length > 0 || !dams.some(({ spills }) => spills.some((spill) => found.values[spill] > 0)))
    return undefined;
  const searchMs = (run.gap ?? 0) > EXACT_GAP || found.status !== "optimal" ? 0 : TIE_SEARCH_MS;
  const basis = firstBasis(layout, problem, run, true);
  if (!basis) return { least: spillRanks(layout), products, searchMs };
  // A network's moves are cycles, which change each spill by the same amount. So one weight ranks the two exactly.
  const weight = dams.length * river.periods ** 2;
  return { least: [spilled(layout, (period) => weight + river.periods - period)], products, basis };
}

function spillRanks(layout: Layout): Term[][] {
  return [spilled(layout, () => 1), spilled(layout, (period) => layout.river.periods - period)];
}

function spilled({ dams }: Layout, weight: (period: number) => number): Term[] {
  return dams.flatMap(({ spills }) => spills.map((spill, period): Term => [weight(period), spill]));
}

/** Only a pure network has one. */
function firstBasis({ river, dams, isPlain }: Layout, problem: Problem, run: Run, keepFull = false): Basis | undefined {
  const hasSideRows = ({ dam, turbines, final }: Layout["dams"][number]) =>
    final !== undefined ||
    turbines.some(({ isRamped }) => isRamped) ||
    (dam.legs.length > 1 && dam.spillsTo !== undefined) ||
    (dam.spillsTo !== dam.below && dam.minRelease !== undefined);
  if (problem.integer || !isPlain || run.solver || dams.some(hasSideRows)) return undefined;
  const throughputs = new Float64Array(dams.length);
  for (const source of river.dams) {
    const inflow = sum(byPeriod(river, (period) => volumeAt(river, source.inflow, period)));
    for (let dam: Dam | undefined = source; dam; dam = damBelow(river, dam)) throughputs[dam.index] += inflow;
  }
  const stores = dams.map(({ dam, volumes, spills, turbines, releases, valued }) => {
    const outlets: number[] = [];
    for (const { curves } of turbines) for (const { x } of curves) for (const term of x) outlets.push(term[1]);
    const onward = [...releases.filter((release) => release !== undefined), ...valued.slice(-1)];
    return { levels: volumes, overflows: spills, outlets, onward, throughput: throughputs[dam.index] };
  });
  return crashBasis(problem, stores, keepFull);
}

/** With the machines standing, each reservoir passes its minimum release, fills, and spills the rest. */
export function* idleRiver({ river, dams }: Layout): Iterable<Term> {
  const arriving = dams.map(({ dam }) => [...byPeriod(river, (period) => volumeAt(river, dam.inflow, period)), 0]);
  for (const { to, period, volume } of pastArrivals(river)) arriving[to][Math.min(period, river.periods)] += volume;
  for (const { dam, volumes, spills, releases, valued } of dams.toSorted((a, b) => b.dam.depth - a.dam.depth)) {
    let volume = dam.initialVolume;
    for (let period = 0; period < river.periods; period++) {
      const held = volume + arriving[dam.index][period];
      volume = Math.min(held - volumeAt(river, dam.minRelease, period), volumeLimits(river, dam, period).max);
      yield* [...termOf(volume, volumes[period]), ...termOf(held - volume, spills[period])];
      yield* termOf(held - volume, releases[period]);
      for (const { lag, share } of dam.legs)
        if (dam.spillsTo !== undefined)
          arriving[dam.spillsTo][Math.min(period + lag, river.periods)] += share * (held - volume);
    }
    const left = volume + arriving[dam.index][river.periods];
    for (const [row, piece] of valued.entries())
      yield [Math.max(0, Math.min(left, dam.values[row + 1]?.volume ?? Infinity) - dam.values[row].volume), piece];
  }
}
