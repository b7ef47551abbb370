import { harmless } from "@kilter/report/parts";
import type { PlanOptions } from "@kilter/scenario";
import { engineOptions } from "./engine.js";
import { exitCodeOf } from "./exit-codes.js";
import type { OutputFlags, SolverFlags } from "./flags.js";
import { readHeap } from "./interrupt/heap.js";
import { supervise } from "./interrupt/supervise.js";
import { type Content, checkDestinations, extensionOf, writeWhole } from "./out/destination.js";
import { announce, deliver, type Ending, OUTCOME_WRITERS, type Outcome } from "./out/outcome.js";
import { tell } from "./terminal/streams.js";

/** What planners and the solver take alike. */
export type JobOptions = Pick<PlanOptions, "timeLimitMs" | "gap" | "solver" | "shouldStop" | "onProgress">;

/** A scenario or a model file that has been read, ready to be solved. */
export interface Job<Result extends Ending = Ending> {
  /** The files that it came from, which must survive. */
  readonly inputs: readonly string[];
  /** The problem itself as a file, by extension. */
  readonly exports: Readonly<Record<string, () => Content>>;
  run(options: JobOptions): Outcome<Result>;
  /** The outcome when Ctrl-C cuts the run off. */
  abandoned(): Outcome<Result>;
}

/** A further file that is made from the result. */
export interface Sequel<Result> {
  readonly file: string;
  /** Whether the result had what it takes. */
  write(result: Result): Promise<boolean>;
}

/** A search that has had this share of the time was ended by the limit: planners hold the rest for their last steps. */
const SEARCH_SHARE = 0.7;

type JobFlags = SolverFlags & OutputFlags & { readonly trace?: boolean };

/** Solves a job and delivers the answer to the terminal and to the files that the flags name. */
export async function carryOut<Result extends Ending>(
  job: Job<Result>,
  flags: JobFlags,
  sequel?: Sequel<Result>,
): Promise<void> {
  const { out = [] } = flags;
  checkDestinations(out, Object.keys({ ...OUTCOME_WRITERS, ...job.exports }), job.inputs);
  const models = out.filter((file) => extensionOf(file) in job.exports);
  for (const file of models) {
    writeWhole(file, job.exports[extensionOf(file)]());
    announce(file);
  }
  // A model is often exported because it is too hard to solve here.
  if (models.length > 0 && models.length === out.length && !flags.json && !sequel) return;

  const outcome = await solveJob(job, flags);
  const reports = out.filter((file) => !models.includes(file));
  // Should the sequel be refused, the plan is still delivered.
  const isWritten = await Promise.resolve(sequel?.write(outcome.result)).finally(() =>
    deliver(outcome, reports, flags),
  );
  if (sequel && isWritten) announce(sequel.file);
  else if (sequel) tell(`There is no plan, so ${harmless(sequel.file)} was not written.`);
  if (outcome.advice) tell(`\n${outcome.advice}`);
  process.exitCode = exitCodeOf(outcome.result.status);
}

export async function solveJob<Result extends Ending>(
  job: Job<Result>,
  flags: JobFlags,
): Promise<Outcome<Result> & { advice?: string }> {
  const options = await engineOptions(flags);
  const began = performance.now();
  const { result, stoppedBy } = supervise((hooks) => job.run({ ...options, ...hooks }), flags.trace);
  const outcome = result ?? job.abandoned();
  if (outcome.result.status !== "feasible" && outcome.result.status !== "stopped") return outcome;
  if (stoppedBy === "user") return { ...outcome, advice: "Stopped by Ctrl-C." };
  if (stoppedBy === "heap") {
    if (outcome.result.status === "stopped") throw readHeap().refusal();
    return { ...outcome, advice: `The search was ended because ${readHeap().advice()}` };
  }
  const ranOut =
    outcome.result.status === "stopped" || performance.now() - began >= SEARCH_SHARE * 1000 * flags.timeLimit;
  return ranOut ? { ...outcome, advice: adviceAtTheLimit(flags) } : outcome;
}

function adviceAtTheLimit({ timeLimit, solver }: SolverFlags): string {
  const other = solver === "kilter" ? ", or --solver highs, which is stronger on some models" : "";
  return `The time limit of ${timeLimit} s ended the search. Try a longer --time-limit or a wider --gap${other}.`;
}
