import type { Timeline } from "../formulation/formulation.js";
import type { Flow } from "../formulation/parts.js";
import { sum, tidy } from "../numbers.js";
import { type Findings, tableOf } from "../report.js";

/** Periods without dates are counted off in months of this length. */
const DAYS_A_MONTH = 30;

/** A rolling plan's findings, with its flows summed by month. The first flow is charted. */
export function withMonths(findings: Findings, flows: readonly Flow[], timeline: Timeline, windows: number): Findings {
  const answer = `${findings.answer} It was planned in ${windows} rolling ${windows === 1 ? "window" : "windows"}.`;
  if (flows.length === 0) return { ...findings, answer };
  const months = monthsOf(timeline);
  const totals = flows.map(({ values }) => months.map(({ from, to }) => tidy(sum(values.slice(from, to)))));
  const table = tableOf("By month", months, [
    { header: "Month", cell: ({ name }) => name },
    { header: "Hours", cell: ({ from, to }) => tidy((to - from) * (timeline.hours ?? 1)) },
    ...flows.map(({ label, unit }, flow) => ({
      header: label,
      unit,
      cell: (_: unknown, month: number) => totals[flow][month],
    })),
  ]);
  const [{ label, unit = "" }] = flows;
  const categories = months.map(({ name }) => name);
  const chart = {
    kind: "bars",
    title: `${label} by month`,
    unit,
    categories,
    series: [{ name: label, values: totals[0] }],
  } as const;
  return { ...findings, answer, charts: [chart, ...findings.charts], tables: findings.tables.toSpliced(1, 0, table) };
}

function monthsOf({ labels, hours = 1, periods }: Timeline): { name: string; from: number; to: number }[] {
  const months: { name: string; from: number; to: number }[] = [];
  const lastDay = Math.ceil((periods * hours) / 24);
  for (const [period, label] of labels().entries()) {
    const day = DAYS_A_MONTH * Math.floor((period * hours) / 24 / DAYS_A_MONTH);
    const name = /^\d{4}-\d\d/.exec(label)?.[0] ?? `Days ${day + 1} to ${Math.min(day + DAYS_A_MONTH, lastDay)}`;
    const last = months.at(-1);
    if (last?.name === name) last.to++;
    else months.push({ name, from: period, to: period + 1 });
  }
  return months;
}
