// The push-relabel method (Goldberg and Tarjan, "A new approach to the maximum-flow problem", JACM 35, 1988), with the
// highest-label rule, gaps and global relabelling (Cherkassky and Goldberg, Algorithmica 19, 1997).
//
// A node's height never exceeds its distance to the target along edges with room. Excess runs one step down at a time,
// and a node that cannot push rises. At the height `nodes` it is cut off from the target, and keeps its excess.

import type { Deadline } from "../../model/deadline.js";
import type { Residual } from "../graph/residual.js";
import { Levels, NONE } from "./levels.js";

/** What a relabel costs beside its scan, in edges. */
const RELABEL_WORK = 12;

export class Preflow {
  readonly excess: Float64Array;
  readonly height: Int32Array;
  relabels = 0;
  private readonly nodes: number;
  /** The first edge of each node that may still lead down. */
  private readonly current: Int32Array;
  /** The nodes with excess, in one list a height. */
  private readonly firstActive: Int32Array;
  private readonly nextActive: Int32Array;
  private readonly levels: Levels;
  private readonly queue: Int32Array;
  private highest = 0;
  private work = 0;

  constructor(private readonly graph: Residual) {
    this.nodes = graph.start.length - 1;
    this.excess = new Float64Array(this.nodes);
    this.height = new Int32Array(this.nodes);
    this.current = new Int32Array(this.nodes);
    this.firstActive = new Int32Array(this.nodes + 1);
    this.nextActive = new Int32Array(this.nodes);
    this.levels = new Levels(this.nodes);
    this.queue = new Int32Array(this.nodes);
  }

  /** Fills every edge out of the source. */
  flood(source: number): void {
    const { start, head, twin, room } = this.graph;
    for (let edge = start[source]; edge < start[source + 1]; edge++) {
      if (head[edge] === source) continue;
      this.excess[head[edge]] += room[edge];
      room[twin[edge]] += room[edge];
      room[edge] = 0;
    }
  }

  /** Moves all the excess that can get there to the target, never through `barred`. False when time ends first. */
  drain(target: number, barred: number, deadline: Deadline): boolean {
    const budget = 6 * this.nodes + this.graph.head.length / 2;
    do {
      if (deadline.passed()) return false;
      this.measureHeights(target, barred);
    } while (!this.dischargeHighest(budget));
    return true;
  }

  /** Sets every height to the true distance, by a search back from the target. */
  measureHeights(target: number, barred: number): void {
    const { start, head, twin, room } = this.graph;
    const { nodes, height, queue, excess, levels } = this;
    height.fill(nodes);
    levels.clear();
    this.firstActive.fill(NONE);
    this.current.set(start.subarray(0, nodes));
    this.highest = 0;
    this.work = 0;
    height[target] = 0;
    height[barred] = 0;
    queue[0] = target;
    for (let at = 0, end = 1; at < end; at++) {
      const node = queue[at];
      const above = height[node] + 1;
      for (let edge = start[node], last = start[node + 1]; edge < last; edge++) {
        const other = head[edge];
        if (height[other] !== nodes || room[twin[edge]] === 0) continue;
        height[other] = above;
        levels.add(other, above);
        queue[end++] = other;
        if (excess[other] > 0) this.activate(other, above);
      }
    }
    height[barred] = nodes;
  }

  /** True when no excess can move any more, false when the work is spent first. */
  private dischargeHighest(budget: number): boolean {
    const { firstActive, nextActive } = this;
    while (this.highest > 0) {
      const node = firstActive[this.highest];
      if (node === NONE) this.highest--;
      else if (this.work > budget) return false;
      else {
        firstActive[this.highest] = nextActive[node];
        this.discharge(node);
      }
    }
    return true;
  }

  private discharge(node: number): void {
    const { start, head, twin, room } = this.graph;
    const { height, excess, current } = this;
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
        if (excess[other] === 0) this.activate(other, below);
        excess[other] += amount;
        left -= amount;
        if (left > 0) continue;
        current[node] = edge;
        excess[node] = 0;
        return;
      }
    } while (this.relabel(node));
    excess[node] = left;
  }

  /** Lifts a node just above its lowest neighbour. False when it is cut off. */
  private relabel(node: number): boolean {
    const { start, head, room } = this.graph;
    const { nodes, height, levels } = this;
    this.relabels++;
    this.work += RELABEL_WORK + start[node + 1] - start[node];
    if (levels.removeLeavesGap(node, height[node])) {
      levels.cutOffAbove(height[node], height);
      this.firstActive.fill(NONE, height[node], this.highest + 1);
      height[node] = nodes;
      return false;
    }
    let lowest = nodes - 1;
    for (let edge = start[node], end = start[node + 1]; edge < end; edge++) {
      if (height[head[edge]] >= lowest || room[edge] === 0 || head[edge] === node) continue;
      lowest = height[head[edge]];
      this.current[node] = edge;
    }
    height[node] = lowest + 1;
    if (lowest + 1 < nodes) levels.add(node, lowest + 1);
    return lowest + 1 < nodes;
  }

  private activate(node: number, level: number): void {
    this.nextActive[node] = this.firstActive[level];
    this.firstActive[level] = node;
    if (level > this.highest) this.highest = level;
  }
}
