// Probing (Savelsbergh, 1994): try both values of a yes-or-no variable and propagate. A value that fails is ruled
// out, a bound that follows from both holds anyway, and a variable that both fix is a linear function of this one.

import type { Deadline } from "../../model/deadline.js";
import type { RowView } from "../../model/rows.js";
import type { Domain } from "../domain/domain.js";
import { isBinary, probe } from "../domain/implications.js";
import { minus, opposite, plus, signOf, variableOf } from "../domain/sides.js";

/** Probing ends after so many variables in a row that taught nothing. */
const PATIENCE = 300;

/** Tightens the domain, and returns the equations that it found. Each success earns more work. */
export function probeAll(domain: Domain, deadline: Deadline, effort: number): RowView[] {
  const { global, trail, program } = domain;
  const { start } = program.matrix;
  const uses = (variable: number) => start[variable + 1] - start[variable];
  const order = [...program.integers].sort((a, b) => uses(b) - uses(a));
  const ifNo = new Float64Array(global.length).fill(-Infinity);
  const tied = new Uint8Array(program.costs.length);
  const equations: RowView[] = [];
  let lastWork = domain.work + effort;
  let idle = 0;
  for (const variable of order) {
    if (domain.empty || domain.work > lastWork || idle > PATIENCE || deadline.passed()) break;
    if (!isBinary(domain, variable) || tied[variable]) continue;
    const learnt = trail.size + equations.length;
    const no = probe(domain, minus(variable));
    const yes = no && probe(domain, plus(variable));
    if (no && yes) {
      for (let at = 0; at < no.sides.length; at++) ifNo[no.sides[at]] = no.bounds[at];
      for (let at = 0; at < yes.sides.length; at++) {
        const side = yes.sides[at];
        const other = variableOf(side);
        const bottom = global[side];
        const top = -global[opposite(side)];
        if (yes.bounds[at] === top && ifNo[opposite(side)] === -bottom && bottom < top && !tied[other]) {
          tied[other] = 1;
          equations.push(tie(side, bottom, top - bottom, variable, domain.lower(variable)));
        } else if (program.integer[other]) domain.tighten(side, Math.min(yes.bounds[at], ifNo[side]));
      }
      for (const side of no.sides) ifNo[side] = -Infinity;
      domain.propagate();
    }
    idle++;
    if (trail.size + equations.length === learnt) continue;
    idle = 0;
    lastWork += effort / 20;
  }
  return equations;
}

/** side = bottom + range·(variable − lower) */
function tie(side: number, bottom: number, range: number, variable: number, lower: number): RowView {
  const limit = bottom - range * lower;
  const index = Int32Array.of(variableOf(side), variable);
  return { index, value: Float64Array.of(signOf(side), -range), lower: limit, upper: limit };
}
