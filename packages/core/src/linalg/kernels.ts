// The two innermost loops. They take four entries a turn because V8 checks a typed array's shape, length and address
// again on every turn of a loop, which costs more than the sums.
import type { SparseMatrix } from "./matrix.js";

/** Subtracts a multiple of the entries from `place` up to `stop` from a dense vector. */
export function subtractList(
  dense: Float64Array,
  multiple: number,
  index: Int32Array,
  value: Float64Array,
  place: number,
  stop: number,
): void {
  for (; place < stop; place++) {
    dense[index[place]] -= multiple * value[place];
    if (++place === stop) break;
    dense[index[place]] -= multiple * value[place];
    if (++place === stop) break;
    dense[index[place]] -= multiple * value[place];
    if (++place === stop) break;
    dense[index[place]] -= multiple * value[place];
  }
}

/** The product of a matrix's column and a dense vector. */
export function dotColumn({ start, index, value }: SparseMatrix, column: number, dense: Float64Array): number {
  let sum = 0;
  for (let place = start[column], stop = start[column + 1]; place < stop; place++) {
    sum += dense[index[place]] * value[place];
    if (++place === stop) break;
    sum += dense[index[place]] * value[place];
    if (++place === stop) break;
    sum += dense[index[place]] * value[place];
    if (++place === stop) break;
    sum += dense[index[place]] * value[place];
  }
  return sum;
}
