import type { MaxFlowProblem } from "@kilter/core";
import type { MaxFlowResult } from "@kilter/core/graphs";
import { counted } from "@kilter/report/parts";
import { type Findings, formatNumber } from "@kilter/scenario";
import { effortFigures, NOTHING, positions, withoutAnswer } from "./findings.js";
import { arcTable, flowCharts, nodeList, sizeFigures } from "./graph-parts.js";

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
