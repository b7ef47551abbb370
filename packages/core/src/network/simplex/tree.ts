// A rooted spanning tree in parallel flat arrays, with the thread indices of Barr, Glover and Klingman
// ("Enhancements of spanning tree labelling procedures for network optimization", INFOR 17, 1979).
//
// The thread is a ring through the nodes in preorder, so a subtree is the stretch from its top to `last[top]`.
// The tree numbers the nodes in its own way: see `plant`.

/** The extra node to which the artificial arcs lead. */
export const ROOT = 0;
export const NONE = -1;

export class Tree {
  /** The tree's number for each node of the network. */
  readonly place: Int32Array;
  /** The network's number for each node of the tree. */
  readonly original: Int32Array;
  readonly parent: Int32Array;
  /** The arc that joins a node to its parent, or NONE for an artificial one. */
  readonly arc: Int32Array;
  /** 1 where that arc points to the parent. */
  readonly pointsUp: Uint8Array;
  /** How much more can flow from a node to its parent. In a strongly feasible tree it is always positive. */
  readonly roomUp: Float64Array;
  readonly roomDown: Float64Array;
  /** Every arc of the tree has a reduced profit of 0. */
  readonly potential: Float64Array;
  /** The number of nodes in each subtree. */
  readonly size: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly last: Int32Array;

  constructor(nodes: number) {
    const count = nodes + 1;
    this.place = new Int32Array(count);
    this.original = new Int32Array(count);
    this.parent = new Int32Array(count);
    this.arc = new Int32Array(count);
    this.pointsUp = new Uint8Array(count);
    this.roomUp = new Float64Array(count);
    this.roomDown = new Float64Array(count);
    this.potential = new Float64Array(count);
    this.size = new Int32Array(count);
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.last = new Int32Array(count);
  }

  /** The flow on the arc above a node. */
  flow(node: number): number {
    return this.pointsUp[node] ? this.roomDown[node] : this.roomUp[node];
  }

  /** Sets the arc above a node. */
  join(node: number, arc: number, pointsUp: boolean, flow: number, capacity: number): void {
    this.arc[node] = arc;
    this.pointsUp[node] = pointsUp ? 1 : 0;
    this.roomUp[node] = pointsUp ? capacity - flow : flow;
    this.roomDown[node] = pointsUp ? flow : capacity - flow;
  }

  /** Cuts off the subtree under `top` and hangs it, by its node `newTop`, from `holder`. Both ends lie under `apex`. */
  move(top: number, newTop: number, holder: number, apex: number): void {
    this.detach(top, apex);
    this.reroot(top, newTop);
    this.attach(newTop, holder, apex);
  }

  /** Raises a subtree's potentials against the rest, by visiting the smaller part. Returns the nodes visited. */
  shift(top: number, amount: number): number {
    const inside = this.size[top];
    const outside = this.size[ROOT] - inside;
    if (inside <= outside) this.shiftStretch(top, this.last[top], inside, amount);
    else this.shiftStretch(this.next[this.last[top]], this.previous[top], outside, -amount);
    return Math.min(inside, outside);
  }

  /** Walks in from both ends, so that the processor can wait for two loads at once. */
  private shiftStretch(first: number, final: number, count: number, amount: number): void {
    const { potential, next, previous } = this;
    let front = first;
    let back = final;
    for (let pairs = count >> 1; pairs > 0; pairs--) {
      potential[front] += amount;
      potential[back] += amount;
      front = next[front];
      back = previous[back];
    }
    if (count & 1) potential[front] += amount;
  }

  private detach(top: number, apex: number): void {
    const { parent, size, last } = this;
    const before = this.previous[top];
    const end = last[top];
    const count = size[top];
    this.link(before, this.next[end]);
    for (let node = parent[top]; node !== NONE && last[node] === end; node = parent[node]) last[node] = before;
    for (let node = parent[top]; node !== apex; node = parent[node]) size[node] -= count;
  }

  /** Turns over the stem from `newTop` to `top`: each of its nodes becomes the last child of its former child. */
  private reroot(top: number, newTop: number): void {
    const { parent, size, next, previous, last, arc, pointsUp, roomUp, roomDown } = this;
    const count = size[top];
    let end = last[newTop];
    // What the child was before it changed.
    let child = newTop;
    let before = previous[child];
    let childLast = end;
    let after = next[end];
    let childSize = size[child];
    let childArc = arc[child];
    let childPointsUp = pointsUp[child];
    let childRoomUp = roomUp[child];
    let childRoomDown = roomDown[child];
    let node = parent[child];
    while (child !== top) {
      // The node's stretch of the thread, without its child's, goes on the end.
      const beforeNode = previous[node];
      this.link(end, node);
      end = before;
      if (last[node] !== childLast) {
        const afterNode = next[last[node]];
        this.link(end, after);
        childLast = end = last[node];
        after = afterNode;
      }
      before = beforeNode;

      const above = parent[node];
      const nodeSize = size[node];
      const nodeArc = arc[node];
      const nodePointsUp = pointsUp[node];
      const nodeRoomUp = roomUp[node];
      const nodeRoomDown = roomDown[node];
      parent[node] = child;
      size[node] = count - childSize;
      arc[node] = childArc;
      pointsUp[node] = childPointsUp ^ 1;
      roomUp[node] = childRoomDown;
      roomDown[node] = childRoomUp;
      childSize = nodeSize;
      childArc = nodeArc;
      childPointsUp = nodePointsUp;
      childRoomUp = nodeRoomUp;
      childRoomDown = nodeRoomDown;
      child = node;
      node = above;
    }
    for (node = top; node !== newTop; node = parent[node]) last[node] = end;
    last[newTop] = end;
    size[newTop] = count;
  }

  private attach(top: number, holder: number, apex: number): void {
    const { parent, size, last } = this;
    const end = last[top];
    const count = size[top];
    parent[top] = holder;
    this.link(end, this.next[holder]);
    this.link(holder, top);
    for (let node = holder; node !== NONE && last[node] === holder; node = parent[node]) last[node] = end;
    for (let node = holder; node !== apex; node = parent[node]) size[node] += count;
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
