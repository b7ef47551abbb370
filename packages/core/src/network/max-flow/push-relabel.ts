// The push-relabel method (Goldberg and Tarjan, "A new approach to the maximum-flow problem", JACM 35, 1988), with the
// highest-label rule, gaps and global relabelling (Cherkassky and Goldberg, Algorithmica 19, 1997).
//
// A node's height never exceeds its distance to the target along edges with room. Excess runs one step down at a time,
// and a node that cannot push rises. At the height `nodes` it is cut off from the target, and keeps its excess.

import type { Deadline } from "../../model/deadline.js";
import { NONE } from "../../model/network.js";
import { LinkedLists } from "../../queues/linked-lists.js";
import type { Residual } from "../graph/residual.js";

/** What a relabel costs beside its scan, in edges. */
const RELABEL_WORK = 12;

interface Preflow {
  /** The nodes at each height. When a height empties, no node above it can reach the target. */
  readonly levels: LinkedLists;
  /** The levels' own record of where each node is. */
  readonly height: Int32Array;
  readonly graph: Residual;
  readonly nodes: number;
  readonly excess: Float64Array;
  /** The first edge of each node that may still lead down. */
  readonly current: Int32Array;
  /** The nodes with excess, in one list a height. */
  readonly firstActive: Int32Array;
  readonly nextActive: Int32Array;
  readonly queue: Int32Array;
  highest: number;
  relabels: number;
  /** What relabels may still cost before the heights are measured again. */
  budget: number;
}

/** Leaves a maximum flow in the graph. `inside` is 1 on the source's side of a minimum cut, or missing if time ends first. */
export function pushRelabel(
  graph: Residual,
  source: number,
  sink: number,
  deadline: Deadline,
): { inside?: Uint8Array; relabels: number } {
  const { start, head, twin, room } = graph;
  const nodes = start.length - 1;
  const excess = new Float64Array(nodes);
  const levels = new LinkedLists(nodes + 1, nodes);
  const height = levels.of;
  const [current, firstActive, nextActive, queue] = Array.from({ length: 4 }, () => new Int32Array(nodes + 1));
  const preflow = {
    graph,
    nodes,
    excess,
    height,
    levels,
    current,
    firstActive,
    nextActive,
    queue,
    highest: 0,
    relabels: 0,
    budget: 0,
  };

  /** Moves all the excess that can get there to the target, never through `barred`. False when time ends first. */
  const drain = (target: number, barred: number) => {
    do {
      if (deadline.passed()) return false;
      measureHeights(preflow, target, barred);
      dischargeHighest(preflow);
    } while (preflow.highest > 0);
    return true;
  };

  for (let edge = start[source]; edge < start[source + 1]; edge++) {
    if (head[edge] === source) continue;
    excess[head[edge]] += room[edge];
    room[twin[edge]] += room[edge];
    room[edge] = 0;
  }
  const drained = drain(sink, source);
  measureHeights(preflow, sink, source);
  const inside = new Uint8Array(nodes);
  for (let node = 0; node < nodes; node++) inside[node] = height[node] === nodes ? 1 : 0;
  return { inside: drained && drain(source, sink) ? inside : undefined, relabels: preflow.relabels };
}

/** Sets every height to the true distance, by a search back from the target. */
function measureHeights(preflow: Preflow, target: number, barred: number): void {
  const { start, head, twin, room } = preflow.graph;
  const { nodes, levels, height, queue, excess } = preflow;
  height.fill(nodes);
  levels.clear();
  preflow.firstActive.fill(NONE);
  preflow.current.set(start);
  preflow.highest = 0;
  preflow.budget = 6 * nodes + (head.length >> 1);
  height[target] = height[barred] = 0;
  queue[0] = target;
  for (let at = 0, end = 1; at < end; at++) {
    const node = queue[at];
    const above = height[node] + 1;
    for (let edge = start[node], last = start[node + 1]; edge < last; edge++) {
      const other = head[edge];
      if (height[other] !== nodes || room[twin[edge]] === 0) continue;
      levels.link(other, above);
      queue[end++] = other;
      if (excess[other] > 0) activate(preflow, other, above);
    }
  }
  height[barred] = nodes;
}

/** Goes on until no excess can move, or the budget is spent. */
function dischargeHighest(preflow: Preflow): void {
  const { firstActive, nextActive } = preflow;
  while (preflow.highest > 0) {
    const node = firstActive[preflow.highest];
    if (node === NONE) preflow.highest--;
    else if (preflow.budget < 0) return;
    else {
      firstActive[preflow.highest] = nextActive[node];
      discharge(preflow, node);
    }
  }
}

function discharge(preflow: Preflow, node: number): void {
  const { start, head, twin, room } = preflow.graph;
  const { height, excess, current } = preflow;
  const end = start[node + 1];
  let left = excess[node];
  do {
    const below = height[node] - 1;
    for (let edge = current[node]; edge < end; edge++) {
      const other = head[edge];
      if (height[other] !== below || room[edge] === 0) continue;
      const amount = left < room[edge] ? left : room[edge];
      room[edge] -= amount;
      room[twin[edge]] += amount;
      if (excess[other] === 0) activate(preflow, other, below);
      excess[other] += amount;
      left -= amount;
      if (left > 0) continue;
      current[node] = edge;
      excess[node] = 0;
      return;
    }
  } while (relabel(preflow, node));
  excess[node] = left;
}

/** Lifts a node just above its lowest neighbour. False when it is cut off. */
function relabel(preflow: Preflow, node: number): boolean {
  const { start, head, room } = preflow.graph;
  const { nodes, levels, height, current } = preflow;
  let lowest = nodes - 1;
  preflow.relabels++;
  preflow.budget -= RELABEL_WORK + start[node + 1] - start[node];
  levels.unlink(node);
  if (levels.first[height[node]] === NONE) cutOffAbove(preflow, height[node]);
  else {
    for (let edge = start[node], end = start[node + 1]; edge < end; edge++) {
      if (height[head[edge]] >= lowest || room[edge] === 0 || head[edge] === node) continue;
      lowest = height[head[edge]];
      current[node] = edge;
    }
  }
  if (lowest + 1 < nodes) levels.link(node, lowest + 1);
  else height[node] = nodes;
  return lowest + 1 < nodes;
}

function cutOffAbove({ nodes, levels: { first, next }, height, firstActive, highest }: Preflow, gap: number): void {
  firstActive.fill(NONE, gap, highest + 1);
  for (let level = gap + 1; first[level] !== NONE; level++) {
    for (let node = first[level]; node !== NONE; node = next[node]) height[node] = nodes;
    first[level] = NONE;
  }
}

function activate(preflow: Preflow, node: number, level: number): void {
  preflow.nextActive[node] = preflow.firstActive[level];
  preflow.firstActive[level] = node;
  if (level > preflow.highest) preflow.highest = level;
}
