// Large neighbourhoods: most integers are fixed, and what is left gets a small search of its own. RENS (Berthold,
// 2014) keeps the integers that are whole in the relaxation; RINS (Danna, Rothberg and Le Pape, 2005) keeps those on
// which the relaxation and the best solution agree.

import type { Problem } from "../../model/problem.js";
import { MIP_INTEGRALITY, SIMPLEX_FEASIBILITY } from "../../tolerances.js";
import { minus, plus } from "../domain/sides.js";
import { scatter } from "../numbers.js";
import type { Program } from "../program.js";
import type { MipSearch } from "../search.js";
import { fixNear } from "./rounding.js";

/** Fixings that fail are skipped, but only so many. */
const MOST_FAILURES = 20;

/**
 * The problem that is left around `centre`, a whole value for each integer. Variables on which the relaxation agrees
 * are fixed, the dearest to move first, up to the share `most`; then others, if needed to reach the share `least`.
 */
export function neighbourhood(
  search: MipSearch,
  centre: (variable: number) => number,
  [least, most]: readonly [number, number],
  seed: number,
): Problem | undefined {
  const { domain, program, relaxation, monitor } = search;
  const { values, engine } = relaxation;
  const { level, global } = domain;
  const open = [...program.integers].filter((variable) => global[plus(variable)] + global[minus(variable)] < 0);
  const choices = open.map((variable) => {
    const distance = Math.abs(values[variable] - centre(variable));
    const price = (Math.abs(engine.reducedCost(variable)) + 1e-9) * (0.2 + scatter(variable + seed * open.length));
    return { variable, rank: distance > MIP_INTEGRALITY ? distance : -price };
  });
  choices.sort((a, b) => a.rank - b.rank);

  const fixedShare = () => (domain.fixed - domain.settled) / open.length;
  let failures = 0;
  for (const { variable, rank } of choices) {
    if (fixedShare() >= (rank > 0 ? least : most) || failures > MOST_FAILURES) break;
    if (domain.isFixed(variable) || fixNear(search, variable, centre(variable))) continue;
    domain.backtrack(domain.level - 1);
    failures++;
  }
  const problem = fixedShare() >= 0.9 * least && !monitor.passed() ? search.remainder() : undefined;
  domain.backtrack(level);
  return problem;
}

/** The relaxation's optimal face: every integer with a reduced cost stays where it is. Nothing if few have one. */
export function optimalFace(search: MipSearch, least: number): Problem | undefined {
  const { domain, program, relaxation } = search;
  const priced = program.integers.filter((at) => Math.abs(relaxation.engine.reducedCost(at)) > SIMPLEX_FEASIBILITY);
  if (priced.length < least * program.integers.length) return undefined;
  domain.open();
  for (const variable of priced) domain.fix(variable, Math.round(relaxation.values[variable]));
  const problem = domain.propagate() ? search.remainder() : undefined;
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
