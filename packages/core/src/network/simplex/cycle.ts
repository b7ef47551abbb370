// The cycle that an arc closes. Flow runs down from the apex to the arc's tail, across it, and up from its head.
// It is kept as runs of neighbouring berths, which are read and written without following a pointer. Those loops take
// four berths a turn, because V8 looks a typed array up again at every turn.

import { NONE } from "../../model/network.js";
import type { Clusters } from "./clusters.js";
import { DOWN, type SpanningTree, UP } from "./tree.js";

export class Cycle {
  /** The most that can move round. */
  step = Infinity;
  /** The place in `room` that blocks, or NONE when the entering arc itself does. */
  blocked = NONE;
  blockedOnHeadSide = false;
  /** Two places in `room` a run, in the order of a climb to the apex: the tail's side first, then the head's. */
  private readonly runs: Int32Array;
  private headSide = 0;
  /** Twice the number of runs. */
  length = 0;
  private readonly pending: Int32Array;

  constructor(
    private readonly tree: SpanningTree,
    private readonly clusters: Clusters,
    /** Whether to go on round a cycle that is known to be blocked. */
    private readonly whole: boolean,
  ) {
    this.runs = new Int32Array(2 * tree.parent.length);
    // A climb changes chains at most once for each doubling of the subtree.
    this.pending = new Int32Array(32);
  }

  /**
   * Among arcs that block at once, the last from the apex on is chosen. That keeps a strongly feasible tree so, and
   * the method from cycling (Cunningham, "A network simplex method", Mathematical Programming 11, 1976).
   */
  trace(tail: number, head: number, capacity: number): void {
    const apex = this.clusters.apex(tail, head);
    this.step = capacity;
    this.blocked = NONE;
    this.length = 0;
    this.climb(tail, apex, DOWN);
    this.headSide = this.length;
    this.climb(head, apex, UP);
    if (this.blocked !== NONE) this.locate(this.blocked);
  }

  push(): void {
    const { runs, step } = this;
    const { room } = this.tree;
    if (step === 0) return;
    for (let run = 0; run < this.length; run += 2) {
      const last = runs[run] > runs[run + 1] ? runs[run] : runs[run + 1];
      let at = runs[run] ^ runs[run + 1] ^ last;
      for (; ; at += 8) {
        room[at] -= step;
        room[at ^ 1] += step;
        if (at === last) break;
        room[at + 2] -= step;
        room[(at ^ 1) + 2] += step;
        if (at + 2 === last) break;
        room[at + 4] -= step;
        room[(at ^ 1) + 4] += step;
        if (at + 4 === last) break;
        room[at + 6] -= step;
        room[(at ^ 1) + 6] += step;
        if (at + 6 === last) break;
      }
    }
  }

  /** The places in `room` that the flow uses, in its direction from the head on. */
  places(): number[] {
    const sides: number[][] = [[], []];
    for (let run = 0; run < this.length; run += 2) {
      const [first, last] = this.runs.subarray(run, run + 2);
      for (let at = 0; at <= Math.abs(last - first); at += 2)
        sides[run < this.headSide ? 0 : 1].push(first + (last < first ? -at : at));
    }
    return sides[1].concat(sides[0].reverse());
  }

  /** `way` is the flow's direction on this side. */
  private climb(start: number, apex: number, way: number): void {
    const { of, above } = this.clusters;
    let node = start;
    for (let cluster = of[start]; this.step > 0 || this.whole; cluster = above.children.of[cluster]) {
      const isLast = cluster === of[apex];
      this.cross(node, isLast ? apex : above.top[cluster], way);
      if (isLast) break;
      const place = 2 * above.berth[cluster] + way;
      this.record(place, place, this.tree.room[place], way);
      node = above.holder[cluster];
    }
  }

  /** Within a cluster, the path rises as built and then falls. */
  private cross(from: number, to: number, way: number): void {
    const { chain, parent } = this.tree;
    let rising = from;
    let falling = to;
    let waiting = 0;
    while (chain[rising] !== chain[falling]) {
      if (chain[rising] > chain[falling]) {
        this.measure(2 * rising + way, 2 * chain[rising] + way, way);
        rising = parent[chain[rising]];
      } else {
        this.pending[waiting++] = falling;
        falling = parent[chain[falling]];
      }
    }
    const back = way ^ 1;
    if (rising > falling) this.measure(2 * rising + way, 2 * falling + 2 + way, way);
    else if (rising < falling) this.measure(2 * rising + 2 + back, 2 * falling + back, way);
    while (waiting > 0) {
      falling = this.pending[--waiting];
      this.measure(2 * chain[falling] + back, 2 * falling + back, way);
    }
  }

  private measure(first: number, final: number, way: number): void {
    const { room } = this.tree;
    const last = first > final ? first : final;
    let least = room[last];
    for (let at = first ^ final ^ last; at !== last; at += 8) {
      if (room[at] < least) least = room[at];
      if (at + 2 === last) break;
      if (room[at + 2] < least) least = room[at + 2];
      if (at + 4 === last) break;
      if (room[at + 4] < least) least = room[at + 4];
      if (at + 6 === last) break;
      if (room[at + 6] < least) least = room[at + 6];
    }
    this.record(first, final, least, way);
  }

  /** Until `locate`, `blocked` is the run that blocks. */
  private record(first: number, final: number, least: number, way: number): void {
    if (least < this.step || (least === this.step && way === UP)) {
      this.step = least;
      this.blocked = this.length;
    }
    this.runs[this.length++] = first;
    this.runs[this.length++] = final;
  }

  private locate(run: number): void {
    const { room } = this.tree;
    const onHeadSide = run >= this.headSide;
    let at = this.runs[onHeadSide ? run + 1 : run];
    const stride = this.runs[onHeadSide ? run : run + 1] > at ? 2 : -2;
    while (room[at] !== this.step) at += stride;
    this.blocked = at;
    this.blockedOnHeadSide = onHeadSide;
  }
}
