// Small loops over typed arrays. They are written out, as a callback for each entry would cost several times as much.

type List = Uint8Array | Int32Array | Float64Array;

export function asInt32(list: ArrayLike<number>): Int32Array {
  return list instanceof Int32Array ? list : new Int32Array(list);
}

export function asFloat64(list: ArrayLike<number>): Float64Array {
  return list instanceof Float64Array ? list : new Float64Array(list);
}

export function sumOfSizes(values: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += Math.abs(values[at]);
  return sum;
}

/** NaN if any is. */
export function largestSize(values: Float64Array, from = 0, to = values.length): number {
  let largest = 0;
  for (let at = from; at < to; at++)
    if (!(Math.abs(values[at]) <= largest)) largest = Math.max(largest, Math.abs(values[at]));
  return largest;
}

/** Infinity counts as whole. */
export function areWhole(values: Float64Array): boolean {
  for (let at = 0; at < values.length; at++) if (Math.floor(values[at]) !== values[at]) return false;
  return true;
}

/** The numbers below `count` that pass the test. */
export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const found: number[] = [];
  for (let index = 0; index < count; index++) if (test(index)) found.push(index);
  return new Int32Array(found);
}

/** A longer list that begins with the same entries. */
export function extended<Kind extends List>(list: Kind, length = 2 * list.length): Kind {
  const longer = blank(list, length);
  longer.set(list);
  return longer;
}

/** The entries at the given places. */
export function picked<Kind extends List>(whole: Kind, places: ArrayLike<number>): Kind {
  const part = blank(whole, places.length);
  for (let at = 0; at < places.length; at++) part[at] = whole[places[at]];
  return part;
}

/** The reverse of `picked`. */
export function placed<Kind extends List>(part: Kind, places: Int32Array, whole: Kind): Kind {
  for (let at = 0; at < places.length; at++) whole[places[at]] = part[at];
  return whole;
}

function blank<Kind extends List>(like: Kind, length: number): Kind {
  return new (like.constructor as new (length: number) => Kind)(length);
}
