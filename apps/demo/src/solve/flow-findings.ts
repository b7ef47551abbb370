import type { FlowResult, Graph, InfeasibleFlow, Network, OptimalFlow, UnboundedFlow } from "@kilter/core";
import { type Chart, type Findings, formatList, formatNumber, type Table, tableOf, tidy } from "@kilter/scenario";
import { effortFigures, NOTHING, positions, withoutAnswer } from "./endings.js";

/** More than this, and a picture of the flows is a tangle. */
const MOST_DRAWN_ARCS = 60;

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

type ArcData = Graph & Partial<Record<"flows" | "lower" | "capacities" | "costs", ArrayLike<number>>>;

/** Arcs and nodes are counted from 1, as in the file. */
export function arcTable(title: string, arcs: readonly number[], data: ArcData, caption?: string): Table {
  const numbers = { Flow: data.flows, Minimum: data.lower, Capacity: data.capacities, "Cost a unit": data.costs };
  const columns = [
    { header: "Arc", cell: (arc: number) => `${arc + 1}` },
    { header: "From", cell: (arc: number) => nameOf(data, data.from[arc]) },
    { header: "To", cell: (arc: number) => nameOf(data, data.to[arc]) },
    ...Object.entries(numbers).flatMap(([header, values]) =>
      values ? [{ header, cell: (arc: number) => tidy(values[arc]) }] : [],
    ),
  ];
  return tableOf(title, arcs, columns, caption);
}

export function flowCharts(graph: Graph, used: readonly number[], flows: ArrayLike<number>): Chart[] {
  if (used.length === 0 || used.length > MOST_DRAWN_ARCS) return [];
  const { from, to } = graph;
  const links = used.map((arc) => {
    const [tail, head] = flows[arc] > 0 ? [from[arc], to[arc]] : [to[arc], from[arc]];
    return { from: `Node ${nameOf(graph, tail)}`, to: `Node ${nameOf(graph, head)}`, value: Math.abs(flows[arc]) };
  });
  return [{ kind: "flows", title: "Flows", unit: "", links }];
}

function nameOf({ nodeNames }: Graph, node: number): string {
  return nodeNames?.[node] ?? `${node + 1}`;
}

export function sizeFigures({ nodes, from }: Graph) {
  return [
    { label: "Nodes", value: nodes },
    { label: "Arcs", value: from.length },
  ];
}

export function nodeList(graph: Graph, nodes: ArrayLike<number>): string {
  return `node${nodes.length === 1 ? "" : "s"} ${formatList(Array.from(nodes, (node) => nameOf(graph, node)))}`;
}

/** "1 → 4 → 2 → 1". */
export function cycleWords(graph: Graph, cycle: ArrayLike<number>): string {
  const stops = Array.from(cycle, (arc) => nameOf(graph, graph.from[arc]));
  return [...(stops.length > 12 ? [...stops.slice(0, 11), "…"] : stops), stops[0]].join(" → ");
}
