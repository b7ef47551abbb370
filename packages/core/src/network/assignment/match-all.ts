import type { Deadline } from "../../model/deadline.js";
import { auctionPrices } from "./auction.js";
import { Matching } from "./matching.js";
import type { PairTable } from "./pair-table.js";

/** An auction costs about this many full readings of each row. */
const AUCTION_READINGS = 40;

/** Assigns every row that can be; undefined when time ends first. Searches that grow long start again from an auction. */
export function matchAll(table: PairTable, deadline: Deadline): Matching | undefined {
  const { rows, columns, start } = table;
  const isFullSquare = rows === columns && start[rows] === rows * columns;
  const finishes = (matching: Matching, mostWork: number) => {
    for (let row = 0; row < rows; row++) {
      if (deadline.passed() || matching.work > mostWork) return undefined;
      matching.assign(row);
    }
    return matching;
  };
  const direct = finishes(new Matching(table), isFullSquare ? AUCTION_READINGS * rows : Infinity);
  return direct || deadline.passed() ? direct : finishes(new Matching(table, auctionPrices(table, deadline)), Infinity);
}
