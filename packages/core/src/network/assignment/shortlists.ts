import type { SparseMatrix } from "../../linalg/matrix.js";

/** A buyer's optimal pair is seldom further down than this. */
export const SHORTLIST = 12;

/**
 * The best few buys of each buyer, as cost plus price, and a floor under all its others. Prices only rise, so the floor
 * stays true, and a search need not read the rest of a long list until it has come that far.
 */
export function shortlists(pairs: SparseMatrix, prices: Float64Array) {
  const { columns: buyers, start } = pairs;
  /** Buyer b's best pairs stand from `SHORTLIST·b` on. */
  const listed = new Int32Array(SHORTLIST * buyers);
  /** Infinity when they are all that it has. */
  const floors = new Float64Array(buyers);
  const best = new Int32Array(SHORTLIST + 1);
  const values = new Float64Array(SHORTLIST + 1);

  function draw(buyer: number): void {
    const length = start[buyer + 1] - start[buyer];
    // Each buyer begins at a place of its own, so that those with ties do not all list the same goods.
    const middle = start[buyer] + (length > SHORTLIST ? buyer % length : 0);
    values.fill(Infinity);
    consider(pairs, prices, values, best, middle, start[buyer + 1]);
    consider(pairs, prices, values, best, start[buyer], middle);
    floors[buyer] = values[SHORTLIST];
    for (let place = 0; place < SHORTLIST; place++) listed[SHORTLIST * buyer + place] = best[place];
  }

  return { listed, floors, draw };
}

/** Sorts the better of some pairs into `best`, with their `values`. */
function consider(
  { index: goodOf, value: cost }: SparseMatrix,
  prices: Float64Array,
  values: Float64Array,
  best: Int32Array,
  first: number,
  end: number,
): void {
  let floor = values[SHORTLIST];
  // Two pairs a turn, because V8 looks a typed array up again at every turn.
  for (let pair = first; pair < end; pair++) {
    let value = cost[pair] + prices[goodOf[pair]];
    if (value < floor) floor = insert(values, best, value, pair);
    if (++pair === end) break;
    value = cost[pair] + prices[goodOf[pair]];
    if (value < floor) floor = insert(values, best, value, pair);
  }
}

/** Returns the new floor. */
function insert(values: Float64Array, best: Int32Array, value: number, pair: number): number {
  let place = SHORTLIST;
  for (; place > 0 && values[place - 1] > value; place--) {
    values[place] = values[place - 1];
    best[place] = best[place - 1];
  }
  values[place] = value;
  best[place] = pair;
  return values[SHORTLIST];
}
