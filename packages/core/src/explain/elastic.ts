// The elastic form of a problem (Brown and Graves, 1975): each requirement that may give way gets a variable for the
// amount, and the objective is the price of them all. A row's is a column with one entry. A bound's is a copy of the
// variable's column that takes over beyond the bound. Both are arcs if the problem is a network, so it stays one.
// A whole-number variable cannot be split like that: its bounds become a row.

import { Extension } from "../model/extension.js";
import type { Problem } from "../model/problem.js";
import { withoutCosts } from "../model/variations.js";
import { limitAt, outwardOf } from "./requirements.js";

/** The problem's own variables, then one for each of the requirements that are numbered in `soft`, at its price. */
export function elasticOf(problem: Problem, soft: readonly number[], prices: readonly number[]): Problem {
  const { columns } = problem.matrix;
  const lower = problem.lower.slice();
  const upper = problem.upper.slice();
  const elastic = new Extension({ ...withoutCosts(problem), sense: "minimize", offset: 0, lower, upper });
  for (const [at, id] of soft.entries()) {
    const place = id >> 1;
    const outward = outwardOf(id);
    const amount = elastic.variable(prices[at]);
    if (place >= columns) elastic.entries.add(place - columns, amount, -outward);
    else if (!problem.integer?.[place]) elastic.entries.addColumn(problem.matrix, place, amount, outward);
    else {
      elastic.row({
        index: [place, amount],
        value: [outward, -1],
        lower: -Infinity,
        upper: outward * limitAt(problem, id),
      });
      (id & 1 ? upper : lower)[place] = outward * Infinity;
    }
  }
  return elastic.problem();
}

/** By how much a unit of a requirement's variable moves the variable that it takes over from: 1, -1, or 0 if none. */
export function shiftOf({ costs, integer }: Problem, id: number): number {
  return id >> 1 < costs.length && !integer?.[id >> 1] ? outwardOf(id) : 0;
}
