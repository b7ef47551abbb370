import type { TreeNode } from "./node.js";

/** The nodes that wait to be solved, in a heap by bound, and the memory that they and their ancestors take. */
export class OpenNodes {
  /** The least bound of the nodes that were given up unsolved. It caps the search's bound for good. */
  abandoned = Infinity;
  /** The share of the whole tree that is finished, if each node counts as half of its parent. */
  finished = 0;
  private readonly heap: TreeNode[] = [];
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  get size(): number {
    return this.heap.length;
  }

  best(): TreeNode | undefined {
    return this.heap[0];
  }

  bound(): number {
    return Math.min(this.heap[0]?.bound ?? Infinity, this.abandoned);
  }

  /** Bases only save time, so they may take no more than half of the memory. */
  hasRoomForBasis(): boolean {
    return this.bytes < this.mostBytes / 2;
  }

  /** When memory is short the search goes depth first, which opens few nodes. */
  isCrowded(): boolean {
    return this.bytes > 0.8 * this.mostBytes;
  }

  add(node: TreeNode): void {
    this.bytes += node.bytes() + node.basisBytes();
    this.settle(node, this.heap.push(node) - 1);
  }

  /** Takes a node out to be solved. */
  take(node: TreeNode): void {
    const last = this.heap.pop() as TreeNode;
    if (last !== node) this.settle(last, node.place);
    node.place = -1;
    this.bytes -= node.bytes() + node.basisBytes();
  }

  /** A node that was taken is done with. It stays in memory for as long as it has descendants. */
  close(node: TreeNode): void {
    node.basis = undefined;
    if (node.holders === 1) this.finished += 2 ** -node.depth;
    this.bytes += node.bytes();
    for (let held: TreeNode | undefined = node; held && --held.holders === 0; held = held.parent)
      this.bytes -= held.bytes();
  }

  abandon(node: TreeNode): void {
    this.abandoned = Math.min(this.abandoned, node.bound);
  }

  prune(cutoff: number): void {
    for (const node of this.heap.filter(({ bound }) => bound > cutoff)) {
      this.take(node);
      this.close(node);
    }
  }

  /** Gives up nodes with poor bounds until the rest fit. */
  shed(): void {
    while (this.bytes > this.mostBytes && this.heap.length > 0) {
      const node = this.heap[this.heap.length - 1];
      this.take(node);
      this.abandon(node);
      this.close(node);
    }
  }

  private settle(node: TreeNode, from: number): void {
    const { heap } = this;
    let place = from;
    for (let above = (place - 1) >> 1; place > 0 && precedes(node, heap[above]); above = (place - 1) >> 1) {
      this.put(heap[above], place);
      place = above;
    }
    for (let below = 2 * place + 1; below < heap.length; below = 2 * place + 1) {
      if (below + 1 < heap.length && precedes(heap[below + 1], heap[below])) below++;
      if (!precedes(heap[below], node)) break;
      this.put(heap[below], place);
      place = below;
    }
    this.put(node, place);
  }

  private put(node: TreeNode, place: number): void {
    this.heap[place] = node;
    node.place = place;
  }
}

function precedes(first: TreeNode, second: TreeNode): boolean {
  return first.bound < second.bound || (first.bound === second.bound && first.depth > second.depth);
}
