/** `lower ≤ Σ value[k]·x[index[k]] ≤ upper`, with no variable named twice. */
export interface SparseRow {
  readonly index: ArrayLike<number>;
  readonly value: ArrayLike<number>;
  readonly lower: number;
  readonly upper: number;
}
