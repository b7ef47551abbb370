import { headerWithUnit } from "@kilter/report/parts";
import {
  InputError,
  type JsonSchema,
  type Planner,
  type PlanOptions,
  type Report,
  tidy,
  type Value,
} from "@kilter/scenario";
import { type Case, scenarioOf } from "./grid.js";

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
  readonly sense?: "minimize" | "maximize";
  /** How much better the objective is than the first variation's, on the same day if there are days. */
  readonly gain?: number;
  /** The headline numbers of the case's report. */
  readonly figures?: Readonly<Record<string, number>>;
  /** Why there is no plan, and any warnings. */
  readonly note?: string;
}

/**
 * Hydro's objective values all the water that is left, and so also what it started with. Over many days from the same
 * start that would count once a day, so days are summed and compared by this figure wherever a plan has it.
 */
export const OWN_EARNINGS = "Profit less opening water";

/** Making a schema takes as long as planning a small case. */
const schemas = new WeakMap<Planner, JsonSchema>();

/** Never throws: one bad case must not cost the others. */
export function planCase(each: Case, planner: Planner, options: PlanOptions): Row {
  try {
    const schema = schemas.get(planner) ?? planner.jsonSchema();
    schemas.set(planner, schema);
    const scenario = scenarioOf(each, schema);
    const result = planner.plan(scenario, options);
    const { answer, figures, objective } = planner.report(scenario, result);
    const row = { ...identityOf(each), status: result.status, method: result.method };
    if (!("plan" in result)) return { ...row, note: [answer, ...result.warnings].join(" ") };
    return {
      ...row,
      objective: result.objective,
      bound: result.bound,
      sense: objective?.sense,
      figures: Object.fromEntries(
        figures.map(({ label, unit, value }) => [headerWithUnit({ header: label, unit }), value]),
      ),
      note: result.warnings.join(" ") || undefined,
    };
  } catch (error) {
    return errorRow(each, error);
  }
}

/** The row with its gain over the row of the first variation, if the two have plans with the same kind of objective. */
export function withGain(row: Row, first: Row): Row {
  const [worth, before] = [worthOf(row), worthOf(first)];
  if (worth === undefined || before === undefined || !row.sense || row.sense !== first.sense) return row;
  return { ...row, gain: tidy(row.sense === "maximize" ? worth - before : before - worth) };
}

/** What a row counts for in totals and gains. */
export function worthOf(row: Row): number | undefined {
  return (row.day === undefined ? undefined : row.figures?.[OWN_EARNINGS]) ?? row.objective;
}

export function errorRow(each: Case, error: unknown): Row {
  const note = error instanceof InputError ? error.message.replaceAll("\n", "; ") : `Kilter failed: ${error}`;
  return { ...identityOf(each), status: "error", note };
}

/** A row from its line of JSON, in which a number that is not finite is a string. Anything else gives undefined. */
export function parseRow(line: string): Row | undefined {
  try {
    const row = JSON.parse(line);
    if (!Number.isInteger(row.case)) return undefined;
    if (row.bound !== undefined) row.bound = Number(row.bound);
    for (const label of Object.keys(row.figures ?? {})) row.figures[label] = Number(row.figures[label]);
    return row;
  } catch {
    return undefined;
  }
}

function identityOf({ index, day, values }: Case) {
  return { case: index + 1, day, values: Object.fromEntries(values) };
}
