// Large neighbourhoods: most integers are fixed, and what is left gets a small search of its own. RENS (Berthold,
// 2014) keeps the integers that are whole in the relaxation; RINS (Danna, Rothberg and Le Pape, 2005) keeps those on
// which the relaxation and the incumbent agree; crossover (Rothberg, 2007) those on which two solutions agree, and
// mutation a random choice.

import type { Problem } from "../../model/problem.js";
import { MIP_INTEGRALITY, SIMPLEX_FEASIBILITY } from "../../tolerances.js";
import { Domain } from "../domain/domain.js";
import { Dice } from "../numbers.js";
import { type Program, problemWithin } from "../program.js";
import type { MipSearch } from "../search.js";
import { fixNear } from "./rounding.js";
import { Vicinity } from "./vicinity.js";

/** Fixings that fail are skipped, but only so many. */
const MOST_FAILURES = 20;

/** By variable. Integers are fixed in the order of their ranks; one above 0 only if too few are fixed without it. */
type Ranking = (variable: number) => number;

/** Each method gives the problem that is left with about the share `free` of the open integers not fixed. */
export class Neighbourhoods {
  /** The search's own domain may be at a node, far from the incumbent. */
  private readonly domain: Domain;
  private readonly dice = new Dice();
  private walker: Vicinity | undefined;

  constructor(private readonly search: MipSearch) {
    this.domain = new Domain(search.program);
  }

  rens(free: number): Problem | undefined {
    const { values } = this.search.relaxation;
    return this.agreeing((variable) => Math.round(values[variable]), values, free);
  }

  rins(free: number): Problem | undefined {
    return this.agreeing(this.incumbent(), this.search.relaxation.values, free);
  }

  /** `other` is a solution of the caller's problem. */
  crossover(free: number, other: Float64Array): Problem | undefined {
    const { origin } = this.search.presolved;
    const values = Float64Array.from(origin, (variable) => other[variable]);
    return this.agreeing(this.incumbent(), values, free, free);
  }

  mutation(free: number): Problem | undefined {
    return this.around(this.incumbent(), () => -this.dice.next(), free, free);
  }

  /** Frees integers that share rows. */
  vicinity(free: number): Problem | undefined {
    const { program } = this.search;
    const centre = this.incumbent();
    const isUsed = (variable: number) => centre(variable) > program.lower[variable] + MIP_INTEGRALITY;
    this.walker ??= new Vicinity(program, this.dice);
    const reached = this.walker.walk(isUsed, Math.ceil(free * program.integers.length));
    const nearness = new Float64Array(program.costs.length);
    for (let at = 0; at < reached.length; at++) nearness[reached[at]] = reached.length - at;
    return this.around(centre, (variable) => nearness[variable] || -this.dice.next(), free, 0);
  }

  private incumbent(): (variable: number) => number {
    const { task, presolved } = this.search;
    return (variable) => task.incumbent.values?.[presolved.origin[variable]] ?? NaN;
  }

  /** Fixes the variables on which a point agrees with the centre, the dearest to move first. */
  private agreeing(centre: (variable: number) => number, point: Float64Array, free: number, leastFree = free / 3) {
    const { engine } = this.search.relaxation;
    const rank: Ranking = (variable) => {
      const distance = Math.abs(point[variable] - centre(variable));
      if (distance > MIP_INTEGRALITY) return distance;
      return -(Math.abs(engine.reducedCost(variable)) + 1e-9) * (0.2 + this.dice.next());
    };
    return this.around(centre, rank, free, leastFree);
  }

  /** `centre` gives a whole value for each integer. */
  private around(centre: (variable: number) => number, rank: Ranking, free: number, leastFree: number) {
    const { domain, search } = this;
    const { program, monitor } = search;
    const { global } = search.domain;
    domain.setCutoff(search.cutoffValue());
    for (let side = 0; side < global.length; side++) domain.tighten(side, global[side]);
    if (!domain.propagate()) return undefined;
    const open = [...program.integers].filter((variable) => !domain.isFixed(variable));
    const choices = open.map((variable) => ({ variable, rank: rank(variable) })).sort((a, b) => a.rank - b.rank);

    const freeShare = () => 1 - (domain.fixed - domain.settled) / open.length;
    let failures = 0;
    for (const { variable, rank } of choices) {
      if (freeShare() <= (rank > 0 ? free : leastFree) || failures > MOST_FAILURES) break;
      if (domain.level % 64 === 0 && monitor.passed()) break;
      if (domain.isFixed(variable) || fixNear(domain, variable, centre(variable))) continue;
      domain.backtrack(domain.level - 1);
      failures++;
    }
    const isSmall = freeShare() <= 0.1 + 0.9 * free && !monitor.passed();
    const problem = isSmall ? problemWithin(domain, program.integer, search.relaxation.rows) : undefined;
    domain.backtrack(0);
    return problem;
  }
}

/** The relaxation's optimal face: every integer with a reduced cost stays where it is. Nothing if few have one. */
export function optimalFace(search: MipSearch, least: number): Problem | undefined {
  const { domain, program, relaxation } = search;
  const priced = program.integers.filter((at) => Math.abs(relaxation.engine.reducedCost(at)) > SIMPLEX_FEASIBILITY);
  if (priced.length < least * program.integers.length) return undefined;
  domain.open();
  for (const variable of priced) domain.fix(variable, Math.round(relaxation.values[variable]));
  const problem = domain.propagate() ? problemWithin(domain, program.integer, relaxation.rows) : undefined;
  domain.backtrack(domain.level - 1);
  return problem;
}

/** The program with its integers fixed where a starting solution gives them, as near as their bounds allow. */
export function aroundStart(program: Program, start: ArrayLike<number>): Problem {
  const lower = program.lower.slice();
  const upper = program.upper.slice();
  for (const variable of program.integers) {
    if (!Number.isFinite(start[variable])) continue;
    const value = Math.max(lower[variable], Math.min(Math.round(start[variable]), upper[variable]));
    lower[variable] = Math.max(lower[variable], value);
    upper[variable] = Math.min(upper[variable], value);
  }
  return { ...program, lower, upper };
}
