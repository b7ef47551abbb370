import { harmless, pad, type Screen, widthOf } from "@kilter/report";
import { type Grid, hasDays, type Row, sizeOf } from "@kilter/run";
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
    {
      header: "Objective",
      width: 16,
      textOf: ({ objective }: Row) => (objective === undefined ? "" : objectiveText(objective)),
    },
  ].map((column) => ({ ...column, width: Math.max(column.width, widthOf(harmless(column.header))) }));
  const line = (textOf: (column: (typeof columns)[number]) => string) =>
    columns.map((column) => pad(harmless(textOf(column)), column.width, "right")).join("  ");

  const rule = line(({ width }) => "─".repeat(width));
  print([line(({ header }) => header), screen.paint("faint", rule)], "\n");
  return {
    add: (row) => print([`${line(({ textOf }) => textOf(row))}  ${harmless(row.note ?? "")}`.trimEnd(), "\n"]),
  };
}

function objectiveText(objective: number): string {
  return formatNumber(objective, objective !== 0 && Math.abs(objective) < 1 ? 4 : 2);
}
