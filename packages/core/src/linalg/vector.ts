/** Stands for a sum that cancelled, so that an entry which is listed never reads as absent. */
export const CANCELLED = 1e-100;

/** A dense array of values with the list of those that are not zero. */
export class SparseVector {
  count = 0;
  /** One element longer than `size`, so that a loop can write an entry before it knows whether to count it. */
  readonly index: Int32Array;
  readonly value: Float64Array;
  /** The share of non-zeros in recent results, from which a solve chooses its method. */
  density = 0.05;

  constructor(readonly size: number) {
    this.index = new Int32Array(size + 1);
    this.value = new Float64Array(size);
  }

  clear(): void {
    const { index, value, count } = this;
    if (count > 16 && count * 8 > this.size) value.fill(0);
    else for (let at = 0; at < count; at++) value[index[at]] = 0;
    this.count = 0;
  }

  add(entry: number, amount: number): void {
    const before = this.value[entry];
    if (before === 0) this.index[this.count++] = entry;
    const after = before + amount;
    this.value[entry] = after === 0 ? CANCELLED : after;
  }

  /** Rebuilds the list after `value` was written directly. */
  relist(): void {
    const { index, value, size } = this;
    let count = 0;
    for (let entry = 0; entry < size; entry++) {
      index[count] = entry;
      count += +(value[entry] !== 0);
    }
    this.count = count;
  }

  copyFrom(source: SparseVector): void {
    this.clear();
    const { index, value } = this;
    const { index: sourceIndex, value: sourceValue, count } = source;
    for (let at = 0; at < count; at++) {
      const entry = sourceIndex[at];
      index[at] = entry;
      value[entry] = sourceValue[entry];
    }
    this.count = count;
  }

  squaredNorm(): number {
    const { index, value, count } = this;
    let sum = 0;
    for (let at = 0; at < count; at++) sum += value[index[at]] * value[index[at]];
    return sum;
  }
}
