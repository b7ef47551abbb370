// The feasibility pump (Fischetti, Glover and Lodi, 2005), with a fading share of the true objective (Achterberg and
// Berthold, 2007). It rounds the relaxation's point with propagation, finds the feasible point that is nearest to the
// rounding, and repeats until the two meet.

import { LpEngine } from "../../lp/simplex/engine.js";
import { MIP_INTEGRALITY } from "../../tolerances.js";
import { fractionality, scatter } from "../numbers.js";
import type { MipSearch } from "../search.js";
import { fixAllNear } from "./rounding.js";

const MOST_ROUNDS = 40;
const FADING = 0.8;
/** What it costs to set up a round, in iterations. */
const ROUND_WORK = 30;

/** Starts from the relaxation's optimum, which it leaves alone, and ends after about `effort` iterations. */
export function pump(search: MipSearch, effort: number): void {
  const { program, relaxation, monitor } = search;
  const { integers, costs } = program;
  const point = relaxation.values.slice();
  const seen = new Set<number>();
  let basis = relaxation.engine.basis();
  basis = { ...basis, rows: basis.rows.subarray(0, program.matrix.rows) };
  let share = Math.sqrt(integers.length / (costs.reduce((sum, cost) => sum + cost * cost, 0) || 1));
  for (let round = 0, left = effort; round < MOST_ROUNDS && left > 0 && !monitor.passed(); round++) {
    const fingerprint = integers.reduce((sum, at) => sum + Math.round(point[at]) * scatter(at), 0);
    if (seen.has(fingerprint)) shake(point, integers, round);
    seen.add(fingerprint);

    share *= FADING;
    const engine = new LpEngine({ ...program, costs: costsTowardsRounding(search, point, share) });
    engine.setBasis(basis);
    const status = engine.solve({ deadline: monitor, iterations: left });
    left -= engine.iterations + ROUND_WORK;
    monitor.iterations += engine.iterations;
    search.charge(engine.iterations + ROUND_WORK);
    if (status !== "optimal") return;
    basis = engine.basis();
    engine.values(point);
    if (integers.every((at) => fractionality(point[at]) <= MIP_INTEGRALITY) && search.offer(point) < Infinity) return;
  }
}

/** The distance from the point's rounding, and a share of the true costs. */
function costsTowardsRounding(search: MipSearch, point: Float64Array, share: number): Float64Array {
  const { program, domain } = search;
  const { level } = domain;
  const costs = program.costs.map((cost) => share * cost);
  fixAllNear(search, point);
  for (const variable of program.integers) {
    const aim = domain.isFixed(variable) ? domain.lower(variable) : Math.round(point[variable]);
    const inside = Math.sign(point[variable] - aim);
    costs[variable] += aim <= program.lower[variable] ? 1 : aim >= program.upper[variable] ? -1 : inside;
  }
  domain.backtrack(level);
  return costs;
}

/** Breaks a cycle by turning some roundings the other way, the doubtful ones most often. */
function shake(point: Float64Array, integers: Int32Array, round: number): void {
  for (const variable of integers) {
    const whole = Math.round(point[variable]);
    const chance = fractionality(point[variable]) + 3 / integers.length;
    if (scatter(variable + round * point.length) < chance) point[variable] = whole + (point[variable] < whole ? -1 : 1);
  }
}
