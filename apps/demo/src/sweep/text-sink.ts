import { harmless, pad, paint, type Screen, widthOf } from "@kilter/report/parts";
import type { Grid, Row } from "@kilter/run";
import { hasDays, hasVariations, sizeOf } from "@kilter/run/parts";
import { formatNumber } from "@kilter/scenario";
import { print } from "../terminal/streams.js";
import type { Sink } from "./sinks.js";

/** A line is printed before the next is known, so the columns take their widths from the inputs. */
export function textSink(grid: Grid, screen: Screen): Sink {
  const varied = grid.axes.flatMap(({ fields, settings }) =>
    fields.map((header, at) => ({
      header,
      width: settings.reduce((width, setting) => Math.max(width, widthOf(harmless(`${setting[at] ?? ""}`))), 0),
      textOf: (row: Row) => `${row.values[header] ?? ""}`,
    })),
  );
  const columns = [
    { header: "Case", width: `${sizeOf(grid)}`.length, textOf: (row: Row) => `${row.case}` },
    ...varied,
    ...(hasDays(grid) ? [{ header: "Day", width: 10, textOf: (row: Row) => `${row.day}` }] : []),
    { header: "Status", width: 10, textOf: (row: Row) => row.status },
    { header: "Objective", width: 16, textOf: (row: Row) => amountText(row.objective) },
    ...(hasVariations(grid) ? [{ header: "Gain", width: 14, textOf: (row: Row) => amountText(row.gain) }] : []),
  ].map((column) => ({ ...column, width: Math.max(column.width, widthOf(harmless(column.header))) }));
  const line = (textOf: (column: (typeof columns)[number]) => string) =>
    columns.map((column) => pad(harmless(textOf(column)), column.width, "right")).join("  ");

  const rule = line(({ width }) => "─".repeat(width));
  print([line(({ header }) => header), paint(screen, "faint", rule)], "\n");
  return {
    add: (row) => print([`${line(({ textOf }) => textOf(row))}  ${harmless(row.note ?? "")}`.trimEnd(), "\n"]),
  };
}

function amountText(amount: number | undefined): string {
  return amount === undefined ? "" : formatNumber(amount, amount !== 0 && Math.abs(amount) < 1 ? 4 : 2);
}
