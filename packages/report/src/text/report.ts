import { type Figure, formatNumber, type Notes, type Table } from "@kilter/scenario";
import { type Document, leadsWithReasons, statusWords } from "../document.js";
import { harmless } from "./harmless.js";
import { formatFigure } from "./numbers.js";
import { paint, type Screen } from "./screen.js";
import { omission, tableLines } from "./table.js";
import { pad, widthOf, wrap } from "./width.js";

const MOST_NOTES = 30;

/** By default 120 columns, whole sentences, long tables shortened, and no colour. */
export type TextOptions = Partial<Screen>;

/** A report as text: the answer, then the tables. Without a plan, the reasons come before the tables. */
export function textOf(report: Document, options: TextOptions = {}): string {
  const { width = 120, wraps = false, all = false, colour = false } = options;
  return reportLines(report, { width, wraps, all, colour }).join("\n");
}

export function reportLines(report: Document, screen: Screen): string[] {
  const words = statusWords(report);
  const colour = report.status === "optimal" ? "green" : report.status === "feasible" ? "yellow" : "red";
  const tables = report.tables.filter(({ rows }) => rows.length > 0).map((table) => titledTable(table, screen));
  const notes = report.notes.map((each) => noteLines(each, screen));
  const sections = [
    [
      paint(screen, "bold", harmless(report.title)),
      ...(words ? [`${paint(screen, colour, words.name)}: ${words.meaning}`] : []),
    ],
    paragraph(report.answer, screen),
    figureLines(report.figures),
    ...(leadsWithReasons(report) ? [...notes, ...tables] : [...tables, ...notes]),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? [""].concat(lines) : lines));
}

/** A terminal wraps by itself, but through the middle of words. A pipe gets whole sentences, which can be searched. */
export function paragraph(text: string, screen: Screen, indent = 0): string[] {
  return screen.wraps ? wrap(harmless(text), screen.width - indent) : [harmless(text)];
}

function figureLines(figures: readonly Figure[]): string[] {
  const labels = figures.map(({ label }) => harmless(label));
  const width = Math.max(0, ...labels.map(widthOf));
  const digits = figures.map(({ value }) => formatNumber(value).split(".")[0].length);
  return figures.map(({ value, unit }, index) => {
    const indent = " ".repeat(Math.max(...digits) - digits[index]);
    return `  ${pad(labels[index], width, "left")}  ${indent}${formatFigure(value)}${unit ? harmless(unit === "%" ? unit : ` ${unit}`) : ""}`;
  });
}

export function titledTable(table: Table, screen: Screen): string[] {
  const caption = table.caption ? paragraph(table.caption, screen).map((line) => paint(screen, "faint", line)) : [];
  return [paint(screen, "bold", harmless(table.title)), ...caption].concat(tableLines(table, screen));
}

function noteLines({ title, lines }: Notes, screen: Screen): string[] {
  const shown = screen.all ? lines : lines.slice(0, MOST_NOTES);
  return [
    paint(screen, "bold", harmless(title)),
    ...shown.flatMap((note) => paragraph(note, screen, 4).map((line, row) => `${row === 0 ? "  - " : "    "}${line}`)),
    ...(shown.length < lines.length ? [omission(`${formatNumber(lines.length - shown.length)} more`, screen)] : []),
  ];
}
