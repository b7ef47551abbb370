// The feasibility pump (Fischetti, Glover and Lodi, 2005), with a fading share of the true objective (Achterberg and
// Berthold, 2007). It rounds the relaxation's point, finds the feasible point nearest to the rounding, and repeats.

import { LpEngine } from "../../lp/engine.js";
import { MIP_INTEGRALITY } from "../../tolerances.js";
import { fractionality, scatter } from "../numbers.js";
import type { Search } from "../search.js";
import { fixAllNear } from "./rounding.js";

const MOST_ROUNDS = 40;
const FADING = 0.8;

export function pump(search: Search, effort: number): void {
  const { program, relaxation, domain, monitor } = search;
  const { integers, costs } = program;
  const engine = new LpEngine(program);
  const basis = relaxation.engine.basis();
  engine.setBasis({ variables: basis.variables, rows: basis.rows.subarray(0, engine.rows) });
  const point = relaxation.values.slice();
  const seen = new Set<number>();
  let share = Math.sqrt(integers.length / (costs.reduce((sum, cost) => sum + cost * cost, 0) || 1));
  for (let round = 0; round < MOST_ROUNDS && engine.iterations < effort; round++) {
    const fingerprint = integers.reduce((sum, at) => sum + Math.round(point[at]) * scatter(at), 0);
    if (seen.has(fingerprint)) shake(point, integers, round);
    seen.add(fingerprint);

    const { level } = domain;
    share *= FADING;
    for (let variable = 0; variable < costs.length; variable++) engine.setCost(variable, share * costs[variable]);
    fixAllNear(search, point);
    for (const variable of integers) {
      const aim = domain.isFixed(variable) ? domain.lower(variable) : Math.round(point[variable]);
      const inside = Math.sign(point[variable] - aim);
      const pull = aim <= program.lower[variable] ? 1 : aim >= program.upper[variable] ? -1 : inside;
      engine.setCost(variable, share * costs[variable] + pull);
    }
    domain.backtrack(level);

    if (engine.solve({ deadline: monitor, iterations: effort }) !== "optimal") break;
    engine.values(point);
    if (integers.every((at) => fractionality(point[at]) <= MIP_INTEGRALITY) && search.offer(point) < Infinity) break;
  }
  monitor.iterations += engine.iterations;
  search.charge(engine.iterations);
}

/** Breaks a cycle by turning some roundings the other way, the doubtful ones most often. */
function shake(point: Float64Array, integers: Int32Array, round: number): void {
  for (const variable of integers) {
    const whole = Math.round(point[variable]);
    const chance = fractionality(point[variable]) + 3 / integers.length;
    if (scatter(variable + round * point.length) < chance) point[variable] = whole + (point[variable] < whole ? -1 : 1);
  }
}
