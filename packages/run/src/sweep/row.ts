import { headerWithUnit } from "@kilter/report";
import { InputError, type JsonSchema, type Planner, type PlanOptions, type Report, type Value } from "@kilter/scenario";
import { caseAt, type Grid, scenarioOf } from "./grid.js";

/** What became of one case. */
export interface Row {
  /** Counted from 1. */
  readonly case: number;
  readonly day?: string;
  readonly values: Readonly<Record<string, Value>>;
  /** "error" when the case is bad input, or could not be run. */
  readonly status: Report["status"] | "error";
  readonly method?: string;
  readonly objective?: number;
  readonly bound?: number;
  /** The headline numbers of the case's report. */
  readonly figures?: Readonly<Record<string, number>>;
  /** Why there is no plan, and any warnings. */
  readonly note?: string;
}

export interface Runner {
  readonly planner: Planner;
  readonly schema: JsonSchema;
  readonly options: PlanOptions;
}

/** Never throws: one bad case must not cost the others. */
export function planCase(grid: Grid, index: number, { planner, schema, options }: Runner): Row {
  try {
    const scenario = scenarioOf(caseAt(grid, index), schema);
    const result = planner.plan(scenario, options);
    const { answer, figures } = planner.report(scenario, result);
    const row = { ...identityOf(grid, index), status: result.status, method: result.method };
    if (!("plan" in result)) return { ...row, note: [answer, ...result.warnings].join(" ") };
    return {
      ...row,
      objective: result.objective,
      bound: result.bound,
      figures: Object.fromEntries(
        figures.map(({ label, unit, value }) => [headerWithUnit({ header: label, unit }), value]),
      ),
      note: result.warnings.join(" ") || undefined,
    };
  } catch (error) {
    return errorRow(grid, index, error);
  }
}

export function errorRow(grid: Grid, index: number, error: unknown): Row {
  const note = error instanceof InputError ? error.message.replaceAll("\n", "; ") : `Kilter failed: ${error}`;
  return { ...identityOf(grid, index), status: "error", note };
}

function identityOf(grid: Grid, index: number) {
  const { day, values } = caseAt(grid, index);
  return { case: index + 1, day, values: Object.fromEntries(values) };
}
