// Fix and propagate (Gamrath, Berthold, Heinz and Winkler, 2019) needs no relaxation. The integers are fixed in an
// order that the costs suggest, with propagation after each. A fixing that fails is turned the other way, and if that
// fails too, the one before it. Only then are the continuous variables solved for.

import { withDecisions } from "../../model/variations.js";
import { minus, opposite, plus, sideOf, signOf, variableOf } from "../domain/sides.js";
import type { PartSolver } from "../restriction.js";
import type { MipSearch } from "../search.js";

/** The sides of the integers, in the order in which they are pushed as high as they go. */
export type FixingOrder = (search: MipSearch) => number[];

/** First what can break no row. Then says no to the dearest choices, until propagation says yes to the rest. */
const dropDearest: FixingOrder = (search) => {
  const { start } = search.domain.inequalities.uses;
  const costs = impliedCosts(search);
  const isSafe = (side: number) =>
    start[side + 1] - start[side] === +(signOf(side) * search.program.costs[variableOf(side)] > 0);
  const integers = [...search.program.integers].sort((a, b) => costs[b] - costs[a]);
  const sides = integers.map((at) => (isSafe(plus(at)) && !isSafe(minus(at)) ? plus(at) : minus(at)));
  return [...sides.filter(isSafe), ...sides.filter((side) => !isSafe(side))];
};

/** Says yes to the cheapest choices, until propagation says no to the rest. */
const takeCheapest: FixingOrder = (search) => {
  const costs = impliedCosts(search);
  return [...search.program.integers].sort((a, b) => costs[a] - costs[b]).map(plus);
};

export const FIXING_ORDERS = [dropDearest, takeCheapest];

const MOST_FAILURES = 100;
const FAILURES_PER_INTEGER = 0.02;
/** Propagation may visit so many entries for each of the matrix. */
const EFFORT_PER_ENTRY = 50;

/** An integer's own cost, and that of the flows which it alone lets through. */
function impliedCosts({ program, domain }: MipSearch): Float64Array {
  const { start, index, value, columns } = domain.inequalities.terms;
  const costs = program.costs.slice();
  for (let row = 1; row < columns; row++) {
    const first = start[row];
    if (start[row + 1] - first !== 2) continue;
    const [gate, flow] = program.integer[variableOf(index[first])] ? [first, first + 1] : [first + 1, first];
    if (program.integer[variableOf(index[flow])] || signOf(index[gate]) > 0 || signOf(index[flow]) < 0) continue;
    costs[variableOf(index[gate])] += (program.costs[variableOf(index[flow])] * value[gate]) / value[flow];
  }
  return costs;
}

/** The domain must be at level 0, and is left there. */
export function fixAndPropagate(search: MipSearch, order: FixingOrder, solvePart: PartSolver): void {
  const { domain, program } = search;
  const point = fixAll(search, order(search)) && program.costs.map((_, variable) => domain.lower(variable));
  domain.backtrack(0);
  if (!point) return;
  const limits = { gap: 0, mostWork: 0, nesting: 2 };
  const isPure = program.integers.length === point.length;
  const values = isPure ? point : solvePart(withDecisions(program, point), limits).values;
  if (values) search.offer(values);
}

function fixAll(search: MipSearch, sides: readonly number[]): boolean {
  const { domain, program, monitor } = search;
  const lastWork = domain.work + 10_000 + EFFORT_PER_ENTRY * program.matrix.index.length;
  /** By level: the place in the order, and the bound to try instead unless that has been tried. */
  const decisions: { at: number; other?: number[] }[] = [];
  let failures = MOST_FAILURES + FAILURES_PER_INTEGER * sides.length;
  for (let at = 0; at < sides.length; ) {
    const variable = variableOf(sides[at]);
    if (domain.isFixed(variable)) {
      at++;
      continue;
    }
    if (domain.work > lastWork || (domain.level % 64 === 0 && monitor.passed())) return false;
    const top = -domain.bound[opposite(sides[at])];
    const value = top < Infinity ? signOf(sides[at]) * top : domain.nearest(variable, 0);
    const side = sideOf(variable, value === domain.upper(variable) ? 1 : -1);
    decisions.push({ at, other: [opposite(side), 1 - signOf(side) * value] });
    domain.open();
    domain.fix(variable, value);
    while (!domain.propagate()) {
      let decision = decisions.pop();
      while (decision && !decision.other) decision = decisions.pop();
      if (!decision?.other || --failures < 0) return false;
      at = decision.at;
      domain.backtrack(decisions.length);
      decisions.push({ at });
      domain.open();
      domain.impose(decision.other);
    }
  }
  return true;
}
