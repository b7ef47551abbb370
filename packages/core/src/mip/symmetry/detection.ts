// A symmetry permutes the variables and the rows so that the program stays the same. It is an automorphism of the
// graph that joins each row to its variables (Margot, 2010). To look for one that takes v to w, each is given a cell of
// its own in a copy of the partition, and the copies are refined and matched until they differ in single vertices only
// (Darga, Sakallah and Markov, 2008). The search never turns back, so it may miss a symmetry; whatever it finds is
// checked entry by entry.

import type { Deadline } from "../../model/deadline.js";
import { scatter } from "../numbers.js";
import type { Program } from "../program.js";
import { type Graph, Partition } from "./partition.js";

/** Where each integer that moves is taken. */
export type Symmetry = ReadonlyMap<number, number>;

const MOST_SYMMETRIES = 400;
/** So many vertices of a cell may prove unlike the first. */
const MOST_FAILURES = 8;
/** The search may visit so many entries. */
const EFFORT = 5e6;
/** A larger program's tree is too small for symmetry to matter. */
const MOST_ENTRIES = 300_000;

/** They generate a group of the program's symmetries, and many stay when some variables must not move. */
export function symmetriesOf(program: Program, deadline: Deadline): Symmetry[] {
  if (program.matrix.index.length > MOST_ENTRIES) return [];
  const graph = graphOf(program);
  const [base, left, right] = [new Partition(graph), new Partition(graph), new Partition(graph)];
  const found: Symmetry[] = [];
  const goOn = () =>
    base.work + left.work + right.work < EFFORT && found.length < MOST_SYMMETRIES && !deadline.passed();
  base.colour(comparisonOf(program));
  for (const variable of program.integers) {
    const cell = base.cell[variable];
    if (base.end[cell] - cell === 1) continue;
    if (!goOn()) break;
    const orbit = new Set([variable]);
    const moves: Symmetry[] = [];
    let failures = 0;
    for (const other of base.order.subarray(cell, base.end[cell])) {
      if (orbit.has(other) || failures >= MOST_FAILURES || !goOn()) continue;
      left.copyFrom(base);
      right.copyFrom(base);
      const image = match(left, right, variable, other, goOn);
      if (image && isAutomorphism(graph, image)) {
        const moved = [...program.integers].filter((at) => image[at] !== at);
        found.push(new Map(moved.map((at) => [at, image[at]])));
        moves.push(found[found.length - 1]);
        for (const member of orbit) for (const move of moves) orbit.add(move.get(member) ?? member);
      } else failures++;
    }
    base.individualise(variable);
  }
  return found;
}

/** The variables, then the rows. */
function graphOf({ matrix, byRow }: Program): Graph {
  const entries = matrix.start[matrix.columns];
  const columns = matrix.columns + matrix.rows;
  const start = new Int32Array(columns + 1).map((_, at) =>
    at < matrix.columns ? matrix.start[at] : entries + byRow.start[at - matrix.columns],
  );
  const index = new Int32Array(2 * entries).map((_, at) =>
    at < entries ? matrix.columns + matrix.index[at] : byRow.index[at - entries],
  );
  const value = new Float64Array(2 * entries);
  value.set(matrix.value.subarray(0, entries));
  value.set(byRow.value, entries);
  const words = new Int32Array(value.buffer);
  const hash = index.map((_, at) => 2 ** 30 * scatter(words[2 * at + 1] + 2 ** 30 * scatter(words[2 * at])));
  return { rows: columns, columns, start, index, value, hash };
}

/** Only vertices that compare as equal can be exchanged. */
function comparisonOf({ costs, lower, upper, integer, rowLower, rowUpper }: Program) {
  const { length } = costs;
  const order = (list: ArrayLike<number>, a: number, b: number) => +(list[a] > list[b]) - +(list[a] < list[b]);
  return (a: number, b: number) => {
    if (a < length !== b < length) return a - b;
    if (a >= length) return order(rowLower, a - length, b - length) || order(rowUpper, a - length, b - length);
    return order(costs, a, b) || order(lower, a, b) || order(upper, a, b) || order(integer, a, b);
  };
}

/** A permutation that takes one vertex to another and moves as little else as it can, if the partitions allow one. */
function match(left: Partition, right: Partition, from: number, to: number, goOn: () => boolean) {
  const { cell, end } = left;
  for (let [source, target] = [from, to]; goOn(); ) {
    left.individualise(source);
    right.individualise(target);
    left.work += 3 * cell.length;
    for (let at = 0; at < cell.length; at = end[at]) if (end[at] !== right.end[at]) return undefined;
    source = cell.findIndex((own, vertex) => end[own] - own > 1 && right.cell[vertex] !== own);
    if (source < 0) return cell.map((own, vertex) => (end[own] - own > 1 ? vertex : right.order[own]));
    const own = cell[source];
    target = right.order.subarray(own, end[own]).find((vertex) => cell[vertex] !== own) as number;
  }
  return undefined;
}

/** Colours need no check: a vertex never leaves the places of its first cell. */
function isAutomorphism({ start, index, value }: Graph, image: Int32Array): boolean {
  const weight = new Float64Array(image.length).fill(NaN);
  return image.every((target, vertex) => {
    if (target === vertex) return true;
    let same = start[vertex + 1] - start[vertex] === start[target + 1] - start[target];
    for (let entry = start[target]; entry < start[target + 1]; entry++) weight[index[entry]] = value[entry];
    for (let entry = start[vertex]; entry < start[vertex + 1]; entry++)
      same &&= weight[image[index[entry]]] === value[entry];
    for (let entry = start[target]; entry < start[target + 1]; entry++) weight[index[entry]] = NaN;
    return same;
  });
}
