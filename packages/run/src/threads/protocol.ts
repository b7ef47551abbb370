// What passes between a pool and its workers, all of it plain data, and what each platform supplies to carry it.
import type { Fault, Problem, Progress } from "@kilter/core";
import type { Case } from "../sweep/grid.js";

/** Any other option is passed on as it is. */
export interface TaskOptions {
  /** The name of an engine that the worker was given. */
  readonly solver?: string;
}

export type Task = { readonly options: TaskOptions } & (
  | { readonly kind: "solve"; readonly problem: Problem }
  | { readonly kind: "plan"; readonly planner: string; readonly scenario: unknown }
  | { readonly kind: "case"; readonly planner: string; readonly case: Case }
);

export type Reply =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "result"; readonly result: unknown }
  | { readonly kind: "refused"; readonly faults: readonly Fault[] }
  | { readonly kind: "failed"; readonly error: unknown }
  /** The worker has no way to hear a request to stop. */
  | { readonly kind: "deaf" };

/** A `Worker` of Node or of a browser. */
export interface AnyWorker {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

/** A worker as its pool sees it. It has one task at a time. */
export interface Thread {
  /** Keeps the process alive until `rest`. */
  begin(task: Task): void;
  /** Reaches the worker although it is busy, and so reads no messages. */
  requestStop(): void;
  rest(): void;
  end(): Promise<void>;
}

export interface ThreadListener {
  onReply(reply: Reply): void;
  onDeath(error: Error): void;
}

/** The pool as its worker sees it. */
export interface Port {
  /** `isStopRequested` is never called more often than every `pollMs`. */
  listen(onTask: (task: Task, isStopRequested: () => boolean) => void): void;
  readonly pollMs: number;
  reply(reply: Reply): void;
}
