// The Iberian market's two daily files. Both number the periods from midnight in Madrid.

import { type Cell, columnLetter, type Grid, type Row, textAt } from "../cells/grid.js";
import { isNumeric } from "../cells/numbers.js";
import { parseStamp } from "../cells/stamps.js";
import { refuse } from "../place.js";
import type { Table } from "../series/table.js";
import { fold, splitUnit } from "../text/names.js";

const IMPLIED = { timeZone: "Europe/Madrid", dateOrder: "dmy" } as const;
const SPAIN = ["ES", "Spain", "España"];
const PORTUGAL = ["PT", "Portugal"];

/** `marginalpdbc`: rows of year, month, day, period, Portugal's price and Spain's, and a star at the end. */
export function omieMarginalTable(grid: Grid): Table | undefined {
  const isTitle = (row: Row) => /^marginalpdbc/i.test(textAt(row, 0));
  const dateOf = (parts: readonly Cell[]) => parts.join("-").replace(/\.0+\b/g, "");
  const start = grid.rows.findIndex(isTitle);
  if (start < 0) return undefined;
  const rows = grid.rows
    .slice(start)
    .filter((row) => isNumeric(row.cells[0]))
    .map(({ line, cells }) => ({ line, cells: [dateOf(cells.slice(0, 3)), ...cells.slice(3, 6)] }));
  if (rows.length === 0) refuse(grid.place, "has no prices");
  const labels = [["date"], ["period"], [...PORTUGAL, "EUR/MWh"], [...SPAIN, "EUR/MWh"]];
  return { ...grid, rows, labels, implied: IMPLIED, wholeDays: true };
}

/** The report: a title with the day of issue and then that of delivery, a row of periods, and a row a series. */
export function omieReportTable(grid: Grid): Table | undefined {
  const isTitle = (row: Row) => /^OM(IE|EL)\b/i.test(textAt(row, 0)) && row.cells.length > 1;
  const titles = grid.rows.flatMap((row, index) => (isTitle(row) ? [index] : []));
  const days = titles.map((start, day) => reportDay(grid.rows.slice(start, titles[day + 1])));
  if (days.length === 0 || !days.every((day) => day !== undefined)) return undefined;

  const labels = [["date"], ["period"], ...days[0].series.map((row) => seriesLabels(textAt(row, 0), days[0].unit))];
  const sources = new Map<Row, { series: readonly Row[]; column: number }>();
  for (const { date, periods, series } of days) {
    if (`${series.map(({ cells }) => cells[0])}` !== `${days[0].series.map(({ cells }) => cells[0])}`)
      refuse(
        { ...grid.place, line: periods.line },
        "this day has other rows than the first; keep each in its own file",
      );
    for (let column = 1; column < periods.cells.length; column++) {
      const cells = [date, periodNumber(textAt(periods, column)), ...series.map((row) => row.cells[column] ?? "")];
      sources.set({ line: periods.line, cells }, { series, column });
    }
  }
  const placeOf = (row: Row, index: number) => {
    const { series = [], column = 0 } = sources.get(row) ?? {};
    return { ...grid.place, line: series[index - 2]?.line ?? row.line, column: columnLetter(column) };
  };
  // Old prices such as 3,997 cent/kWh have three decimals, so the numbers alone may not tell.
  const decimal = [...sources.keys()].some(({ cells }) => /,\d+$/.test(String(cells[2]))) ? "," : undefined;
  return { ...grid, rows: [...sources.keys()], labels, implied: { ...IMPLIED, decimal }, wholeDays: true, placeOf };
}

function reportDay([title, ...rows]: readonly Row[]) {
  const texts = title.cells.map(String);
  const date = texts.findLast((text) => parseStamp(text)?.date !== undefined);
  const start = rows.findIndex((row) => periodNumber(textAt(row, 1)) === "1" && periodNumber(textAt(row, 2)) === "2");
  if (date === undefined || start < 0) return undefined;
  const series = rows.slice(start + 1).filter(({ cells }) => cells[0] !== "" && cells.slice(1).some(isNumeric));
  return { date, periods: rows[start], series, unit: splitUnit(texts.at(-1) ?? "").unit };
}

/** H3Q2 is the tenth quarter-hour. */
function periodNumber(label: string): string {
  const [, hour, quarter] = /^H(\d+)(?:Q([1-4]))?$/i.exec(label) ?? [];
  if (hour === undefined) return label;
  return quarter === undefined ? hour : String(4 * (Number(hour) - 1) + Number(quarter));
}

function seriesLabels(label: string, titleUnit = "EUR/MWh"): string[] {
  const words = fold(label);
  if (!/marginal/.test(words)) return [label];
  const labels = [label, splitUnit(label).unit ?? titleUnit];
  // Until Portugal joined in 2007 there was one price, and it named no system.
  return /portug/.test(words) ? [...PORTUGAL, ...labels] : [...SPAIN, ...labels];
}
