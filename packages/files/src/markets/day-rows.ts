// A row a day and a column a period, as exchanges publish their auctions.
import { DAY, HOUR, wallText } from "../cells/calendar.js";
import { cellAt, type Grid, type Row, textAt, textOf } from "../cells/grid.js";
import { isBlank } from "../cells/numbers.js";
import { parseInterval } from "../cells/stamps.js";
import { checkWidth, isLabelledTotal, MOST_ROWS_ABOVE, repeats } from "../grids/margins.js";
import type { Table } from "../series/table.js";
import { intervalIn } from "../series/time-columns.js";
import { splitUnit } from "../text/names.js";

const NUMBERED =
  /^(?:hours?|he?|hr|hora|stunde|heure|ora|uur|period[eo]?|s?p|q)?[ ._]?(\d{1,3}) ?([AB*])?(?:[ ._]?Q([1-4]))?$/i;
const FEWEST_PERIODS = 23;

interface PeriodColumn {
  readonly column: number;
  /** A time or an interval, as it is written. */
  readonly time?: string;
  readonly number: number;
  /** Whether it is the second of autumn's repeated hours, and so empty on other days. */
  readonly isRepeat: boolean;
}

export function dayRowsTable(grid: Grid): Table | undefined {
  const top = grid.rows.slice(0, MOST_ROWS_ABOVE);
  const at = top.findIndex((row) => row.cells.length > FEWEST_PERIODS && periodColumns(row).length >= FEWEST_PERIODS);
  if (at < 0) return undefined;
  const header = top[at];
  const periods = periodColumns(header);
  const leading = [...Array(periods[0].column).keys()];
  const hasDate = (row: Row) => leading.some((column) => intervalIn(cellAt(row, column), grid)?.[0].date);
  const below = grid.rows.slice(at + 1).filter((row) => !repeats(row, header) && !isLabelledTotal(row));
  const days = below.slice(below.findIndex(hasDate), below.findLastIndex(hasDate) + 1);
  if (days.length === 0) return undefined;
  checkWidth(grid, days, header.cells.length);

  const labelOf = periodLabels(periods, days);
  const sources = new Map<Row, number>();
  for (const day of days)
    for (const period of periods) {
      const value = cellAt(day, period.column);
      if (period.isRepeat && isBlank(value)) continue;
      const cells = [...leading.map((column) => cellAt(day, column)), labelOf(period), value];
      sources.set({ line: day.line, cells }, period.column);
    }
  const isNumbered = typeof labelOf(periods[0]) === "number";
  const margins = [...grid.rows.slice(0, at), ...below.slice(0, below.indexOf(days[0]))];
  const { unit } = splitUnit(textAt(header, periods[0].column));
  const titles = leading.map((column) => textAt(header, column));
  return {
    ...grid,
    rows: [...sources.keys()],
    labels: [...titles.map((title) => [title || "date"]), [isNumbered ? "period" : "time"], ["value", unit ?? ""]],
    caption: [...titles, ...margins.flatMap(({ cells }) => cells.map(textOf))].join(" "),
    wholeDays: true,
    placeOf: (row, column) => {
      const own = column < leading.length ? column : Number(sources.get(row));
      return { ...grid.place, line: row.line, column: textAt(header, own) };
    },
  };
}

/** The columns headed by a day's periods, in their order. Those of means and extremes beside them are not. */
function periodColumns(header: Row): PeriodColumn[] {
  const found: PeriodColumn[] = [];
  const seen = new Set<number>();
  for (const [column, cell] of header.cells.entries()) {
    const { name } = splitUnit(textOf(cell));
    const [, count, twin = "", quarter] = NUMBERED.exec(name) ?? [];
    const time = name.replace(/ ?[AB*]$/i, "");
    const [stamp] = count === undefined ? (parseInterval(time) ?? []) : [];
    const number = quarter
      ? 4 * (Number(count) - 1) + Number(quarter)
      : Number(count ?? (stamp?.date ? undefined : stamp?.time));
    if (Number.isNaN(number)) continue;
    found.push({ column, number, time: stamp && time, isRepeat: seen.has(number) || /b/i.test(twin) });
    seen.add(number);
  }
  // A row of whole prices is no header.
  const own = found.filter(({ isRepeat }) => !isRepeat);
  const counts = own.every(({ number, time }, index) => time !== undefined || number === own[0].number + index);
  return counts && (own[0]?.time !== undefined || own[0]?.number <= 1) ? found : [];
}

/** Numbers are read off the clock, unless a day with a change of the clock has more of them, or ends early. */
function periodLabels(
  periods: readonly PeriodColumn[],
  days: readonly Row[],
): (period: PeriodColumn) => string | number {
  const count = periods.filter(({ isRepeat }) => !isRepeat).length;
  const endsEarly = days.some((day) => isBlank(cellAt(day, periods[periods.length - 1].column)));
  const step = [HOUR, 30, 15].find((minutes) => count * minutes <= DAY) ?? 5;
  const isCounted = count === periods.length && (count * step !== DAY || endsEarly);
  return ({ time, number }) => time ?? (isCounted ? number : wallText((number - periods[0].number) * step).slice(11));
}
