import { NONE } from "../network.js";

/** The nodes at each height, in doubly linked lists. When a height empties, no node above it can reach the target. */
export interface Levels {
  readonly height: Int32Array;
  readonly first: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
}

export function place({ height, first, next, previous }: Levels, node: number, level: number): void {
  const after = first[level];
  height[node] = level;
  next[node] = after;
  previous[node] = NONE;
  if (after !== NONE) previous[after] = node;
  first[level] = node;
}

/** Takes a node from its height. If that leaves a gap, lifts all the nodes above it to `cutOff`, and returns true. */
export function leavesGap({ height, first, next, previous }: Levels, node: number, cutOff: number): boolean {
  const gap = height[node];
  const before = previous[node];
  const after = next[node];
  if (before === NONE) first[gap] = after;
  else next[before] = after;
  if (after !== NONE) previous[after] = before;
  if (first[gap] !== NONE) return false;
  for (let level = gap + 1; first[level] !== NONE; level++) {
    for (let other = first[level]; other !== NONE; other = next[other]) height[other] = cutOff;
    first[level] = NONE;
  }
  return true;
}
