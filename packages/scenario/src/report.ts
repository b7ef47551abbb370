// A report is data. Planners say what to show; the command draws it as text, a page or a workbook.
import type { Sense } from "@kilter/core";
import type { PlanResult } from "./result.js";

export interface Report extends Findings {
  readonly title: string;
  readonly status: PlanResult<unknown>["status"];
  /** Where there is a plan. No plan is better than `bound`. */
  readonly objective?: { readonly value: number; readonly bound: number; readonly sense?: Sense };
}

export interface Findings {
  /** The answer in a sentence or two. It comes first in every form. */
  readonly answer: string;
  readonly figures: readonly Figure[];
  readonly charts: readonly Chart[];
  /** The first is the plan itself: what a CSV file holds. */
  readonly tables: readonly Table[];
  readonly notes: readonly Notes[];
}

/** A headline number. */
export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly unit?: string;
}

/** `null` is an empty cell. */
export type Cell = string | number | null;

export interface Column {
  readonly header: string;
  readonly unit?: string;
  /** Decimals shown; files keep them all. Default: chosen from the column's values. */
  readonly decimals?: number;
}

/** Give every row, however many: a terminal or a page shortens what is too long. */
export interface Table {
  readonly title: string;
  /** How to read it. */
  readonly caption?: string;
  /** It is the same in every future, so with futures it comes first. */
  readonly forNow?: boolean;
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

/** Sentences under a heading. */
export interface Notes {
  readonly title: string;
  readonly lines: readonly string[];
}

export type Chart = TimelineChart | BarChart | RangeChart | FlowChart | MatrixChart;

/** Values by period. Each unit gets an axis, so use at most two. */
export interface TimelineChart {
  readonly kind: "timeline";
  readonly title: string;
  readonly periods: readonly string[];
  readonly series: readonly {
    readonly name: string;
    readonly unit: string;
    /** "stack" piles up with the others of its unit; "limit" is a faint dashed line. */
    readonly style: "stack" | "line" | "steps" | "limit";
    readonly values: readonly number[];
  }[];
}

/** One bar a category, its series stacked. */
export interface BarChart {
  readonly kind: "bars";
  readonly title: string;
  readonly unit: string;
  readonly categories: readonly string[];
  readonly series: readonly { readonly name: string; readonly values: readonly number[] }[];
}

/** Values against their limits, each on a scale of its own. */
export interface RangeChart {
  readonly kind: "ranges";
  readonly title: string;
  readonly items: readonly {
    readonly name: string;
    readonly value: number;
    readonly min?: number;
    readonly max?: number;
    readonly unit?: string;
  }[];
}

/** Amounts that move between places. The links may form a circle. */
export interface FlowChart {
  readonly kind: "flows";
  readonly title: string;
  readonly unit: string;
  readonly links: readonly { readonly from: string; readonly to: string; readonly value: number }[];
}

/** A heat map: one list of values a row. */
export interface MatrixChart {
  readonly kind: "matrix";
  readonly title: string;
  readonly unit: string;
  /** As for a table. */
  readonly forNow?: boolean;
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly values: readonly (readonly number[])[];
}

/** A table from a list and, for each column, how to read its cell. */
export function tableOf<Item>(
  title: string,
  items: readonly Item[],
  columns: readonly (Column & {
    readonly cell: (item: Item, index: number) => Cell | undefined;
    /** Default true. "if-filled" leaves out a column in which every cell is undefined. */
    readonly shown?: boolean | "if-filled";
  })[],
  caption?: string,
): Table {
  const kept = columns.filter(({ shown = true, cell }) =>
    shown === "if-filled" ? items.some((item, index) => cell(item, index) !== undefined) : shown,
  );
  return {
    title,
    caption,
    columns: kept.map(({ cell: _, shown: __, ...column }) => column),
    rows: items.map((item, index) => kept.map(({ cell }) => cell(item, index) ?? null)),
  };
}
