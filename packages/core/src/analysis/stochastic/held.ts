import { Extension } from "../../model/extension.js";
import type { Problem } from "../../model/problem.js";
import { HELD_ROUNDING } from "../../tolerances.js";
import type { FirstStageDecision } from "./two-stage.js";

/**
 * The recourse problem: the one in which each decision keeps its value. A decision on one variable is held by that
 * variable's bounds, so that a network stays one. Any other gets a row, after the problem's own.
 */
export function withFirstStage(
  problem: Problem,
  decisions: readonly FirstStageDecision[],
  values: ArrayLike<number>,
): Problem {
  const [lower, upper] = [problem.lower.slice(), problem.upper.slice()];
  const rows = decisions.flatMap(({ terms, constant }, place) => {
    const live = terms.filter(([coefficient]) => coefficient !== 0);
    const rest = values[place] - constant;
    if (live.length === 0 && rest === 0) return [];
    if (live.length === 1) {
      const [[coefficient, variable]] = live;
      const wanted = rest / coefficient;
      const within = Math.min(Math.max(wanted, lower[variable]), upper[variable]);
      const level = problem.integer?.[variable] ? Math.round(within) : within;
      if (Math.abs(level - wanted) <= HELD_ROUNDING * Math.max(1, Math.abs(level))) {
        lower[variable] = upper[variable] = level;
        return [];
      }
    }
    return { index: live.map((term) => term[1]), value: live.map((term) => term[0]), lower: rest, upper: rest };
  });
  if (rows.length === 0) return { ...problem, lower, upper };
  const held = new Extension({ ...problem, lower, upper });
  for (const row of rows) held.row(row);
  return {
    ...held.problem(),
    rowNames: problem.rowNames?.concat(rows.map((_, place) => `held decision ${place + 1}`)),
  };
}
