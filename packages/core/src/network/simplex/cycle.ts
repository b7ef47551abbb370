import { NONE, type Tree } from "./tree.js";

/** The cycle that an arc closes. Flow runs down from the apex to its tail, across it, and up from its head. */
export class Cycle {
  tail = 0;
  head = 0;
  apex = 0;
  /** The number of tree arcs in it. */
  length = 0;
  /** The most that can move round. */
  step = 0.5;
  /** The node under the arc that blocks, or NONE when the entering arc itself does. */
  blocked = NONE;
  blockedOnHeadSide = false;

  /**
   * Among arcs that block at once, the last from the apex on is chosen. That keeps a strongly feasible tree so, and
   * the method from cycling (Cunningham, "A network simplex method", Mathematical Programming 11, 1976).
   */
  trace({ parent, size, roomUp, roomDown }: Tree, tail: number, head: number, capacity: number): void {
    let down = tail;
    let up = head;
    let leastDown = Infinity;
    let leastUp = Infinity;
    let blockedDown = NONE;
    let blockedUp = NONE;
    let length = 0;
    for (; down !== up; length++) {
      // The smaller subtree cannot hold the other end, so its top is not the apex.
      if (size[down] < size[up]) {
        if (roomDown[down] < leastDown) {
          leastDown = roomDown[down];
          blockedDown = down;
        }
        down = parent[down];
      } else {
        if (roomUp[up] <= leastUp) {
          leastUp = roomUp[up];
          blockedUp = up;
        }
        up = parent[up];
      }
    }
    this.tail = tail;
    this.head = head;
    this.apex = up;
    this.length = length;
    this.step = Math.min(leastDown, capacity, leastUp);
    this.blockedOnHeadSide = leastUp === this.step;
    this.blocked = this.blockedOnHeadSide ? blockedUp : capacity === this.step ? NONE : blockedDown;
  }

  push({ parent, roomUp, roomDown }: Tree): void {
    const { step, apex } = this;
    if (step === 0) return;
    for (let node = this.tail; node !== apex; node = parent[node]) {
      roomDown[node] -= step;
      roomUp[node] += step;
    }
    for (let node = this.head; node !== apex; node = parent[node]) {
      roomUp[node] -= step;
      roomDown[node] += step;
    }
  }

  /** The nodes under its tree arcs, in the direction of the flow: those on the way up, then those on the way down. */
  sides({ parent }: Tree): [number[], number[]] {
    const climb = (start: number) => {
      const nodes: number[] = [];
      for (let node = start; node !== this.apex; node = parent[node]) nodes.push(node);
      return nodes;
    };
    return [climb(this.head), climb(this.tail).reverse()];
  }
}
