/** Nodes by their keys, the least first. Four children a slot make it shallow, and keep siblings in one cache line. */
export class NodeHeap {
  size = 0;
  private readonly nodes: Int32Array;
  private readonly keys: Float64Array;
  /** One more than each node's slot, or 0 while it is outside. */
  private readonly slots: Int32Array;

  constructor(capacity: number) {
    this.nodes = new Int32Array(capacity);
    this.keys = new Float64Array(capacity);
    this.slots = new Int32Array(capacity);
  }

  /** Infinity when the heap is empty. */
  leastKey(): number {
    return this.size > 0 ? this.keys[0] : Infinity;
  }

  leastNode(): number {
    return this.nodes[0];
  }

  /** Adds the node or lowers its key. Returns false, and does nothing, when it is there with a key as low. */
  offer(node: number, key: number): boolean {
    const { nodes, keys, slots } = this;
    let slot = slots[node] - 1;
    if (slot < 0) slot = this.size++;
    else if (keys[slot] <= key) return false;
    for (let above = (slot - 1) >> 2; slot > 0 && keys[above] > key; above = (slot - 1) >> 2) {
      nodes[slot] = nodes[above];
      keys[slot] = keys[above];
      slots[nodes[slot]] = slot + 1;
      slot = above;
    }
    nodes[slot] = node;
    keys[slot] = key;
    slots[node] = slot + 1;
    return true;
  }

  pop(): number {
    const { nodes, keys, slots } = this;
    const least = nodes[0];
    const size = --this.size;
    const key = keys[size];
    let slot = 0;
    for (let first = 1; first < size; first = 4 * slot + 1) {
      let child = first;
      const end = first + 4 < size ? first + 4 : size;
      for (let other = first + 1; other < end; other++) if (keys[other] < keys[child]) child = other;
      if (keys[child] >= key) break;
      nodes[slot] = nodes[child];
      keys[slot] = keys[child];
      slots[nodes[slot]] = slot + 1;
      slot = child;
    }
    nodes[slot] = nodes[size];
    keys[slot] = key;
    slots[nodes[slot]] = slot + 1;
    slots[least] = 0;
    return least;
  }

  clear(): void {
    while (this.size > 0) this.slots[this.nodes[--this.size]] = 0;
  }
}
