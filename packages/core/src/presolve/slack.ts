// A variable that stands in one equation only is that row's slack: without it, the row has the variable's range.
// One with a cost stays, because spreading that cost over the row spoils the dual simplex's start.
import { BASIC } from "../model/basis.js";
import { PRESOLVE_INFEASIBLE, PRESOLVE_PIVOT, PRESOLVE_ROUNDING } from "../tolerances.js";
import { keepsWhole } from "./integers.js";
import { sidePressedBy, sideThrough } from "./trail.js";
import type { Workspace } from "./workspace.js";

export function removeSlack(work: Workspace, column: number): void {
  const { rows, columns, value } = work.matrix;
  if (columns.length[column] !== 1) return;
  const entry = columns.first[column];
  const row = rows.of[entry];
  const limit = work.rowLower[row];
  const coefficient = value[entry];
  if (!work.isEquation(row) || work.costs[column] !== 0 || !keepsWhole(work, entry, limit)) return;
  if (Math.abs(coefficient) < PRESOLVE_PIVOT * Math.min(1, work.matrix.largest(rows, row))) return;

  const lower = work.lower[column];
  const upper = work.upper[column];
  const atLower = limit - coefficient * lower;
  const atUpper = limit - coefficient * upper;
  const rest = work.saveRow(row, entry);
  work.removeColumn(column);
  work.noise[row] += PRESOLVE_ROUNDING * Math.abs(limit);
  const blur = (PRESOLVE_INFEASIBLE * work.noise[row]) / Math.abs(coefficient);
  work.setLimits(row, Math.min(atLower, atUpper), Math.max(atLower, atUpper));

  work.trail.steps.push((point, trail) => {
    const side = sideThrough(-coefficient, point.rows[row]);
    point.variables[column] = side;
    // The value comes from the row, which may be short of the side that it names if it lent a bound that was rounded.
    const level = (limit - trail.dot(rest, point.values)) / coefficient;
    const bound = level - lower < upper - level ? lower : upper;
    point.values[column] = side !== BASIC && Math.abs(level - bound) <= blur ? bound : level;
    point.reducedCosts[column] = -coefficient * point.duals[row];
    point.rows[row] = sidePressedBy(point.duals[row]);
  });
}
