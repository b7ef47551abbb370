// Spatial branch and bound (Falk and Soland, "An algorithm for separable nonconvex programming problems", 1969) with
// range reduction (Ryoo and Sahinidis, "A branch-and-reduce approach to global optimization", 1996). Errors spread
// over many periods would take a tree without end, so a region is split only when narrowing it has stopped paying.
import type { Monitor } from "../../mip/monitor.js";
import { hasIntegers } from "../../model/problem.js";
import { hasPlan, leastOf } from "../../model/solution.js";
import { BOX_NARROWEST, PROOF_INTEGRALITY } from "../../tolerances.js";
import type { Incumbent } from "../bilinear/incumbent.js";
import { firstCuts } from "./cuts.js";
import type { Lifting } from "./lifting.js";
import { type Region, Relaxation } from "./relaxation.js";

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

export class Search {
  /** By falling bound, so that the last is the next. */
  private readonly open: Region[] = [];
  /** The least bound of the regions that could be neither ruled out nor split. */
  private unresolved = Infinity;

  constructor(
    private readonly lifting: Lifting,
    private readonly incumbent: Incumbent,
    private readonly monitor: Monitor,
  ) {}

  /** Raises the monitor's bound until it is within the gap of the best plan, or until time or memory ends. */
  run(plan: Float64Array): void {
    const { lifting, monitor, open } = this;
    const box = lifting.real;
    open.push({ box, bound: monitor.bound, cuts: firstCuts(lifting, box, lifting.fromReal(plan)) });
    while (open.length * lifting.problem.costs.length < MOST_HELD && !monitor.passed()) {
      const region = open.pop();
      if (!region) break;
      if (region.bound < this.incumbent.cutoff()) this.explore(region);
      // Regions are dropped, and boxes narrowed, for what costs more than the cutoff. So no more than that is proven.
      const proven = Math.min(this.incumbent.cutoff(), this.unresolved, open.at(-1)?.bound ?? Infinity);
      monitor.bound = Math.max(monitor.bound, proven);
    }
  }

  private explore(region: Region): void {
    const { lifting, incumbent, monitor } = this;
    const cutoff = incumbent.cutoff();
    const relaxation = new Relaxation(lifting, region, monitor);
    if (this.cutToOptimum(relaxation, cutoff)) {
      this.seekPlans(relaxation);
      const blame = relaxation.blame();
      const paid = relaxation.bound - region.bound > NARROWING_GAIN * (cutoff - region.bound);
      this.probe(relaxation, blame, cutoff);
      if (paid) this.reopen(relaxation.remainder());
      else this.split(relaxation, blame);
    } else this.unresolved = Math.min(this.unresolved, relaxation.bound);
    monitor.nodes++;
    monitor.iterations += relaxation.iterations;
  }

  /** Returns whether the region may still hold a wanted plan, and has an optimum to go on from. */
  private cutToOptimum(relaxation: Relaxation, cutoff: number): boolean {
    let idle = 0;
    for (let round = 0; ; round++) {
      const before = relaxation.bound;
      if (!relaxation.solve(cutoff)) return false;
      idle = relaxation.bound - before > CUT_GAIN * (cutoff - before) ? 0 : idle + 1;
      if (idle >= 2 || round >= MOST_CUT_ROUNDS || !relaxation.cut()) return true;
    }
  }

  /** Climbs from the relaxation's optimum when that beats the best plan, and otherwise ever more rarely. */
  private seekPlans(relaxation: Relaxation): void {
    const { lifting, incumbent, monitor } = this;
    const values = lifting.toReal(relaxation.point);
    const isDue = (monitor.nodes & (monitor.nodes + 1)) === 0;
    if (isDue || incumbent.isBeatenBy(values)) incumbent.climb(values);
    if (!isDue || !hasIntegers(lifting.problem)) return;
    const found = incumbent.search(relaxation.problem, {
      share: 0.5,
      start: incumbent.best && lifting.fromReal(incumbent.best.values),
    });
    if (hasPlan(found)) incumbent.climb(lifting.toReal(found.values));
    relaxation.bound = Math.max(relaxation.bound, leastOf(lifting.problem, found));
  }

  private probe(relaxation: Relaxation, blame: Float64Array, cutoff: number): void {
    const blamed = [...blame.keys()].filter((variable) => blame[variable] > 0).sort((a, b) => blame[b] - blame[a]);
    for (const variable of blamed.slice(0, MOST_PROBES)) {
      const value = relaxation.point[variable];
      for (const bounds of [relaxation.box.lower, relaxation.box.upper]) {
        const distance = bounds[variable] - value;
        if (relaxation.bound >= cutoff || this.monitor.passed()) return;
        if (Math.abs(distance) > this.narrowest(variable))
          relaxation.probe(variable, value + PROBE_REACH * distance, cutoff);
      }
    }
  }

  /** Splits at a fractional decision if there is one, and otherwise across the factor that is most to blame. */
  private split(relaxation: Relaxation, blame: Float64Array): void {
    const region = relaxation.remainder();
    const { lower, upper } = region.box;
    const { integer, upper: firstWidth } = this.lifting.real;
    const { point } = relaxation;
    let chosen = -1;
    let best = 0;
    for (let variable = 0; variable < blame.length; variable++) {
      const width = upper[variable] - lower[variable];
      const fraction = integer?.[variable] ? Math.abs(point[variable] - Math.round(point[variable])) : 0;
      const spatial = width > this.narrowest(variable) ? (blame[variable] * width) / firstWidth[variable] : 0;
      const merit = fraction > PROOF_INTEGRALITY && width > 0 ? 1 + fraction : spatial / (1 + spatial);
      if (merit > best) [chosen, best] = [variable, merit];
    }
    if (chosen < 0) {
      this.incumbent.climb(this.lifting.toReal(point));
      if (relaxation.hasNarrowed) this.reopen(region);
      else this.unresolved = Math.min(this.unresolved, region.bound);
      return;
    }
    const margin = integer?.[chosen] ? 0.5 : SPLIT_MARGIN * (upper[chosen] - lower[chosen]);
    const at = Math.min(Math.max(point[chosen], lower[chosen] + margin), upper[chosen] - margin);
    const [below, above] = integer?.[chosen] ? [Math.floor(at), Math.floor(at) + 1] : [at, at];
    this.reopen({ ...region, box: { lower, upper: upper.with(chosen, below) } });
    this.reopen({ ...region, box: { lower: lower.with(chosen, above), upper } });
  }

  private narrowest(variable: number): number {
    return BOX_NARROWEST * this.lifting.real.upper[variable];
  }

  private reopen(region: Region): void {
    this.open.splice(this.open.findLastIndex(({ bound }) => bound >= region.bound) + 1, 0, region);
  }
}
