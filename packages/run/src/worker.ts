// @kilter/run/worker: the inside of a worker, for a script of your own.
import { InputError, type Progress, type Solver, solve } from "@kilter/core";
import type { Planner } from "@kilter/scenario";
import { openPort } from "#port";
import { loadPlanner } from "./planners.js";
import { planCase } from "./sweep/row.js";
import type { Port, Task } from "./threads/protocol.js";

export interface ServeOptions {
  /** Planners beside the five, or in place of one with the same name. */
  readonly planners?: readonly Planner[];
  /** Engines that a call can name as its `solver`, such as `{ highs: loadHighs }`. Each is loaded at its first use. */
  readonly solvers?: Readonly<Record<string, () => Solver | Promise<Solver>>>;
}

/** Answers the tasks of a `Pool`, one at a time, for as long as the worker lives. */
export function serve({ planners = [], solvers = {} }: ServeOptions = {}): void {
  const port = openPort();
  const loaded = new Map<string, Solver>();

  async function solverNamed(name: string | undefined): Promise<Solver | undefined> {
    if (name === undefined || name === "kilter") return undefined;
    if (!Object.hasOwn(solvers, name))
      throw new InputError(`solver: this worker has no "${name}"; give it one with serve({ solvers }) and a Pool`);
    if (!loaded.has(name)) loaded.set(name, await solvers[name]());
    return loaded.get(name);
  }

  async function perform(task: Task, shouldStop: () => boolean): Promise<unknown> {
    const options = { ...task.options, solver: await solverNamed(task.options.solver) };
    const onProgress = (progress: Progress) => port.reply({ kind: "progress", progress });
    if (task.kind === "solve") return solve(task.problem, { ...options, shouldStop, onProgress });
    const planner = planners.find(({ name }) => name === task.planner) ?? (await loadPlanner(task.planner));
    if (task.kind === "case") return planCase(task.case, planner, options);
    return planner.plan(task.scenario, { ...options, shouldStop, onProgress });
  }

  port.listen(async (task, isStopRequested) => {
    try {
      port.reply({ kind: "result", result: await perform(task, throttled(isStopRequested, port)) });
    } catch (error) {
      port.reply(error instanceof InputError ? { kind: "refused", faults: error.faults } : { kind: "failed", error });
    }
  });
}

/** An engine asks at every step, which is far more often than a port can answer. */
function throttled(isStopRequested: () => boolean, { pollMs }: Port): () => boolean {
  let [stopped, due] = [false, performance.now() + pollMs];
  return () => {
    if (stopped || performance.now() < due) return stopped;
    stopped = isStopRequested();
    due = performance.now() + pollMs;
    return stopped;
  };
}
