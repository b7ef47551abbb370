// What differs between two results of one planner: the objective by kind, and the decisions.
import { InputError } from "@kilter/core";
import { type Cell, cellsOf, describeCell } from "./formulation/decisions.js";
import { sum, tidy } from "./numbers.js";
import type { Planner } from "./planner.js";
import { type Report, tableOf } from "./report.js";
import type { PlanResult } from "./result.js";
import { formatAmount, formatNumber } from "./words.js";

/** A figure in the first result and in the second. */
export interface Difference {
  readonly from: number;
  readonly to: number;
  readonly change: number;
}

/** Plain data. */
export interface Comparison {
  readonly planner: string;
  readonly names: readonly [string, string];
  /** Whether both plans are proven best. Otherwise part of the difference may be the search's. */
  readonly proven: boolean;
  readonly objective: Difference;
  /** They sum to the objective. */
  readonly kinds: readonly (Difference & { readonly kind: string })[];
  /** Those that differ. The largest come first, each measured against the largest amount of its quantity. */
  readonly decisions: readonly (Difference & Cell)[];
}

/** A difference below this share of the larger figure is rounding. */
const ROUNDING = 1e-9;
const OTHER = "Penalties, added costs and risk";

/** Compares two results that have plans. They may have been through JSON. With futures, it compares the decisions for now. */
export function compareResults<Plan>(
  planner: Planner<never, Plan> | Planner<unknown, Plan>,
  first: PlanResult<Plan>,
  second: PlanResult<Plan>,
  names: readonly [string, string] = ["A", "B"],
): Comparison {
  const isForNow = [first, second].every((result) => "futures" in result && result.futures);
  const [a, b] = [first, second].map((result, side) => outlineOf(planner, result, names[side], isForNow));
  const kinds = [...new Set([...a.kinds.keys(), ...b.kinds.keys()])]
    .map((kind) => ({ kind, ...differenceOf(a.kinds.get(kind), b.kinds.get(kind)) }))
    .filter(({ from, to }) => from !== 0 || to !== 0);

  const sizes = new Map<string, number>();
  for (const cells of [a.cells, b.cells])
    for (const { of, value } of cells.values()) sizes.set(of, Math.max(sizes.get(of) ?? 0, Math.abs(value)));
  const shareOf = ({ of, change }: Cell & Difference) => Math.abs(change) / (sizes.get(of) ?? 1);
  const decisions = [...new Map([...a.cells, ...b.cells])]
    .map(([key, { value: _, ...cell }]) => ({
      ...cell,
      ...differenceOf(a.cells.get(key)?.value, b.cells.get(key)?.value),
    }))
    .filter((decision) => shareOf(decision) > ROUNDING)
    .sort((x, y) => shareOf(y) - shareOf(x) || Math.abs(y.change) - Math.abs(x.change));
  const proven = first.status === "optimal" && second.status === "optimal";
  return { planner: planner.name, names, proven, objective: differenceOf(a.objective, b.objective), kinds, decisions };
}

function outlineOf<Plan>(
  { name, outline }: Pick<Planner<never, Plan>, "name" | "outline">,
  result: PlanResult<Plan>,
  label: string,
  isForNow: boolean,
) {
  if (!outline)
    throw new InputError(`The ${name} planner does not name its quantities, so its plans cannot be compared`);
  if ((result.planner ?? name) !== name)
    throw new InputError(`${label} is a result of the ${result.planner} planner, not of ${name}`);
  if (!("plan" in result)) throw new InputError(`${label} has no plan to compare: it is ${result.status}`);
  const { objective, futures } = result;
  try {
    const kinds = new Map<string, number>();
    for (const { plan, probability } of futures?.outcomes ?? [{ plan: result.plan, probability: 100 }])
      for (const [kind, amount] of Object.entries(outline(plan).objective))
        kinds.set(kind, (kinds.get(kind) ?? 0) + (figure(probability) / 100) * figure(amount));
    const rest = figure(objective) - sum(kinds.values());
    if (Math.abs(rest) > ROUNDING * sum([...kinds.values()].map(Math.abs))) kinds.set(OTHER, rest);
    const amounts =
      futures && isForNow ? futures.now : [...outline(result.plan).amounts].filter(({ derived }) => !derived);
    for (const { value } of amounts) [value].flat().forEach(figure);
    return { objective, kinds, cells: cellsOf(amounts) };
  } catch (error) {
    throw error instanceof TypeError
      ? new InputError(`${label} has no whole plan of the ${name} planner: a figure is missing, or is no number`)
      : error;
  }
}

/** A saved result may have been edited, and arithmetic would take a text for a number, or join two of them. */
function figure(value: number): number {
  if (!Number.isFinite(value)) throw new TypeError("A figure is missing");
  return value;
}

function differenceOf(from = 0, to = 0): Difference {
  // The difference has no more decimals than the figures can be trusted to.
  const size = 2 * Math.max(Math.abs(from), Math.abs(to));
  const decimals = Math.min(Math.max(2, 11 - Math.floor(Math.log10(size || 1))), 20);
  return { from: tidy(from), to: tidy(to), change: Number((to - from).toFixed(decimals)) + 0 };
}

export function comparisonReport({ names: [a, b], proven, objective, kinds, decisions }: Comparison): Report {
  const { from, to, change } = objective;
  const [largest] = decisions;
  const answer = [
    change === 0
      ? `The objective is ${formatNumber(from)} in both.`
      : `The objective ${change > 0 ? "rises" : "falls"} by ${formatNumber(Math.abs(change))}, from ${formatNumber(from)} in ${a} to ${formatNumber(to)} in ${b}.`,
    largest
      ? `${decisions.length === 1 ? "One decision differs:" : `${formatNumber(decisions.length)} decisions differ, first of all`} the ${describeCell(largest)}, from ${formatNumber(largest.from)} to ${formatAmount(largest.to, largest.unit)}.`
      : "No decision differs.",
    !proven && "Not both plans are proven best, so part of the difference may be the search's.",
  ];
  const figures = [
    { header: a, cell: (row: Difference) => row.from },
    { header: b, cell: (row: Difference) => row.to },
    { header: "Change", cell: (row: Difference) => row.change },
  ];
  const byKind = {
    categories: kinds.map(({ kind }) => kind),
    series: [{ name: "Change", values: kinds.map((row) => row.change) }],
  };
  return {
    title: `${a} and ${b}`,
    status: proven ? "optimal" : "feasible",
    answer: answer.filter(Boolean).join(" "),
    figures: figures.map(({ header, cell }) => ({ label: header, value: cell(objective) })),
    charts: kinds.length > 1 ? [{ kind: "bars", title: "Change in the objective", unit: "", ...byKind }] : [],
    tables: [
      tableOf(
        "Decisions that differ",
        decisions,
        [
          { header: "Decision", cell: ({ of }) => of },
          { header: "For", shown: "if-filled", cell: ({ where }) => Object.values(where).join(", ") || undefined },
          { header: "Period", shown: "if-filled", cell: ({ period }) => (period === undefined ? period : period + 1) },
          ...figures,
          { header: "Unit", shown: "if-filled", cell: ({ unit }) => unit },
        ],
        "The largest come first, each measured against the largest amount of its kind.",
      ),
      tableOf(
        "Objective by kind",
        [...kinds, { kind: "Total", ...objective }],
        [{ header: "Kind", cell: ({ kind }) => kind }, ...figures],
      ),
    ],
    notes: [],
  };
}
