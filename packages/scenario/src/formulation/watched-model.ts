import { Model, type Row, type Sense, type Variable } from "@kilter/core";
import { checkHeap } from "../heap.js";

/** Thrown through a planner's `formulate` when time ends. The planner's result is then "stopped". */
export class OutOfTime extends Error {}

/** The answer, or undefined if time ended while a model was being built for it. */
export function inTime<Answer>(work: () => Answer): Answer | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}

/** So many additions take about a millisecond. */
const ADDITIONS_BETWEEN_LOOKS = 8192;
/** The heap is read at every so many looks at the clock. */
const LOOKS_BETWEEN_READINGS = 16;

/** A model that watches the clock and the heap while it is written. */
export class WatchedModel extends Model {
  private additions = 0;

  constructor(
    sense: Sense,
    private readonly isLate: () => boolean,
  ) {
    super(sense);
  }

  override variable(...definition: Parameters<Model["variable"]>): Variable {
    this.watch();
    return super.variable(...definition);
  }

  override addTerm(row: Row, coefficient: number, variable: Variable): void {
    this.watch();
    super.addTerm(row, coefficient, variable);
  }

  private watch(): void {
    if (++this.additions % ADDITIONS_BETWEEN_LOOKS !== 0) return;
    if (this.isLate()) throw new OutOfTime();
    if (this.additions % (ADDITIONS_BETWEEN_LOOKS * LOOKS_BETWEEN_READINGS) === 0) checkHeap();
  }
}
