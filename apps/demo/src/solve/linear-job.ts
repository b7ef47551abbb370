import { basename } from "node:path";
import { Deadline, InputError, type Problem, rangesOf, type Solution, solve, writeLp, writeMps } from "@kilter/core";
import type { SolveFlags } from "../flags.js";
import { ABANDONED } from "../interrupt/supervise.js";
import type { Job } from "../job.js";
import type { Outcome } from "../out/outcome.js";
import { type LinearAnswer, linearFindings, namesOf } from "./linear-findings.js";
import { tracer } from "./trace.js";

/** An MPS or LP file. */
export function linearJob(problem: Problem, file: string, flags: SolveFlags): Job {
  if (flags.ranging && problem.integer?.includes(1))
    throw new InputError("--ranging is for linear problems, and this one has whole-number variables");
  const outcomeOf = (answer: LinearAnswer): Outcome => ({
    result: named(answer, problem),
    report: () => ({ title: basename(file), status: answer.status, ...linearFindings(problem, answer) }),
  });
  return {
    inputs: [file],
    exports: { ".lp": () => writeLp(problem), ".mps": () => writeMps(problem) },
    run(options) {
      const deadline = new Deadline(options.timeLimitMs);
      const solution = solve(problem, {
        ...options,
        method: flags.method,
        onStep: tracer(flags, () => namesOf(problem)),
      });
      if (!flags.ranging || solution.status !== "optimal") return outcomeOf(solution);
      return outcomeOf({ ...solution, ranges: rangesOf(problem, solution, { timeLimitMs: deadline.remainingMs() }) });
    },
    abandoned: () => outcomeOf({ ...ABANDONED, iterations: 0 }),
  };
}

/** The solution with its few facts first, and the names that go with its lists. */
function named(solution: Solution, problem: Problem) {
  const facts = Object.fromEntries(Object.entries(solution).filter(([, value]) => typeof value !== "object"));
  const { variables, rows } = namesOf(problem);
  return { ...facts, variableNames: variables, rowNames: rows, ...solution };
}
