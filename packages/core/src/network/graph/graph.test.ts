import { expect, test } from "vitest";
import { forSeeds } from "../../testing/random.js";
import { minCostFlow } from "../min-cost-flow.js";
import { randomNetwork } from "../testing/random.js";
import { threeNodes } from "../testing/textbook.js";
import { NetworkBuilder } from "./builder.js";
import { cycleInTree, rootedTree, treeFlows, treePotentials, triangularOrder } from "./rooted-tree.js";
import { splitFlow } from "./split-flow.js";
import { connectedComponents, incidenceMatrix, nodeDegrees } from "./structure.js";
import { findCycle, findPath } from "./walks.js";

/** The nodes that a walk passes. Fails unless each arc begins where the last one ended. */
function nodesOf({ from, to }, walk) {
  const ends = walk.map(({ arc, forward }) => (forward ? [from[arc], to[arc]] : [to[arc], from[arc]]));
  expect(ends.slice(1).map(([first]) => first)).toEqual(ends.slice(0, -1).map(([, last]) => last));
  return [ends[0][0], ...ends.map(([, last]) => last)];
}

test("the builder numbers nodes as they come, and names a bad arc", () => {
  const builder = new NetworkBuilder();
  builder.node("mill", 4);
  expect(builder.arc("mill", "port", { cost: 2 })).toBe(0);
  expect(builder.node("port", -4)).toBe(1);
  expect(builder.build().nodeNames).toEqual(["mill", "port"]);
  expect(minCostFlow(builder.build()).objective).toBe(8);
  expect(() => builder.arc("mill", "port", { capacity: -1 })).toThrow('from "mill" to "port" has the capacity -1');
});

test("incidence, degrees and components", () => {
  const graph = { nodes: 4, from: [0, 2, 3], to: [2, 0, 3] };
  expect(incidenceMatrix(graph)).toEqual([
    [1, -1, 0],
    [0, 0, 0],
    [-1, 1, 0],
    [0, 0, 0],
  ]);
  expect(connectedComponents(graph)).toEqual([[0, 2], [1], [3]]);
  const { entering, leaving, total } = nodeDegrees(threeNodes);
  expect([[...entering], [...leaving], [...total]]).toEqual([
    [0, 1, 3],
    [3, 1, 0],
    [3, 2, 3],
  ]);
});

test("the textbook's first tree gives its flows, potentials and cycle", () => {
  const tree = rootedTree(threeNodes, { arcs: [0, 3] });
  expect([...treeFlows(threeNodes, tree, [0, 0, 4, 0])]).toEqual([0, 0, 4, 1]);
  expect([...treePotentials(threeNodes, tree)]).toEqual([0, -1, -10]);
  expect(cycleInTree(threeNodes, tree, 1).map(({ arc, forward }) => [arc, forward])).toEqual([
    [1, true],
    [3, false],
    [0, true],
  ]);
  expect(() => cycleInTree(threeNodes, tree, 0)).toThrow("in the tree");
  expect(() => rootedTree(threeNodes, { arcs: [0] })).toThrow("node 3 is not joined");
});

test("a spanning tree is a triangular basis", () => {
  forSeeds(40, (random) => {
    const graph = randomNetwork(random);
    if (connectedComponents(graph).length > 1) return;
    const { nodes, arcs } = triangularOrder(rootedTree(graph, { root: graph.nodes - 1 }));
    const matrix = incidenceMatrix(graph);
    const fromDiagonal = nodes.map((node, row) => arcs.slice(row).map((arc) => Math.abs(matrix[node][arc])));
    expect(fromDiagonal).toEqual(nodes.map((_, row) => arcs.slice(row).map((_, column) => Number(column === 0))));
  });
});

test("paths and cycles are found exactly when they exist", () => {
  forSeeds(60, (random) => {
    const graph = randomNetwork(random, 10, 1);
    const components = connectedComponents(graph);
    const last = graph.nodes - 1;
    const path = findPath(graph, 0, last);
    expect(path !== undefined).toBe(components[0].includes(last));
    if (path?.length) expect([nodesOf(graph, path)[0], nodesOf(graph, path).at(-1)]).toEqual([0, last]);
    const [cycle, directed] = [findCycle(graph), findCycle(graph, { directed: true })];
    expect(cycle !== undefined).toBe(graph.from.length > graph.nodes - components.length);
    expect(directed !== undefined).toBe(
      graph.from.some((tail, arc) => findPath(graph, graph.to[arc], tail, { directed: true })),
    );
    for (const walk of [cycle, directed].filter(Boolean))
      expect(nodesOf(graph, walk).at(-1)).toBe(nodesOf(graph, walk)[0]);
    expect(directed?.some(({ forward }) => !forward)).not.toBe(true);
  });
});

test("a flow is the sum of its paths and cycles", () => {
  forSeeds(60, (random) => {
    const network = randomNetwork(random);
    const { flows } = minCostFlow(network);
    const parts = splitFlow(network, flows);
    const left = [...flows];
    for (const { kind, amount, nodes, arcs } of parts) {
      expect(nodes).toEqual(nodesOf(network, arcs));
      expect(nodes[0] === nodes.at(-1)).toBe(kind === "cycle");
      for (const { arc, forward } of arcs) left[arc] -= forward ? amount : -amount;
    }
    expect(left.filter((flow) => Math.abs(flow) > 1e-9)).toEqual([]);
    expect(parts.length).toBeLessThanOrEqual(flows.length + network.nodes);
  });
});
