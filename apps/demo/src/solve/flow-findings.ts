import type { FlowResult, InfeasibleFlow, Network, OptimalFlow, UnboundedFlow } from "@kilter/core";
import { type Findings, formatNumber, tableOf, tidy } from "@kilter/scenario";
import { effortFigures, NOTHING, positions, withoutAnswer } from "./findings.js";
import { arcTable, cycleWords, flowCharts, nameOf, nodeList, sizeFigures } from "./graph-parts.js";

export function flowFindings(network: Network, result: FlowResult): Findings {
  switch (result.status) {
    case "optimal":
      return cheapest(network, result);
    case "infeasible":
      return blocked(network, result);
    case "unbounded":
      return endless(network, result);
    default:
      return withoutAnswer(result);
  }
}

function cheapest(network: Network, result: OptimalFlow): Findings {
  const { flows, potentials, objective, exactObjective } = result;
  const used = positions(flows.length, (arc) => flows[arc] !== 0);
  const nodes = tableOf(
    "Nodes",
    positions(network.nodes),
    [
      { header: "Node", cell: (node) => nameOf(network, node) },
      { header: "Supply", cell: (node) => network.supplies[node] },
      { header: "Potential", cell: (node) => tidy(potentials[node]) },
    ],
    "One more unit from one node to another costs at least the first one's potential less the second's.",
  );
  return {
    ...NOTHING,
    answer: `The least cost is ${exactObjective ?? formatNumber(objective)}.`,
    figures: [{ label: "Cost", value: objective }, ...sizeFigures(network), ...effortFigures(result)],
    charts: flowCharts(network, used, flows),
    tables: [arcTable("Arcs that carry flow", used, { ...network, flows }), nodes],
  };
}

function blocked(network: Network, { cut, shortfall, surplus, deliverable }: InfeasibleFlow): Findings {
  const [supply, demand, capacity] = [cut.supply, cut.demand, cut.capacity].map((each) => formatNumber(each));
  const left = [
    shortfall > 0 && `${formatNumber(shortfall)} of the demand cannot be met`,
    surplus > 0 && surplus !== shortfall && `${formatNumber(surplus)} of the supply cannot be placed`,
  ];
  const lines =
    cut.nodes.length === 0 || cut.nodes.length === network.nodes
      ? ["The supplies and the demands do not add up to the same amount."]
      : [
          `On one side, ${nodeList(network, cut.nodes)}: a net supply of ${supply}.`,
          `On the other, all the rest: a net demand of ${demand}.`,
          cut.arcs.length > 0 ? `The arcs between the two let at most ${capacity} across.` : "No arc leads across.",
        ];
  return {
    ...NOTHING,
    answer: `There is no feasible flow: ${left.filter(Boolean).join(", and ")}. At most ${formatNumber(deliverable)} can be delivered.`,
    notes: [{ title: "The cut that blocks", lines }],
    tables: [arcTable("Arcs across the cut", [...cut.arcs], network)],
  };
}

function endless(network: Network, { cycle, cycleCost }: UnboundedFlow): Findings {
  return {
    ...NOTHING,
    answer: `The cost falls without end: each unit round the cycle ${cycleWords(network, cycle)} costs ${formatNumber(cycleCost)}, and none of its arcs has a limit.`,
    tables: [arcTable("The cycle", [...cycle], network)],
  };
}
