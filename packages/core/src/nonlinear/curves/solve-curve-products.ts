// Successive linearisation (Griffith and Stewart, "A nonlinear programming technique for the optimization of continuous
// processing systems", 1961): first without whole numbers, then with them, and last within a shrinking trust region.
// Every candidate is judged by the true objective. That finds a good solution and proves nothing, so the bound comes
// from the products' concave envelopes.
import { breakTies } from "../../analysis/lexicographic/break-ties.js";
import { effortOf, imprecise, judgeBound } from "../../driver/judge.js";
import { type SolveOptions, settingsOf } from "../../driver/options.js";
import { SideSolves } from "../../driver/side-solves.js";
import { Monitor } from "../../mip/monitor.js";
import type { Basis } from "../../model/basis.js";
import { joined } from "../../model/extension.js";
import { InputError } from "../../model/input-error.js";
import type { Model } from "../../model/model.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import { hasPlan, relativeGap, type Solution, type SolvedPlan } from "../../model/solution.js";
import { validProblem } from "../../model/validate.js";
import { withDecisions, withoutIntegers } from "../../model/variations.js";
import { checkFeasible } from "../../proof/feasible.js";
import { solve } from "../../solve.js";
import { solveStandIn } from "../stand-in.js";
import { Envelope } from "./envelope.js";
import { byCurves, frontierOf, gridOf, type Sample, splitProduct } from "./grid.js";
import { sampledAt, trustRegionAt } from "./linearisation.js";
import { type CurveProduct, forceAt, objectiveAt, validateCurveProducts, withinBounds } from "./product.js";

const RELAXED_STEPS = 3;
/** A fraction from this up is rounded up: to the nearest first, and if that has no solution, down. */
const ROUNDINGS = [0.5, 0.999];
const MOST_INTEGER_STEPS = 6;
/** A stand-in is no more exact than this, so neither a smaller gap in it nor a smaller gain from it is pursued. */
const STAND_IN_GAP = 5e-5;
/** Once there is a solution, a step begins only while this share of the time is left, for the trust region and the bound. */
const RESERVED_SHARE = 0.7;
/** Shares of each input's range. A radius is kept for as long as it gains. */
const RADII = [0.2, 0.05, 0.01, 0.002];
const MOST_STEPS_A_RADIUS = 3;

export interface CurveOptions
  extends Pick<SolveOptions, "timeLimitMs" | "shouldStop" | "solver" | "onProgress" | "explain" | "gap"> {
  /** Where the first linearisation is taken; default the middle of the bounds. It need not be feasible. */
  readonly start?: ArrayLike<number>;
  /** As for `breakTies`, among the solutions with the same inputs. */
  readonly preferences?: readonly Float64Array[];
}

/** Optimises the problem's linear objective plus curve products. The objective is the true one, and the bound is valid. */
export function solveCurveProducts(
  input: Problem | Model,
  products: readonly CurveProduct[],
  options: CurveOptions = {},
): Solution {
  const original = validProblem(input);
  validateCurveProducts(original, products);
  const settings = settingsOf(original, options);
  const middle = (least: number, at: number) => (least + original.upper[at]) / 2;
  const start = Float64Array.from(options.start ?? original.lower.map(middle).map((x) => (Number.isFinite(x) ? x : 0)));
  if (!start.every(Number.isFinite)) throw new InputError("start must hold finite numbers");

  const sign = -senseSign(original);
  const signed = (numbers: Float64Array) => numbers.map((number) => sign * number + 0);
  const monitor = new Monitor(settings, senseSign(original));
  const solves = new SideSolves({ solver: options.solver, gap: Math.max(STAND_IN_GAP, settings.gap / 4) }, monitor);
  const problem: Problem = {
    ...original,
    sense: "maximize",
    offset: sign * original.offset,
    costs: signed(original.costs),
  };
  const parts = products
    .filter(({ weight }) => weight !== 0)
    .flatMap((product) => splitProduct(withinBounds({ ...product, weight: sign * product.weight }, problem)));
  const search = new Linearisations(problem, parts, solves, monitor, start);

  const last = search.decide(search.relax(start));
  if (last && !search.best) {
    if (last.status === "stopped") return { status: "stopped", ...effortOf(last) };
    // The stand-in has the problem's solutions, but its certificate or ray has other rows and columns.
    const plain = solve(original, { ...monitor.limits(), solver: options.solver, explain: options.explain });
    return hasPlan(plain) ? imprecise(last, "no linearisation passed its check") : plain;
  }
  search.refine();
  const best = search.settle(options.preferences ?? []);
  search.envelope.tighten(best.values, solves, () => relativeGap(monitor.objective, monitor.bound) <= settings.gap);

  const { rows, columns } = problem.matrix;
  const plan: SolvedPlan = {
    ...best,
    method: "successive-linearisation",
    iterations: solves.iterations,
    nodes: solves.nodes,
    objective: sign * best.objective + 0,
    activities: best.activities.slice(0, rows),
    duals: signed(best.duals.subarray(0, rows)),
    reducedCosts: signed(best.reducedCosts.subarray(0, columns)),
    prices: best.prices === "exact" && hasIntegers(problem) ? "decisions-fixed" : best.prices,
    basis: undefined,
  };
  return judgeBound(original, plan, sign * Math.max(best.objective, -monitor.bound) + 0, settings.gap);
}

/** The steps, for a problem that is maximised. */
class Linearisations {
  /** A stand-in's solution, with the problem's own values and true objective. */
  best?: SolvedPlan;
  readonly envelope: Envelope;
  private readonly samples: (readonly Sample[])[];
  private readonly reserveMs: number;
  private basis?: Basis;

  constructor(
    private readonly problem: Problem,
    private readonly products: readonly CurveProduct[],
    private readonly solves: SideSolves,
    private readonly monitor: Monitor,
    start: Float64Array,
  ) {
    this.reserveMs = RESERVED_SHARE * monitor.remainingMs();
    this.envelope = new Envelope(problem, products, monitor);
    this.samples = products.map(
      byCurves((product) => frontierOf(product, gridOf(product.inputs, 2), forceAt(product, start))),
    );
  }

  /** Steps without whole numbers. They are quick, settle the levels, and each gives a bound. The last is then rounded. */
  relax(start: Float64Array): { reference: Float64Array; rounded?: Float64Array } {
    let last: { standIn: Problem; solution: SolvedPlan } | undefined;
    for (let step = 0; step < RELAXED_STEPS && (step === 0 || this.hasTime()); step++) {
      const { problem, links } = sampledAt(this.problem, this.products, this.samples, last?.solution.values ?? start);
      const solution = this.solves.run(withoutIntegers(problem), { basis: last?.solution.basis });
      if (solution.status !== "optimal") break;
      this.envelope.price(links, solution);
      if (!hasIntegers(problem)) this.offer(solution);
      last = { standIn: problem, solution };
    }
    if (!last) return { reference: start };
    const { values, basis } = last.solution;
    for (const threshold of hasIntegers(this.problem) ? ROUNDINGS : []) {
      const decisions = values.map((value) => Math.floor(value + 1 - threshold));
      const rounded = this.solves.run(withDecisions(last.standIn, decisions), { basis });
      if (hasPlan(rounded) && this.offer(rounded)) return { reference: values, rounded: rounded.values };
    }
    return { reference: values };
  }

  /** Steps over all decisions, for as long as they gain. Gives the last stand-in's solution, if there was time for one. */
  decide({ reference, rounded: start }: ReturnType<Linearisations["relax"]>): Solution | undefined {
    let solution: Solution | undefined;
    for (let step = 0; step < MOST_INTEGER_STEPS && (!this.best || this.hasTime()); step++) {
      const { problem } = sampledAt(this.problem, this.products, this.samples, reference);
      solution = solveStandIn(problem, this.solves, { start });
      if (!hasPlan(solution) || (!this.offer(solution) && step > 0)) break;
      start = reference = solution.values;
    }
    return solution;
  }

  refine(): void {
    for (const radius of RADII)
      for (let step = 0; step < MOST_STEPS_A_RADIUS && this.best && !this.monitor.passed(); step++) {
        const standIn = trustRegionAt(this.problem, this.products, this.best.values, radius);
        const solution = this.solves.run(standIn, { basis: this.basis });
        if (!hasPlan(solution)) break;
        this.basis = solution.basis;
        if (!this.offer(solution)) break;
      }
  }

  /** The best solution with its ties broken. With the inputs held, a stand-in is never above the true objective. */
  settle(preferences: readonly Float64Array[]): SolvedPlan {
    const best = this.best as SolvedPlan;
    if (preferences.length === 0 || this.monitor.passed()) return best;
    const held = trustRegionAt(this.problem, this.products, best.values, 0);
    const solution = this.solves.run(held, { basis: this.basis });
    if (solution.status !== "optimal") return best;
    const added = new Float64Array(held.costs.length - best.values.length);
    const padded = preferences.map((costs) => joined(costs, added));
    const tied = this.judged(breakTies(held, solution, padded, this.monitor.limits()));
    if (!tied || (tied.objective < best.objective && relativeGap(best.objective, tied.objective) > 1e-9)) return best;
    // The duals of a stand-in whose inputs cannot move say little, so those of the last step stay.
    return { ...best, values: tied.values, activities: tied.activities, objective: tied.objective };
  }

  private hasTime(): boolean {
    return this.monitor.remainingMs() >= this.reserveMs;
  }

  private judged(solution: SolvedPlan): SolvedPlan | undefined {
    const values = solution.values.slice(0, this.problem.costs.length);
    if (!checkFeasible(this.problem, values).valid) return undefined;
    return { ...solution, values, objective: objectiveAt(this.problem, this.products, values) };
  }

  /** Keeps a better solution, and says whether it is better by enough to go on. */
  private offer(solution: SolvedPlan): boolean {
    const [candidate, before] = [this.judged(solution), this.best?.objective ?? -Infinity];
    if (!candidate || candidate.objective < before) return false;
    this.best = candidate;
    this.monitor.objective = -candidate.objective;
    return relativeGap(candidate.objective, before) > STAND_IN_GAP / 5;
  }
}
