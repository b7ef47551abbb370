// The two innermost loops, over the entries from `place` up to `stop` of a list. They take four entries a turn because
// V8 checks a typed array's shape, length and address again on every turn of a loop, which costs more than the sums.

/** Subtracts a multiple of the list from a dense vector. */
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

export function dotList(
  dense: Float64Array,
  index: Int32Array,
  value: Float64Array,
  place: number,
  stop: number,
): number {
  let sum = 0;
  for (; place < stop; place++) {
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
