import type { AssignmentProblem, MaxFlowProblem, ShortestPathProblem } from "@kilter/core";
import type { AssignmentResult, MaxFlowResult, ShortestPathResult } from "@kilter/core/graphs";
import { type Findings, formatList, formatNumber, tableOf, tidy } from "@kilter/scenario";
import { counted } from "../wording.js";
import { effortFigures, NOTHING, positions, withoutAnswer } from "./endings.js";
import { arcTable, cycleWords, flowCharts, nodeList, sizeFigures } from "./flow-findings.js";

export function maxFlowFindings(problem: MaxFlowProblem, result: MaxFlowResult): Findings {
  const ends = `from node ${problem.source + 1} to node ${problem.sink + 1}`;
  if (result.status === "unbounded") {
    const answer = `Any amount can flow ${ends}: no arc of this path has a limit.`;
    return { ...NOTHING, answer, tables: [arcTable("The path", [...result.path], problem)] };
  }
  if (result.status !== "optimal") return withoutAnswer(result);
  const { objective, flows, cut } = result;
  const used = positions(flows.length, (arc) => flows[arc] > 0);
  const caption = `These arcs are full, and all that leaves ${nodeList(problem, cut.nodes)} must cross one of them.`;
  return {
    ...NOTHING,
    answer: `The most that can flow ${ends} is ${formatNumber(objective)}. A cut of ${counted(cut.arcs.length, "arc")} holds it back.`,
    figures: [{ label: "Flow", value: objective }, ...sizeFigures(problem), ...effortFigures(result)],
    charts: flowCharts(problem, used, flows),
    tables: [
      arcTable("Arcs that carry flow", used, { ...problem, flows }),
      arcTable("The minimum cut", [...cut.arcs], problem, caption),
    ],
  };
}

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

export function pathFindings(problem: ShortestPathProblem, result: ShortestPathResult): Findings {
  if (result.status === "unbounded") {
    const answer = `Some paths have no shortest length: each turn round the cycle ${cycleWords(problem, result.cycle)} adds ${formatNumber(result.cycleCost)}.`;
    return { ...NOTHING, answer, tables: [arcTable("The cycle", [...result.cycle], problem)] };
  }
  if (result.status !== "optimal") return withoutAnswer(result);
  const { objective, distances, lastArcs } = result;
  const reached = positions(problem.nodes, (node) => distances[node] < Infinity);
  const beyond = positions(problem.nodes, (node) => distances[node] === Infinity);
  const paths = tableOf("Distances", reached, [
    { header: "Node", cell: (node) => `${node + 1}` },
    { header: "Distance", cell: (node) => tidy(distances[node]) },
    { header: "Reached from", cell: (node) => (lastArcs[node] < 0 ? null : `${problem.from[lastArcs[node]] + 1}`) },
    { header: "By arc", cell: (node) => (lastArcs[node] < 0 ? null : `${lastArcs[node] + 1}`) },
  ]);
  const missed = beyond.length > 0 ? ` No path leads to ${nodeList(problem, beyond)}.` : "";
  return {
    ...NOTHING,
    answer: `Node ${problem.source + 1} reaches ${counted(reached.length - 1, "other node")}, at distances that add up to ${formatNumber(objective)}.${missed}`,
    figures: [{ label: "Sum of distances", value: objective }, ...sizeFigures(problem), ...effortFigures(result)],
    tables: [paths],
  };
}
