import { once, setMaxListeners } from "node:events";
import { Worker } from "node:worker_threads";
import { errorRow, type Grid, type Row } from "@kilter/run";
import { distFile } from "../dist-file.js";
import type { SolverFlags } from "../flags.js";

/** All that a thread needs to plan any case. */
export interface Assignment {
  readonly grid: Grid;
  readonly flags: SolverFlags;
}

export interface PoolOptions {
  readonly workers: number;
  /** Ends the cases under way, which then have no row. */
  readonly signal: AbortSignal;
  /** Called as each case ends, in whatever order they do. */
  onRow(row: Row): void;
}

/** Plans the cases on threads, each of which takes the next case as soon as it is free. */
export async function planOnThreads(assignment: Assignment, cases: readonly number[], options: PoolOptions) {
  setMaxListeners(0, options.signal);
  const queue = cases.values();
  const threads = Array.from({ length: Math.min(options.workers, cases.length) }, () => new Thread(assignment));
  const serve = async (thread: Thread) => {
    for (const index of queue) {
      const row = await thread.plan(index, options.signal);
      if (options.signal.aborted) return;
      options.onRow(row);
    }
  };
  try {
    await Promise.all(threads.map(serve));
  } finally {
    await Promise.all(threads.map((thread) => thread.close()));
  }
}

class Thread {
  private worker?: Worker;

  constructor(private readonly assignment: Assignment) {}

  /** A thread that dies, for want of memory say, costs only its case: the next one gets a new thread. */
  async plan(index: number, signal: AbortSignal): Promise<Row> {
    this.worker ??= new Worker(distFile("worker.js"), { workerData: this.assignment });
    this.worker.postMessage(index);
    try {
      const [row] = await once(this.worker, "message", { signal });
      return row;
    } catch (error) {
      await this.close();
      return errorRow(this.assignment.grid, index, error);
    }
  }

  async close(): Promise<void> {
    await this.worker?.terminate();
    this.worker = undefined;
  }
}
