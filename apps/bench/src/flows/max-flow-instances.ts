// Maximum-flow instances in the manner of the first DIMACS challenge's generators.

import type { MaxFlowProblem } from "@kilter/core";
import { randomOf } from "../random.js";

type AddArc = (from: number, to: number, capacity: number) => void;
type Between = (least: number, most: number) => number;

/** The first node is the source and the last the sink. */
function instance(nodes: number, seed: number, lay: (add: AddArc, between: Between) => void): MaxFlowProblem {
  const random = randomOf(seed);
  const [from, to, capacities]: number[][] = [[], [], []];
  const add: AddArc = (tail, head, capacity) => {
    from.push(tail);
    to.push(head);
    capacities.push(capacity);
  };
  lay(add, (least, most) => least + Math.floor(random() * (most - least + 1)));
  return { nodes, from, to, capacities, source: 0, sink: nodes - 1 };
}

/** Square grids with wide arcs, each joined to the next by narrow arcs in a random order (Goldfarb and Grigoriadis). */
export function frames(side: number, count: number, seed: number): MaxFlowProblem {
  const area = side * side;
  return instance(area * count, seed, (add, between) => {
    const order = [...Array(area).keys()];
    for (let node = 0; node < area * count; node++) {
      const at = node % area;
      const steps = [at % side > 0 && -1, at % side < side - 1 && 1, at >= side && -side, at < area - side && side];
      for (const step of steps) if (step) add(node, node + step, 1000 * area);
      const pick = between(at, area - 1);
      [order[at], order[pick]] = [order[pick], order[at]];
      if (node < area * (count - 1)) add(node, node - at + area + order[at], between(1, 1000));
    }
  });
}

/** Columns of nodes, each node with `degree` arcs to random nodes of the next column. */
export function levels(rows: number, columns: number, degree: number, seed: number): MaxFlowProblem {
  const sink = rows * columns + 1;
  return instance(sink + 1, seed, (add, between) => {
    for (let row = 1; row <= rows; row++) add(0, row, 1000 * degree);
    for (let node = 1; node < sink; node++) {
      const next = Math.ceil(node / rows) * rows + 1;
      if (next === sink) add(node, sink, 1000 * degree);
      else for (let arc = 0; arc < degree; arc++) add(node, next + between(0, rows - 1), between(1, 1000));
    }
  });
}

/** Random arcs, and a sixteenth of the nodes joined to each of the source and the sink. */
export function scattered(nodes: number, degree: number, seed: number): MaxFlowProblem {
  return instance(nodes, seed, (add, between) => {
    for (let node = 1; node <= nodes / 16; node++) add(0, node, 500 * degree);
    for (let node = 1; node < nodes - 1; node++) {
      for (let arc = 0; arc < degree; arc++) add(node, between(1, nodes - 2), between(1, 1000));
      if (node >= nodes - 1 - nodes / 16) add(node, nodes - 1, 500 * degree);
    }
  });
}
