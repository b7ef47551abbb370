import { InputError, type Model, type Problem, type Solution, type SolveOptions } from "@kilter/core";
import type { PlanOptions, PlanResult } from "@kilter/scenario";
import { cores } from "#thread";
import type { PlanOf } from "../planners.js";
import type { Assignment, Course, Executor } from "../sweep/executor.js";
import { caseAt } from "../sweep/grid.js";
import { errorRow, type Row } from "../sweep/row.js";
import type { AnyWorker, Task } from "./protocol.js";
import { Workers } from "./workers.js";

export interface AsyncOptions {
  /** Ends the work as a time limit would: the promise resolves with the best checked answer so far. */
  readonly signal?: AbortSignal;
  /** Returning "stop" has the effect of an abort. */
  readonly onProgress?: PlanOptions["onProgress"];
  /** The name of an engine that the pool's workers were given by `serve({ solvers })`. */
  readonly solver?: string;
}

/** A function cannot be sent to a worker. */
type Data<Options> = {
  [Key in keyof Options as NonNullable<Options[Key]> extends (...all: never[]) => unknown ? never : Key]: Options[Key];
};

export type PlanAsyncOptions = Omit<Data<PlanOptions>, "solver"> & AsyncOptions;
export type SolveAsyncOptions = Omit<Data<SolveOptions>, "solver"> & AsyncOptions;

export interface PoolOptions {
  /** How many tasks run at once; the others wait their turn. Default: one a core. */
  readonly workers?: number;
  /** Starts a `Worker` whose script calls `serve` from "@kilter/run/worker". Default: one with the five planners. */
  readonly createWorker?: () => AnyWorker;
}

/** What is known of work that ended before it began, or whose worker had to be ended. */
const ABANDONED = { status: "stopped", method: "interrupted" } as const;

/** Threads that are started when needed and then reused. An idle one never keeps the process alive. */
export class Pool implements Executor {
  private readonly workers: Workers;

  constructor({ workers = cores(), createWorker }: PoolOptions = {}) {
    if (!Number.isInteger(workers) || workers < 1)
      throw new InputError(`workers must be a whole number from 1 up, not ${workers}`);
    this.workers = new Workers(workers, createWorker);
  }

  /** How many tasks run at once. */
  get size(): number {
    return this.workers.most;
  }

  async plan<Name extends string>(
    planner: Name,
    scenario: unknown,
    { signal, onProgress, ...options }: PlanAsyncOptions = {},
  ): Promise<PlanResult<PlanOf<Name>>> {
    const result = await this.call({ kind: "plan", planner, scenario, options }, { signal, onProgress });
    return (result as PlanResult<PlanOf<Name>> | undefined) ?? { ...ABANDONED, warnings: [] };
  }

  async solve(input: Problem | Model, { signal, onProgress, ...options }: SolveAsyncOptions = {}): Promise<Solution> {
    const problem = isModel(input) ? input.compile() : input;
    const result = await this.call({ kind: "solve", problem, options }, { signal, onProgress });
    return (result as Solution | undefined) ?? { ...ABANDONED, iterations: 0 };
  }

  /** A thread that dies, for want of memory say, costs only its case. */
  async run({ grid, options }: Assignment, cases: readonly number[], { signal, onRow }: Course): Promise<void> {
    const open = cases.values();
    const work = async () => {
      // A signal for each, since Node warns of a leak when many listen to one.
      const own = new AbortController();
      controllers.push(own);
      for (const index of open) {
        if (signal.aborted) return;
        const each = caseAt(grid, index);
        const row = await this.workers
          .perform({ kind: "case", planner: grid.planner, case: each, options }, { signal: own.signal, abandons: true })
          .catch((error) => errorRow(each, error));
        if (!signal.aborted) onRow(row as Row);
      }
    };
    const controllers: AbortController[] = [];
    const abort = () => {
      for (const controller of controllers) controller.abort();
    };
    signal.addEventListener("abort", abort);
    try {
      await Promise.all(Array.from({ length: Math.min(this.size, cases.length) }, work));
    } finally {
      signal.removeEventListener("abort", abort);
    }
  }

  /** Ends the threads. Whatever is under way or waiting is rejected. */
  close(): Promise<void> {
    return this.workers.close();
  }

  private call(task: Task, watch: AsyncOptions): Promise<unknown> {
    checkOptions(task, watch);
    return this.workers.perform(copyOf(task), watch);
  }
}

let shared: Pool | undefined;

/** Plans a scenario on another thread, with the planner of this name. Bad input rejects with an `InputError`. */
export function planAsync<Name extends string>(
  planner: Name,
  scenario: unknown,
  options?: PlanAsyncOptions,
): Promise<PlanResult<PlanOf<Name>>> {
  return sharedPool().plan(planner, scenario, options);
}

/** Solves a problem on another thread. Bad input rejects with an `InputError`. */
export function solveAsync(input: Problem | Model, options?: SolveAsyncOptions): Promise<Solution> {
  return sharedPool().solve(input, options);
}

export function sharedPool(): Pool {
  shared ??= new Pool();
  return shared;
}

function isModel(input: Problem | Model): input is Model {
  return typeof (input as Partial<Model> | undefined)?.compile === "function";
}

function checkOptions({ options }: Task, { signal, onProgress }: AsyncOptions): void {
  const inWorker = 'use it in a worker of your own, with serve from "@kilter/run/worker"';
  const faults = [
    signal !== undefined && typeof signal?.aborted !== "boolean" && "signal must be an AbortSignal",
    onProgress !== undefined && typeof onProgress !== "function" && "onProgress must be a function",
    typeof (options.solver ?? "") !== "string" && `solver must be a name, since an engine cannot be sent; ${inWorker}`,
    ...Object.entries(options).map(
      ([name, value]) =>
        typeof value === "function" &&
        `${name} is a function, which cannot be sent to a worker; ${name === "shouldStop" ? "use signal" : inWorker}`,
    ),
  ].filter((fault) => typeof fault === "string");
  if (faults.length > 0) throw new InputError(faults.map((message) => ({ message })));
}

/** Taken at the call, so that the caller may change its data while the task waits. */
function copyOf(task: Task): Task {
  try {
    return structuredClone(task);
  } catch (error) {
    throw new InputError(`only plain data can be sent to a worker: ${(error as Error).message}`);
  }
}
