import { relativeGap } from "@kilter/core";
import type { Document } from "@kilter/report";
import { counted, formatFigure, formatGap, isProvenBest } from "@kilter/report/parts";
import { type Chart, formatList, formatNumber, largest, sum, type Table, tableOf, tidy } from "@kilter/scenario";
import { caseTable, valueColumns } from "./case-table.js";
import { fieldsOf, type Grid, hasDays, hasVariations, sizeOf } from "./grid.js";
import { OWN_EARNINGS, type Row, worthOf } from "./row.js";

const MOST_LINES = 10;
const MOST_BARS = 40;

/** What the rows come to. The last table has them all; a backtest has its totals before it. */
export function sweepReport(
  grid: Grid,
  rows: readonly Row[],
  { title = "Sweep", warnings = [] }: { readonly title?: string; readonly warnings?: readonly string[] } = {},
): Document {
  const counts = new Map<string, number>();
  for (const { status } of rows) counts.set(status, (counts.get(status) ?? 0) + 1);
  const isWhole = rows.length === sizeOf(grid);
  const done = `${isWhole ? "" : `${formatNumber(rows.length)} of `}${counted(sizeOf(grid), "case")}`;
  const share = (count: number) => (count === rows.length && count > 1 ? "all" : formatNumber(count));
  const tally = formatList([...counts].map(([status, count]) => `${share(count)} ${status}`));
  return {
    title,
    answer: `${done}${tally && `: ${tally}`}.${spread(rows)}${doubts(rows)}`,
    figures: [],
    charts: rows.length > 1 ? [chartOf(grid, rows)] : [],
    tables: [...(hasDays(grid) ? [totalTable(grid, rows)] : []), caseTable(grid, rows)],
    notes: warnings.length > 0 ? [{ title: "Warnings", lines: warnings }] : [],
  };
}

function spread(rows: readonly Row[]): string {
  const planned = rows.flatMap(({ objective, ...row }) => (objective === undefined ? [] : [{ ...row, objective }]));
  if (planned.length < 2) return "";
  planned.sort((one, other) => one.objective - other.objective);
  const [least, most] = [planned[0], planned[planned.length - 1]];
  if (least.objective === most.objective) return ` The objective is ${formatFigure(least.objective)} in every plan.`;
  const words = (row: typeof least) => `${formatFigure(row.objective)} (${row.day ?? `case ${row.case}`})`;
  return ` The objective runs from ${words(least)} to ${words(most)}.`;
}

/** What the counts and the totals would otherwise hide. */
function doubts(rows: readonly Row[]): string {
  const widest = largest(
    rows.map(({ objective = 0, bound = 0 }) => (isProvenBest(objective, bound) ? 0 : relativeGap(objective, bound))),
  );
  const stopped = rows.filter(({ status }) => status === "stopped").length;
  const unproven = rows.filter(({ objective = 0, bound = 0 }) => !isProvenBest(objective, bound)).length;
  const away = Number.isFinite(widest) ? `, but none is more than ${formatGap(widest)} from its bound` : "";
  return [
    unproven > 0 && ` ${counted(unproven, "plan")} ${unproven === 1 ? "is" : "are"} not proven best${away}.`,
    stopped > 0 &&
      ` ${counted(stopped, "case")} ran out of time without a plan, which does not mean that there is none.`,
  ]
    .filter(Boolean)
    .join("");
}

function totalTable(grid: Grid, rows: readonly Row[]): Table {
  type Days = readonly Row[];
  const planned = (days: Days) => days.filter(({ objective }) => objective !== undefined);
  const total = (days: Days) => tidy(sum(days.map((day) => worthOf(day) ?? 0)));
  const having = (header: string, status: Row["status"]) => ({
    header,
    cell: (days: Days) => days.filter((day) => day.status === status).length,
    shown: rows.some((row) => row.status === status),
  });
  const gain = (days: Days) =>
    days.some((day) => day.gain !== undefined) ? tidy(sum(days.map((day) => day.gain ?? 0))) : undefined;
  const holdsWater = rows.some(({ figures = {} }) => OWN_EARNINGS in figures);
  const columns = [
    ...valueColumns(grid, (days: Days) => days[0]),
    { header: "Days with a plan", cell: (days: Days) => planned(days).length },
    having("Of those, not proven best", "feasible"),
    { header: "Days without", cell: (days: Days) => days.length - planned(days).length },
    having("Of those, out of time", "stopped"),
    { header: holdsWater ? `Total ${OWN_EARNINGS.toLowerCase()}` : "Total objective", cell: total },
    {
      header: "Mean a day",
      cell: (days: Days) => (planned(days).length > 0 ? total(days) / planned(days).length : undefined),
    },
    { header: "Gain", cell: gain, shown: hasVariations(grid) },
  ];
  const caption = [
    "Each day is planned by itself, from the same start: no store, running engine or total is carried to the next.",
    'So these totals miss what storage over days is worth; "rolling" in the scenario carries everything on.',
    holdsWater && "A day counts the change in the value of the stored water, and not the water that it started with.",
    planned(rows).length < rows.length && "A total leaves out the days without a plan.",
    hasVariations(grid) && "A gain is over the first variation, on the days on which both have a plan.",
  ];
  return tableOf("Totals", variationsOf(grid, rows), columns, caption.filter(Boolean).join(" "));
}

function chartOf(grid: Grid, rows: readonly Row[]): Chart {
  const line = (name: string, cases: readonly Row[]) =>
    ({ name, unit: "", style: "line", values: cases.map(({ objective }) => objective ?? NaN) }) as const;
  if (hasDays(grid)) {
    const series = variationsOf(grid, rows).map((days) => line(labelOf(days[0]) || "Objective", days));
    const title = `Objective by day${series.length > MOST_LINES ? `: the first ${MOST_LINES} variations` : ""}`;
    return {
      kind: "timeline",
      title,
      periods: grid.bases.map(({ day }) => `${day}`),
      series: series.slice(0, MOST_LINES),
    };
  }
  const title = `Objective by ${formatList(fieldsOf(grid), 3)}`;
  if (rows.length > MOST_BARS)
    return { kind: "timeline", title, periods: rows.map(labelOf), series: [line("Objective", rows)] };
  const planned = rows.filter(({ objective }) => objective !== undefined);
  return { kind: "bars", title, unit: "", categories: planned.map(labelOf), series: [line("Objective", planned)] };
}

/** The days of one variation are next to one another. */
function variationsOf({ bases }: Grid, rows: readonly Row[]): Row[][] {
  const count = Math.ceil(rows.length / bases.length);
  return Array.from({ length: count }, (_, index) => rows.slice(index * bases.length, (index + 1) * bases.length));
}

function labelOf({ values }: Row): string {
  return Object.values(values).join(", ");
}
