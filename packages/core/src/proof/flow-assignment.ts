// An assignment of every row is the cheapest when the columns have prices under which each row holds its best buy,
// and no price is negative or, on a column left over, positive. No assignment exists when some rows can take fewer
// columns than they are (Hall).

import type { PairTable } from "../network/assignment/pair-table.js";
import { FLOW_PROOF_IMBALANCE } from "../tolerances.js";
import { largestOf } from "./products.js";
import { invalid, VALID, type Verdict } from "./verdict.js";

/** `chosen` has each row's place in the table. */
export function checkAssignment(table: PairTable, chosen: Int32Array, prices: Float64Array): Verdict {
  const { rows, columns, start, column, cost } = table;
  const taken = takenColumns(table, chosen);
  if (!taken || chosen.includes(-1)) return invalid("the rows do not each have a column of their own");
  if (rows < columns && prices.some((price, at) => (taken[at] ? price < 0 : price !== 0)))
    return invalid("a column left over could be the better buy");
  const largestPrice = largestOf(prices);
  for (let row = 0; row < rows; row++) {
    const held = cost[chosen[row]] + prices[column[chosen[row]]];
    for (let pair = start[row]; pair < start[row + 1]; pair++) {
      if (cost[pair] + prices[column[pair]] >= held) continue;
      const tolerance = table.whole ? 0 : FLOW_PROOF_IMBALANCE * (Math.abs(held) + largestPrice);
      if (!(cost[pair] + prices[column[pair]] >= held - tolerance)) return invalid(`row ${row + 1} has a better buy`);
    }
    if (table.whole && !Number.isSafeInteger(held))
      return invalid("sums of costs pass 2^53, beyond which whole numbers are not exact");
  }
  return VALID;
}

/** Whether the rows can take only the given columns, and outnumber them by as many as were left without one. */
export function checkCrowding(table: PairTable, chosen: Int32Array, rows: Int32Array, columns: Int32Array): Verdict {
  const inside = new Set(columns);
  const confined = (row: number) =>
    table.column.subarray(table.start[row], table.start[row + 1]).every((at) => inside.has(at));
  if (!takenColumns(table, chosen) || !rows.every(confined)) return invalid("the crowded rows have another way out");
  const left = chosen.filter((pair) => pair < 0).length;
  return left > 0 && new Set(rows).size - inside.size === left ? VALID : invalid("more rows could have a column");
}

/** Undefined when a column is taken twice, or a row holds a pair that is not its own. */
function takenColumns({ columns, start, column }: PairTable, chosen: Int32Array): Uint8Array | undefined {
  const taken = new Uint8Array(columns);
  const proper = chosen.every(
    (pair, row) => pair < 0 || (pair >= start[row] && pair < start[row + 1] && taken[column[pair]]++ === 0),
  );
  return proper ? taken : undefined;
}
