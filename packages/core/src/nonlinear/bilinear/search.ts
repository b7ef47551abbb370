// Spatial branch and bound (Falk and Soland, "An algorithm for separable nonconvex programming problems", 1969) with
// range reduction (Ryoo and Sahinidis, "A branch-and-reduce approach to global optimization", 1996). Errors spread
// over many periods would take a tree without end, so a region is split only when narrowing it has stopped paying.
import { hasIntegers } from "../../model/problem.js";
import { hasPlan, leastOf } from "../../model/solution.js";
import { placesOf } from "../../model/variations.js";
import { largestOf } from "../../proof/products.js";
import { BOX_NARROWEST, PROOF_INTEGRALITY } from "../../tolerances.js";
import { firstCuts } from "./cuts.js";
import type { BestLocalOptimum } from "./incumbent.js";
import type { Lifting } from "./lifting.js";
import { McCormickRelaxation, type Region } from "./relaxation.js";

/** Cutting, or narrowing, goes on while a round closes this share of what is left of the gap. */
const CUT_GAIN = 0.03;
const NARROWING_GAIN = 0.05;
const MOST_CUT_ROUNDS = 20;
/** How many factors are probed in a round, and how far towards each bound. */
const MOST_PROBES = 24;
const PROBE_REACH = 0.4;
/** A split stays this share of the width away from both ends. */
const SPLIT_MARGIN = 0.2;
/** The search ends when its open regions hold this many numbers, about 200 MB. */
const MOST_HELD = 1e7;

/** Raises the monitor's bound until it is within the gap of the best solution, or until time or memory ends. */
export function tightenBound(lifting: Lifting, incumbent: BestLocalOptimum, plan: Float64Array): void {
  const { monitor } = incumbent;
  /** By falling bound, so that the last is the next. */
  const open: Region[] = [
    { box: lifting.real, bound: monitor.bound, cuts: firstCuts(lifting, lifting.fromReal(plan)) },
  ];
  /** The least bound of the regions that left nothing to explore. */
  let closed = Infinity;
  while (open.length * lifting.problem.costs.length < MOST_HELD && !monitor.passed()) {
    const region = open.pop();
    if (!region || region.bound >= incumbent.cutoff()) break;
    const relaxation = new McCormickRelaxation(lifting, region, monitor);
    const parts = explore(region, relaxation, incumbent);
    for (const part of parts) open.splice(open.findLastIndex(({ bound }) => bound >= part.bound) + 1, 0, part);
    if (parts.length === 0) closed = Math.min(closed, relaxation.bound);
    // Boxes are narrowed to what costs less than the cutoff, so no more than that is proven.
    monitor.bound = Math.max(monitor.bound, Math.min(incumbent.cutoff(), closed, open.at(-1)?.bound ?? Infinity));
    monitor.nodes++;
    monitor.iterations += relaxation.engine.iterations;
  }
}

/** Returns what is left to explore of a region. */
function explore(region: Region, relaxation: McCormickRelaxation, incumbent: BestLocalOptimum): Region[] {
  const cutoff = incumbent.cutoff();
  if (!cutToOptimum(relaxation, cutoff)) {
    const { box, bound } = relaxation;
    // If the simplex has lost its way, a fresh start without the square cuts usually finds it.
    const cuts = region.cuts.filter(({ corner }) => corner !== undefined);
    return bound < cutoff && region.basis ? [{ box, bound, cuts }] : [];
  }
  seekPlans(relaxation, incumbent);
  const blame = relaxation.blame();
  const paid = relaxation.bound - region.bound > NARROWING_GAIN * (cutoff - region.bound);
  probeFactors(relaxation, blame, cutoff);
  const remainder = relaxation.remainder();
  if (paid) return [remainder];

  const halves = split(remainder, relaxation, blame);
  if (halves) return halves;
  incumbent.climb(relaxation.lifting.toReal(relaxation.point));
  return relaxation.hasNarrowed ? [remainder] : [];
}

/** Returns whether the region may still hold a wanted solution, and has an optimum to go on from. */
function cutToOptimum(relaxation: McCormickRelaxation, cutoff: number): boolean {
  let idle = 0;
  for (let round = 0; ; round++) {
    const before = relaxation.bound;
    if (!relaxation.solve(cutoff)) return false;
    idle = relaxation.bound - before > CUT_GAIN * (cutoff - before) ? 0 : idle + 1;
    if (idle >= 2 || round >= MOST_CUT_ROUNDS || !relaxation.cut()) return true;
  }
}

/** Climbs from the relaxation's optimum when that beats the best solution, and otherwise ever more rarely. */
function seekPlans(relaxation: McCormickRelaxation, incumbent: BestLocalOptimum): void {
  const { lifting, problem, point } = relaxation;
  const { nodes, objective } = incumbent.monitor;
  const values = lifting.toReal(point);
  const isDue = (nodes & (nodes + 1)) === 0;
  if (isDue || incumbent.objective.valueAt(values) < objective) incumbent.climb(values);
  if (!isDue || !hasIntegers(problem)) return;
  const found = incumbent.search(problem, {
    share: 0.5,
    start: incumbent.best && lifting.fromReal(incumbent.best.values),
  });
  if (hasPlan(found)) incumbent.climb(lifting.toReal(found.values));
  relaxation.bound = Math.max(relaxation.bound, leastOf(problem, found));
}

function probeFactors(relaxation: McCormickRelaxation, blame: Float64Array, cutoff: number): void {
  const { box, point, lifting, deadline } = relaxation;
  const blamed = placesOf(blame).sort((a, b) => blame[b] - blame[a]);
  for (const variable of blamed.slice(0, MOST_PROBES)) {
    for (const bounds of [box.lower, box.upper]) {
      const distance = bounds[variable] - point[variable];
      if (relaxation.bound >= cutoff || deadline.passed()) return;
      if (Math.abs(distance) > BOX_NARROWEST * lifting.real.upper[variable])
        relaxation.probe(variable, point[variable] + PROBE_REACH * distance, cutoff);
    }
  }
}

/** Splits at a fractional decision if there is one, and otherwise across the factor that is most to blame. */
function split(region: Region, { lifting, point }: McCormickRelaxation, blame: Float64Array): Region[] | undefined {
  const { lower, upper } = region.box;
  const { integer, upper: firstWidth } = lifting.real;
  const merits = blame.map((error, variable) => {
    const width = upper[variable] - lower[variable];
    const fraction = integer[variable] * Math.abs(point[variable] - Math.round(point[variable]));
    if (fraction > PROOF_INTEGRALITY && width > 0) return 1 + fraction;
    const share = width / firstWidth[variable];
    return share > BOX_NARROWEST ? (error * share) / (1 + error * share) : 0;
  });
  const best = largestOf(merits);
  if (!(best > 0)) return undefined;

  const chosen = merits.indexOf(best);
  const margin = integer[chosen] ? 0.5 : SPLIT_MARGIN * (upper[chosen] - lower[chosen]);
  const at = Math.min(Math.max(point[chosen], lower[chosen] + margin), upper[chosen] - margin);
  const below = integer[chosen] ? Math.floor(at) : at;
  return [
    { ...region, box: { lower, upper: upper.with(chosen, below) } },
    { ...region, box: { lower: lower.with(chosen, below + integer[chosen]), upper } },
  ];
}
