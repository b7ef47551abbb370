// The user's own rules: `constraints` as rows, and what a plan makes of them.
import type { Fault, Marginals, Model, Row, Term } from "@kilter/core";
import { at, type Series } from "../fields.js";
import { known, sum, tidy } from "../numbers.js";
import { type Table, tableOf } from "../report.js";
import type { Requirements } from "../requirements.js";
import type { ConstraintResult } from "../result.js";
import type { SharedScenario, UserConstraint } from "../shared-fields.js";
import { refuseScenario } from "../validate.js";
import type { Timeline } from "./formulation.js";
import { type Quantity, type Sum, totalAt } from "./quantity.js";
import { type Selection, select, sumOver } from "./selection.js";

/** A rule in the model: one row, or one a period. */
export interface PlacedRule extends Omit<UserConstraint, "terms"> {
  readonly rows: readonly Row[];
  readonly sums: readonly Sum[];
}

interface Draft {
  readonly model: Model;
  readonly timeline: Timeline;
  readonly requirements?: Requirements;
}

const NOTHING: Sum = { terms: [], constant: 0 };
/** A rule is broken by more than this share of its size, and otherwise met. */
const ROUNDING = 1e-9;

export function addConstraints(
  draft: Draft,
  quantities: ReadonlyMap<string, Quantity>,
  scenario: SharedScenario,
): PlacedRule[] {
  const faults: Fault[] = [];
  const placed = (scenario.constraints ?? []).map(({ terms, ...rule }, place) => {
    const periods = rule.eachPeriod ? [...Array(draft.timeline.periods).keys()] : [undefined];
    const parts = terms.map((term, index) => {
      const own: Fault[] = [];
      const selection = select(quantities, draft.timeline, term, own);
      const byPeriod = selection ? sumsOf(selection, periods) : [];
      if (selection && !byPeriod.some(Boolean)) own.push({ message: `matches no ${term.of} in this scenario` });
      for (const { path = [], message } of own)
        faults.push({ path: ["constraints", place, "terms", index, ...path], message });
      return { times: term.times ?? 1, byPeriod };
    });
    const sums = periods.map((_, row) =>
      combined(parts.map(({ times, byPeriod }) => [times, byPeriod[row] ?? NOTHING])),
    );
    return { ...rule, sums, rows: periods.map((period, row) => addRow(draft, rule, place, sums[row], period)) };
  });
  refuseScenario(scenario, faults);
  return placed;
}

function sumsOf(selection: Selection, periods: readonly (number | undefined)[]): (Sum | undefined)[] {
  return periods.map((period) => sumOver(selection, period));
}

function combined(parts: readonly (readonly [times: number, part: Sum])[]): Sum {
  return {
    terms: parts.flatMap(([times, { terms }]) => terms.map(([factor, variable]): Term => [times * factor, variable])),
    constant: sum(parts.map(([times, { constant }]) => times * constant)),
  };
}

/** min ≤ Σ terms + shortfall − excess ≤ max, where only a rule with a penalty has the last two. */
function addRow(
  { model, requirements }: Draft,
  rule: Omit<UserConstraint, "terms">,
  place: number,
  { terms, constant }: Sum,
  period?: number,
): Row {
  const name = period === undefined ? rule.name : `${rule.name} ${period + 1}`;
  const limits = { min: at(rule.min, period ?? 0, -Infinity), max: at(rule.max, period ?? 0, Infinity) };
  const row = model.row(name, terms, { min: limits.min - constant, max: limits.max - constant });
  for (const [field, side, inward] of [
    ["min", "lower", 1],
    ["max", "upper", -1],
  ] as const) {
    if (rule[field] === undefined) continue;
    if (rule.penalty === undefined) {
      const wording = { subject: `the rule "${rule.name}"`, topic: "rules", period, limit: limits[field] };
      requirements?.row(row, side, { ...wording, path: ["constraints", place, field] });
    } else {
      const cost = model.sense === "minimize" ? rule.penalty : -rule.penalty;
      model.addTerm(row, inward, model.variable(`${name} beyond its ${field}`, { cost, stage: period }));
    }
  }
  return row;
}

/** What easing a row by one unit is worth, where that is known. */
export type Pricing = (row: Row) => number | undefined;

export function pricingBy(marginals: Marginals | undefined): Pricing {
  return (index) =>
    marginals && known(sum((["lower", "upper"] as const).map((side) => marginals.gain({ kind: "row", index, side }))));
}

export function readRule(rule: PlacedRule, values: Float64Array, worthOf?: Pricing): ConstraintResult {
  const { name, min, max, eachPeriod, penalty, rows, sums } = rule;
  const totals = sums.map((own) => totalAt(own, values));
  const excesses = totals.map((total, row) => {
    const excess = Math.max(at(min, row, -Infinity) - total, total - at(max, row, Infinity));
    return excess > ROUNDING * Math.abs(total) ? excess : 0;
  });
  const worths = rows.flatMap((row) => worthOf?.(row) ?? []);
  const shaped = (figures: readonly number[]): Series => (eachPeriod ? figures.map(tidy) : tidy(figures[0]));
  return {
    name,
    value: shaped(totals),
    ...(min !== undefined && { min }),
    ...(max !== undefined && { max }),
    ...(worths.length === rows.length && { worth: shaped(worths) }),
    ...(penalty !== undefined && { brokenBy: shaped(excesses), penalty: tidy(penalty * sum(excesses)) }),
  };
}

export function constraintsTable(results: readonly ConstraintResult[], { labels }: Timeline): Table {
  const periods = labels();
  const rows = results.flatMap((result) =>
    typeof result.value === "number"
      ? [{ result, period: 0, label: undefined as string | undefined }]
      : result.value.map((_, period) => ({ result, period, label: periods[period] })),
  );
  const column = (header: string, field: "value" | "min" | "max" | "worth" | "brokenBy") => ({
    header,
    shown: "if-filled" as const,
    cell: ({ result, period }: (typeof rows)[number]) => known(at(result[field], period, NaN)),
  });
  return tableOf(
    "Your rules",
    rows,
    [
      { header: "Rule", cell: ({ result }) => result.name },
      { header: "Period", shown: "if-filled", cell: ({ label }) => label },
      column("Value", "value"),
      column("Min", "min"),
      column("Max", "max"),
      column("Broken by", "brokenBy"),
      column("Worth of one more", "worth"),
    ],
    "The worth is what easing the rule by one unit would gain, with any yes-or-no decisions held.",
  );
}
