import { counted, type Document, formatFigure } from "@kilter/report";
import { type Chart, formatList, formatNumber, sum, type Table, tableOf, tidy } from "@kilter/scenario";
import { caseTable, valueColumns } from "./case-table.js";
import { fieldsOf, type Grid, hasDays, sizeOf } from "./grid.js";
import type { Row } from "./row.js";

const MOST_LINES = 10;
const MOST_BARS = 40;

/** What the rows come to. The last table has them all; a backtest has its totals before it. */
export function sweepReport(title: string, grid: Grid, rows: readonly Row[], warnings: readonly string[]): Document {
  const counts = new Map<string, number>();
  for (const { status } of rows) counts.set(status, (counts.get(status) ?? 0) + 1);
  const isWhole = rows.length === sizeOf(grid);
  const done = `${isWhole ? "" : `${formatNumber(rows.length)} of `}${counted(sizeOf(grid), "case")}`;
  const share = (count: number) => (count === rows.length && count > 1 ? "all" : formatNumber(count));
  const tally = formatList([...counts].map(([status, count]) => `${share(count)} ${status}`));
  return {
    title,
    answer: `${done}${tally && `: ${tally}`}.${spread(rows)}`,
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

function totalTable(grid: Grid, rows: readonly Row[]): Table {
  const objectives = (days: readonly Row[]) => days.flatMap(({ objective }) => objective ?? []);
  const total = (days: readonly Row[]) => tidy(sum(objectives(days)));
  const columns = [
    ...valueColumns(grid, (days: readonly Row[]) => days[0]),
    { header: "Days with a plan", cell: (days: readonly Row[]) => objectives(days).length },
    { header: "Days without", cell: (days: readonly Row[]) => days.length - objectives(days).length },
    { header: "Total objective", cell: total },
    { header: "Mean a day", cell: (days: readonly Row[]) => total(days) / (objectives(days).length || 1) },
  ];
  return tableOf("Totals", variationsOf(grid, rows), columns, "Each day is planned by itself, from the same start.");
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
