// The tables, charts and phrases that the findings on every kind of network share.
import type { Graph } from "@kilter/core";
import { type Chart, formatList, type Table, tableOf, tidy } from "@kilter/scenario";

/** More than this, and a picture of the flows is a tangle. */
const MOST_DRAWN_ARCS = 60;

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

export function nameOf({ nodeNames }: Graph, node: number): string {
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
