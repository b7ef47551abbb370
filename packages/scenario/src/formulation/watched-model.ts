import { InputError, Model, type Row, type Sense, type Variable } from "@kilter/core";
import { formatNumber } from "../words.js";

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
/** Compiling and solving need the rest. */
const MOST_OF_HEAP = 0.7;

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

/** An engine that runs out of heap aborts the process, so a model that is heading there is refused first. */
export function checkHeap(): void {
  const heap = heapOfHost();
  if (!heap || heap.used < MOST_OF_HEAP * heap.limit) return;
  throw new InputError(
    `The scenario's model is too large for the ${formatNumber(heap.limit / 2 ** 20, 0)} MB of memory that this process may use. ` +
      "Plan fewer periods at a time, or in Node raise --max-old-space-size",
  );
}

interface Host {
  readonly process?: {
    getBuiltinModule?(name: "node:v8"): { getHeapStatistics(): { used_heap_size: number; heap_size_limit: number } };
  };
  readonly performance?: { readonly memory?: { usedJSHeapSize: number; jsHeapSizeLimit: number } };
}

/** The young generation counts towards V8's limit, but holds nothing for long. */
const YOUNG_GENERATION = 48 * 2 ** 20;

/** Node and Chromium tell; other hosts do not. */
function heapOfHost(): { used: number; limit: number } | undefined {
  const { process, performance } = globalThis as Host;
  const node = process?.getBuiltinModule?.("node:v8").getHeapStatistics();
  if (node) return { used: node.used_heap_size, limit: node.heap_size_limit - YOUNG_GENERATION };
  const page = performance?.memory;
  return page && { used: page.usedJSHeapSize, limit: page.jsHeapSizeLimit };
}
