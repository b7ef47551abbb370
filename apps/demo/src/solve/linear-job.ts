import { basename } from "node:path";
import { Deadline, hasPlan, InputError, type Problem, rangesOf, type Solution, solve } from "@kilter/core";
import type { SolveFlags } from "../flags.js";
import { ABANDONED } from "../interrupt/supervise.js";
import type { Job } from "../job.js";
import { modelExports } from "../out/model-exports.js";
import type { Outcome } from "../out/outcome.js";
import { type LinearAnswer, linearFindings, namesOf } from "./linear-findings.js";
import { tracer } from "./trace.js";

/** An MPS, QPS or LP file. */
export function linearJob(problem: Problem, file: string, flags: SolveFlags): Job {
  if (flags.ranging && beyondLinear(problem))
    throw new InputError(`--ranging is for linear problems, and this one has ${beyondLinear(problem)}`);
  const outcomeOf = (answer: LinearAnswer): Outcome => ({
    result: named(answer, problem),
    report: () => ({
      title: basename(file),
      status: answer.status,
      objective: hasPlan(answer) ? { value: answer.objective, bound: answer.bound, sense: problem.sense } : undefined,
      ...linearFindings(problem, answer),
    }),
  });
  return {
    inputs: [file],
    exports: modelExports(() => problem),
    run(options) {
      const deadline = Deadline.of(options);
      const solution = solve(problem, {
        ...options,
        method: flags.method,
        onStep: tracer(flags, () => namesOf(problem)),
      });
      if (!flags.ranging || solution.status !== "optimal") return outcomeOf(solution);
      return outcomeOf({ ...solution, ranges: rangesOf(problem, solution, deadline.limits()) });
    },
    abandoned: () => outcomeOf({ ...ABANDONED, iterations: 0 }),
  };
}

function beyondLinear({ integer, quadratic, conditions }: Problem): string | undefined {
  if (integer?.includes(1)) return "whole-number variables";
  if (quadratic) return "quadratic terms";
  return conditions?.length ? "indicators, ordered sets or semi-continuous variables" : undefined;
}

/** The solution with its few facts first, and the names that go with its lists. */
function named(solution: Solution, problem: Problem) {
  const facts = Object.fromEntries(Object.entries(solution).filter(([, value]) => typeof value !== "object"));
  const { variables, rows } = namesOf(problem);
  return { ...facts, variableNames: variables, rowNames: rows, ...solution };
}
