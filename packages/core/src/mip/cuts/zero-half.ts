// Zero-half cuts (Caprara and Fischetti, 1996). If some whole rows sum to even coefficients and an odd limit, half of
// the sum can be rounded down. That cuts the point off when the rows' slacks, and the distances from their bounds of
// the variables that stay odd, come to less than 1. Such sums are found by elimination modulo 2 (Koster, Zymolka and
// Kutschka, 2009). They are then rounded like any other, so nothing here can make a cut invalid.

import { MIP_INTEGRALITY } from "../../tolerances.js";
import { minus, plus, signOf } from "../domain/sides.js";
import type { FractionalPoint } from "./point.js";
import type { RowCutter } from "./row-cutter.js";

const MOST_ROWS = 600;
const MOST_SUMS = 60;
/** A cut from a longer sum is dear to make, and too dense to pay. */
const LONGEST_SUM = 1000;
/** A sum is worth rounding if its slacks and distances come to less than this. */
const LARGEST_DEFICIT = 0.9;

/** A sum of rows modulo 2. Its sets are bits. */
interface ParitySum {
  /** The variables off their bounds whose coefficients are odd, and the rows that were summed. */
  variables: bigint;
  rows: bigint;
  isOdd: boolean;
  /** At least the sum of the rows' slacks. */
  slack: number;
}

export function separateZeroHalf(cutter: RowCutter, rows: number, goOn: () => boolean): void {
  const { point } = cutter;
  const sources = [...Array(rows).keys()]
    .filter((row) => point.whole[point.variables + row] && point.freedom(point.variables + row) < LARGEST_DEFICIT)
    .sort((a, b) => point.freedom(point.variables + a) - point.freedom(point.variables + b));
  /** By bit. */
  const [variables, summed]: number[][] = [[], []];
  const bits = new Map<number, bigint>();
  const bitOf = (variable: number) => {
    if (!bits.has(variable)) bits.set(variable, 1n << BigInt(variables.push(variable) - 1));
    return bits.get(variable) as bigint;
  };
  let sums: ParitySum[] = [];
  for (const row of sources) {
    if (sums.length >= MOST_ROWS || !goOn()) break;
    cutter.work += point.rows[row].index.length / 4;
    const sum = parityOf(point, row, bitOf);
    if (sum.variables !== 0n) sums.push({ ...sum, rows: 1n << BigInt(summed.push(row) - 1) });
  }

  const tried = new Set<bigint>();
  const tryRounding = (sum: ParitySum) => {
    if (!sum.isOdd || tried.size >= MOST_SUMS || tried.has(sum.rows)) return;
    let deficit = sum.slack;
    for (const bit of bitsOf(sum.variables)) {
      deficit += point.freedom(variables[bit]);
      if (deficit >= LARGEST_DEFICIT) return;
    }
    tried.add(sum.rows);
    cutter.sum.clear();
    for (const bit of bitsOf(sum.rows))
      cutter.addRow(summed[bit], -signOf(nearestSide(point, point.variables + summed[bit])) / 2);
    if (cutter.sum.count <= LONGEST_SUM) cutter.separate(1);
  };
  // The variables that would cost a sum the most are eliminated first, each by the tightest sum that has it.
  for (const variable of variables.toSorted((a, b) => point.freedom(b) - point.freedom(a))) {
    if (tried.size >= MOST_SUMS || !goOn()) return;
    const bit = bitOf(variable);
    const holders = sums.filter((sum) => (sum.variables & bit) !== 0n);
    cutter.work += sums.length / 2 + 5 * holders.length;
    if (holders.length === 0) continue;
    const pivot = holders.reduce((tightest, sum) => (sum.slack < tightest.slack ? sum : tightest));
    for (const sum of holders) {
      if (sum === pivot) continue;
      sum.variables ^= pivot.variables;
      sum.rows ^= pivot.rows;
      sum.isOdd = sum.isOdd !== pivot.isOdd;
      sum.slack += pivot.slack;
      tryRounding(sum);
    }
    sums = sums.filter((sum) => sum !== pivot && sum.slack < LARGEST_DEFICIT);
  }
}

/** A row with its activity and each variable measured from the nearest bound. */
function parityOf(point: FractionalPoint, row: number, bitOf: (variable: number) => bigint): ParitySum {
  const { index, value } = point.rows[row];
  const activity = point.variables + row;
  let limit = point.bound[nearestSide(point, activity)];
  let variables = 0n;
  for (let at = 0; at < index.length; at++) {
    if (value[at] % 2 === 0) continue;
    limit += point.bound[nearestSide(point, index[at])];
    if (point.freedom(index[at]) > MIP_INTEGRALITY) variables |= bitOf(index[at]);
  }
  return { variables, rows: 0n, isOdd: Math.abs(limit % 2) === 1, slack: point.freedom(activity) };
}

function nearestSide({ distance }: FractionalPoint, variable: number): number {
  return distance[plus(variable)] <= distance[minus(variable)] ? plus(variable) : minus(variable);
}

function* bitsOf(set: bigint): Generator<number> {
  for (let rest = set, first = 0; rest !== 0n; rest >>= 32n, first += 32)
    for (let word = Number(rest & 0xffffffffn) | 0; word !== 0; word &= word - 1)
      yield first + 31 - Math.clz32(word & -word);
}
