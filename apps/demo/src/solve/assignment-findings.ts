import type { AssignmentProblem } from "@kilter/core";
import type { AssignmentResult } from "@kilter/core/graphs";
import { counted } from "@kilter/report/parts";
import { type Findings, formatList, formatNumber, tableOf } from "@kilter/scenario";
import { effortFigures, NOTHING, positions, withoutAnswer } from "./findings.js";

export function assignmentFindings(problem: AssignmentProblem, result: AssignmentResult): Findings {
  const { workerNames = [], jobNames = [] } = problem;
  if (result.status === "infeasible") {
    const { side, workers, jobs } = result.crowded;
    const listed = (noun: string, members: Int32Array, names: readonly string[]) =>
      `${counted(members.length, noun)} (${formatList(Array.from(members, (member) => `node ${names[member]}`))})`;
    const [staff, work] = [listed("worker", workers, workerNames), listed("job", jobs, jobNames)];
    const cause =
      side === "workers"
        ? `${staff} can do ${jobs.length > 0 ? `only ${work}` : "no job"}`
        : `${work} can be done by ${workers.length > 0 ? `only ${staff}` : "no worker"}`;
    return {
      ...NOTHING,
      answer: `There is no full assignment: ${cause}. At most ${counted(result.deliverable, "pair")} can be made.`,
    };
  }
  if (result.status !== "optimal") return withoutAnswer(result);
  const { objective, exactObjective, jobOf, costOf } = result;
  const employed = positions(problem.workers, (worker) => jobOf[worker] >= 0);
  const pairs = tableOf("Pairs", employed, [
    { header: "Worker", cell: (worker) => workerNames[worker] },
    { header: "Job", cell: (worker) => jobNames[jobOf[worker]] },
    { header: "Cost", cell: (worker) => costOf[worker] },
  ]);
  return {
    ...NOTHING,
    answer: `The least cost is ${exactObjective ?? formatNumber(objective)}, with ${counted(employed.length, "pair")}.`,
    figures: [
      { label: "Cost", value: objective },
      { label: "Workers", value: problem.workers },
      { label: "Jobs", value: problem.jobs },
      ...effortFigures(result),
    ],
    tables: [pairs],
  };
}
