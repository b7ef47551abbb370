// Diving (Berthold, 2006): round one fractional variable, propagate, solve again, and so on down to a solution. A
// rounding that fails is turned the other way. When both ways fail the dive is over, or, while there is no solution yet,
// it turns back to an earlier rounding.

import { minus, opposite, plus, signOf, variableOf } from "../domain/sides.js";
import type { MipSearch } from "../search.js";
import { completeNear, ziRound } from "./rounding.js";

/** How much a rule dislikes pushing a side up by `distance` to the next whole value. */
export type DivingRule = (search: MipSearch, side: number, distance: number) => number;

/** The rounding that is least likely to break a row. */
const fewestLocks: DivingRule = ({ domain }, side, distance) => {
  const { start } = domain.inequalities.uses;
  return start[side + 1] - start[side] + distance;
};

/** The variable that is nearest to being rounded up, since saying yes decides the most. */
const nearestUp: DivingRule = (_, side, distance) => (signOf(side) > 0 ? distance : 1 + distance);

const nearest: DivingRule = (_, __, distance) => distance;

/** The rounding that costs least beside its opposite. */
const cheapest: DivingRule = ({ pseudocosts }, side, distance) =>
  (distance * (pseudocosts.rise(side, distance) + 1e-6)) / (pseudocosts.rise(opposite(side), 1 - distance) + 1e-6);

/** Towards the best solution. */
const guided: DivingRule = (search, side, distance) => {
  const variable = variableOf(side);
  return distance + +(signOf(side) * (search.guide(variable) - search.relaxation.values[variable]) < 0);
};

export const DIVING_RULES = [nearestUp, nearest, cheapest, guided, fewestLocks];

/** With more variables fractional than this, a step rounds a share of the excess, or a dive would take too long. */
const MANY_FRACTIONAL = 200;
const SHARE_OF_EXCESS = 0.15;

/** Starts from the relaxation's optimum, and after `effort` of its work rounds all that is left. */
export function dive(search: MipSearch, rule: DivingRule, effort: number): void {
  const { relaxation, domain } = search;
  const lastWork = relaxation.work + effort;
  const descend = (bounds: readonly number[]) => descendBy(search, bounds, Math.max(100, lastWork - relaxation.work));
  const descendFar = (bounds: readonly number[]): boolean =>
    descend(bounds) || (bounds.length > 2 && descendFar(bounds.slice(0, 2 * Math.ceil(bounds.length / 8))));
  /** By level: the other way to round, if that has not been tried. */
  const untried: (number[] | undefined)[] = [];
  const turnBack = () => {
    for (let turns = search.isGuided() ? 1 : untried.length; turns > 0; turns--) {
      const other = untried.pop();
      if (other && descend(other)) return untried.push(undefined) > 0;
      if (untried.length > 0) domain.backtrack(domain.level - 1);
    }
    return false;
  };
  search.excursion(() => {
    while (relaxation.fractional.length > 0 && relaxation.work < lastWork && !search.monitor.passed()) {
      const bounds = chooseRoundings(search, relaxation.fractional, rule);
      const [side, value] = bounds;
      untried.push([opposite(side), 1 - value]);
      if (!descendFar(bounds) && !turnBack()) return;
      relaxation.read();
      ziRound(search);
    }
    if (relaxation.fractional.length > 0) completeNear(search, relaxation.values);
  });
}

/** Rounds the integers that pass a test, until none is fractional. Returns whether it could; the caller backtracks. */
export function roundOnly(search: MipSearch, isChosen: (variable: number) => boolean): boolean {
  const { relaxation, domain } = search;
  for (;;) {
    const fractional = relaxation.fractional.filter(isChosen);
    if (fractional.length === 0) return true;
    const bounds = chooseRoundings(search, fractional, nearestUp);
    const [side, value] = bounds;
    const tries = [bounds, [side, value], [opposite(side), 1 - value]];
    if (domain.empty || !tries.some((each) => descendBy(search, each, search.patience()))) return false;
    relaxation.read();
  }
}

/** Opens a level with these bounds and solves. If that fails, it leaves the level again. */
function descendBy(search: MipSearch, bounds: readonly number[], iterations: number): boolean {
  const { relaxation, domain } = search;
  domain.open();
  domain.impose(bounds);
  if (search.propagate()) {
    const status = relaxation.solve(search.cutoffValue(), iterations);
    if (status === "optimal") return true;
    search.refutes(status);
  }
  domain.backtrack(domain.level - 1);
  return false;
}

/** As pairs of side and value, the rule's favourite first. */
function chooseRoundings(search: MipSearch, fractional: readonly number[], rule: DivingRule): number[] {
  const { values } = search.relaxation;
  const choices = fractional.map((variable) => {
    const fraction = values[variable] - Math.floor(values[variable]);
    const down = rule(search, minus(variable), fraction);
    const up = rule(search, plus(variable), 1 - fraction);
    return { side: down < up ? minus(variable) : plus(variable), dislike: Math.min(down, up) };
  });
  return choices
    .sort((a, b) => a.dislike - b.dislike)
    .slice(0, 1 + Math.max(0, SHARE_OF_EXCESS * (fractional.length - MANY_FRACTIONAL)))
    .flatMap(({ side }) => [side, Math.ceil(signOf(side) * values[variableOf(side)])]);
}
