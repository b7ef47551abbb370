// `extend`: a program's own variables, rows and costs. Its rows are then treated like the scenario's `constraints`.
import { type Fault, InputError, type Model, type Problem, type Row, type Term, type Variable } from "@kilter/core";
import type { Requirements } from "../requirements.js";
import type { Extend } from "../result.js";
import type { PlacedRule } from "./constraints.js";
import type { Timeline } from "./formulation.js";
import type { Quantity, Sum, Where } from "./quantity.js";
import { select, sumOver } from "./selection.js";

export interface Extended {
  readonly problem: Problem;
  readonly rules: readonly PlacedRule[];
  /** What the program added to the objective. */
  readonly costs: Sum;
}

export function applyExtension(
  extend: Extend,
  draft: { model: Model; timeline: Timeline; requirements?: Requirements; future?: string },
  declared: ReadonlyMap<string, Quantity>,
): Extended {
  const { model, timeline, requirements, future } = draft;
  const before = model.compile();
  const expressionOf = (of: string, where?: Where) => {
    const faults: Fault[] = [];
    const selection = select(declared, timeline, { of, where }, faults);
    const total = selection && sumOver(selection);
    if (!total) throw new InputError(`extend: ${faults[0]?.message ?? `${JSON.stringify(where)} matches no ${of}`}`);
    return model.expression(total.terms, total.constant);
  };
  const named = [...declared].filter(([, { hidden }]) => !hidden);
  const quantities = Object.fromEntries(named.map(([of]) => [of, (where?: Where) => expressionOf(of, where)]));
  const answer: unknown = extend({ model, quantities, periods: timeline.periods, future });
  if (answer instanceof Promise)
    throw new InputError("extend must not be async, since the planner does not wait for it");

  const problem = model.compile();
  if (problem.quadratic || problem.sense !== before.sense)
    throw new InputError("extend may add linear costs, but cannot change the kind of the objective");
  const terms: Term[] = [];
  for (const [variable, cost] of problem.costs.entries())
    if (cost !== (before.costs[variable] ?? 0))
      terms.push([cost - (before.costs[variable] ?? 0), variable as Variable]);
  const rules = rulesFrom(problem, before.matrix.rows);
  for (const { name, rows } of rules)
    for (const side of ["lower", "upper"] as const)
      requirements?.row(rows[0], side, { subject: `the rule "${name}"`, topic: "rules" });
  return { problem, rules, costs: { terms, constant: problem.offset - before.offset } };
}

/** Each row from `first` on, but those that hold only on a condition. */
function rulesFrom(
  { matrix, rowLower, rowUpper, rowNames = [], conditions = [] }: Problem,
  first: number,
): PlacedRule[] {
  const terms = Array.from({ length: matrix.rows - first }, (): Term[] => []);
  for (let variable = 0; variable < matrix.columns; variable++)
    for (let entry = matrix.start[variable]; entry < matrix.start[variable + 1]; entry++)
      terms[matrix.index[entry] - first]?.push([matrix.value[entry], variable as Variable]);
  const conditional = new Set(conditions.map((condition) => ("row" in condition ? condition.row : -1)));
  const finite = (limit: number) => (Number.isFinite(limit) ? limit : undefined);
  return terms.flatMap((own, place) => {
    const row = (first + place) as Row;
    const limits = { min: finite(rowLower[row]), max: finite(rowUpper[row]) };
    return conditional.has(row)
      ? []
      : { name: rowNames[row], ...limits, rows: [row], sums: [{ terms: own, constant: 0 }] };
  });
}
