// Makes a problem smaller without changing its optimum: Andersen and Andersen, "Presolving in linear programming"
// (1995), and Achterberg and others, "Presolve reductions in mixed integer programming" (2020).
//
// Every reduction is judged on the problem as it stands, and leaves a step on the postsolve stack that turns an optimal vertex
// of the problem after it into one of the problem before it. So they can come in any order.

import type { Deadline } from "../model/deadline.js";
import type { Problem } from "../model/problem.js";
import { aggregate } from "./aggregation.js";
import { fixDominatedColumns } from "./dominated-columns.js";
import { fixColumn, fixIfUnopposed } from "./fixing.js";
import { removeImpliedRows } from "./implied-rows.js";
import { makeRowsExact, roundBounds } from "./integers.js";
import { mergeParallelColumns } from "./parallel-columns.js";
import { mergeParallelRows } from "./parallel-rows.js";
import { Reduced } from "./reduced.js";
import { reduceRow } from "./rows.js";
import { Workspace } from "./workspace.js";

export type { Reduced } from "./reduced.js";

export interface PresolveOptions {
  /** When it passes, the reductions made so far are returned. */
  readonly deadline: Deadline;
  /** Honour integrality. Otherwise the relaxation is reduced. */
  readonly keepIntegers?: boolean;
}

/** "unbounded" means that the problem is so if it is feasible. Neither verdict comes with a proof. */
export type Presolved = Reduced | { readonly status: "unchanged" | "infeasible" | "unbounded" };

/** Another round of sweeps follows one that left less than this share of the rows and columns. */
const WORTHWHILE = 0.9;
/** The clock is read once in so many visits. */
const CLOCK_PERIOD = 1024;

type Sweep = (work: Workspace, deadline: Deadline) => void;
const LINEAR_SWEEPS: readonly Sweep[] = [
  aggregateColumns,
  mergeParallelRows,
  mergeParallelColumns,
  fixDominatedColumns,
  removeImpliedRows,
];
/** Dual bounds and implied rows remove nothing from MIPLIB's models, and a search presolves many times. */
const INTEGER_SWEEPS: readonly Sweep[] = [aggregateColumns, makeRowsExact, mergeParallelRows, mergeParallelColumns];

export function presolve(problem: Problem, { deadline, keepIntegers = false }: PresolveOptions): Presolved {
  const work = new Workspace(problem, keepIntegers ? problem.integer : undefined);
  const whole = work.size;

  if (work.hasIntegers) {
    roundBounds(work);
    makeRowsExact(work);
  }
  visitChanges(work, deadline);
  for (let before = Infinity; work.size < WORTHWHILE * before; ) {
    before = work.size;
    for (const sweep of work.hasIntegers ? INTEGER_SWEEPS : LINEAR_SWEEPS) {
      if (work.verdict || deadline.passed()) break;
      sweep(work, deadline);
      visitChanges(work, deadline);
    }
  }

  if (work.verdict) return { status: work.verdict };
  return work.size < whole ? new Reduced(problem, work) : { status: "unchanged" };
}

/** The cheap reductions, on each row and column that has changed, until none has. */
function visitChanges(work: Workspace, deadline: Deadline): void {
  const { rowsToVisit, columnsToVisit } = work;
  for (let visits = 1; !work.verdict && (visits % CLOCK_PERIOD !== 0 || !deadline.passed()); visits++) {
    if (rowsToVisit.size > 0) {
      const row = rowsToVisit.take();
      if (!work.rowGone[row]) reduceRow(work, row);
    } else if (columnsToVisit.size > 0) {
      const column = columnsToVisit.take();
      if (!work.columnGone[column]) reduceColumn(work, column);
    } else return;
  }
}

function reduceColumn(work: Workspace, column: number): void {
  if (work.lower[column] === work.upper[column]) fixColumn(work, column, 1);
  else if (!fixIfUnopposed(work, column) && work.matrix.columns.length[column] === 1) aggregate(work, column);
}

function aggregateColumns(work: Workspace, deadline: Deadline): void {
  const { length } = work.matrix.columns;
  for (let column = 0; column < length.length; column++) {
    if (column % CLOCK_PERIOD === 0 && deadline.passed()) return;
    if (length[column] > 0) aggregate(work, column);
  }
}
