import type { Grid } from "./grid.js";
import type { Row } from "./row.js";

/** How each case is planned. */
export interface CaseOptions {
  readonly timeLimitMs?: number;
  readonly gap?: number;
  /** The name of an engine that the workers were given by `serve({ solvers })`. */
  readonly solver?: string;
}

/** All that is needed to plan any case of a sweep, as plain data. */
export interface Assignment {
  readonly grid: Grid;
  readonly options: CaseOptions;
}

export interface Course {
  /** Ends the cases under way, which then have no row. */
  readonly signal: AbortSignal;
  /** To be called once for each case, in whatever order they end. */
  onRow(row: Row): void;
}

/** Where the cases of a sweep are planned: a `Pool` of threads, or the machines behind "@kilter/queue". */
export interface Executor {
  /** Plans the cases with these indices, counted from 0. A case that fails is a row, and not a rejection. */
  run(assignment: Assignment, cases: readonly number[], course: Course): Promise<void>;
}
