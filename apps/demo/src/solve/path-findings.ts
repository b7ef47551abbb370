import type { ShortestPathProblem } from "@kilter/core";
import type { ShortestPathResult } from "@kilter/core/graphs";
import { counted } from "@kilter/report/parts";
import { type Findings, formatNumber, tableOf, tidy } from "@kilter/scenario";
import { effortFigures, NOTHING, positions, withoutAnswer } from "./findings.js";
import { arcTable, cycleWords, nodeList, sizeFigures } from "./graph-parts.js";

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
