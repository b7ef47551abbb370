import { type Draft, OBJECTIVE } from "../draft.js";
import { quote } from "../file-faults.js";
import { UPPER_HALF } from "../names.js";
import { asLimit, parseNumber } from "../numbers.js";
import { type Comparison, type LpScanner, StatementError } from "./scanner.js";
import { atKeyword } from "./sections.js";
import { readSum } from "./sums.js";

const IMPLIES = /->/y;
const FREE = /free(?!\S)/iy;
const ONE_SIDED_BOUND = /\S+ +(?:free|[<>]?= +\S+)(?= *\n)/y;

/** Reads the statements of an LP file into a draft, one a call. */
export function lpStatements(scanner: LpScanner, draft: Draft) {
  const { variables, lower, upper, rowNames, rowLower, rowUpper, entries } = draft;
  /** Where each row's entries begin. */
  const starts: number[] = [];
  const readNumber = () => scanner.readSignedNumber();
  const readComparison = () => scanner.takeComparison() ?? scanner.expected("+, -, <=, >= or =");
  const readVariable = () => draft.variable(scanner.takeName() ?? scanner.expected("a variable"));

  /** `[label:] sum` */
  function readObjective(): void {
    scanner.takeLabel();
    draft.offset += readSum(scanner, draft, OBJECTIVE).constant ?? 0;
    if (!Number.isFinite(draft.offset)) throw new StatementError("The objective's constant must be finite");
    if (!atKeyword(scanner, draft)) scanner.expected("+, - or the next section");
  }

  /** `[label:] [variable = 0|1 ->] comparison` */
  function readRow(): void {
    const { startsLine } = scanner;
    const label = scanner.takeLabel();
    // Without this rule `x >= 2 - y <= 3` would quietly be two rows.
    if (!label && !startsLine && rowNames.length > 0)
      scanner.expected("the end of the row (move variables to the left of the comparison)");
    const row = draft.addRow(label ?? `r${rowNames.length + 1}`);
    starts[row] = entries.count;
    readLimitedSum(row);
    if (scanner.take(IMPLIES)) {
      const first = starts[row];
      if (entries.count !== first + 1 || entries.value[first] !== 1 || rowLower[row] !== rowUpper[row])
        throw new StatementError('Before "->" must stand a binary variable, = and 0 or 1');
      draft.addIndicator(row, entries.column[first], rowLower[row]);
      entries.count = first;
      rowLower[row] = -Infinity;
      rowUpper[row] = Infinity;
      readLimitedSum(row);
    }
    draft.checkLimits("Row", rowNames[row], rowLower[row], rowUpper[row]);
    if (label?.endsWith(UPPER_HALF) && label === rowNames[row - 1] + UPPER_HALF) joinHalves(row - 1, row);
  }

  /** `sum ≤ number`, `number ≤ sum` or `number ≤ sum ≤ number`, with any comparison. */
  function readLimitedSum(row: number): void {
    const limit = limiter(rowLower, rowUpper, row);
    const left = readSum(scanner, draft, row);
    const comparison = readComparison();
    if (left.hasVariable || left.constant === undefined) limit(comparison, readNumber() - (left.constant ?? 0));
    else {
      const middle = readSum(scanner, draft, row);
      const constant = middle.constant ?? (middle.hasVariable ? 0 : scanner.expected("a number or a variable"));
      limit(-comparison, left.constant - constant);
      if (goesOnAsRange(comparison)) limit(comparison, readNumber() - constant);
    }
  }

  /** Joins the last row to the one before it, if it has the same entries and only adds an upper limit. */
  function joinHalves(first: number, last: number): void {
    const halvesAgree = (list: Int32Array | Float64Array) =>
      `${list.slice(starts[first], starts[last])}` === `${list.slice(starts[last], entries.count)}`;
    if (rowLower[last] > -Infinity || rowUpper[first] < Infinity || rowLower[first] > rowUpper[last]) return;
    if (draft.hasIndicator(first) || draft.hasIndicator(last)) return;
    if (!halvesAgree(entries.column) || !halvesAgree(entries.value)) return;
    rowUpper[first] = rowUpper[last];
    entries.count = starts[last];
    rowLower.length = rowUpper.length = rowNames.length = last;
  }

  /** `name free`, `name ≤ number`, `number ≤ name` or `number ≤ name ≤ number`, with any comparison. */
  function readBound(): void {
    const left = scanner.seesNumber() && !seesNumericName() && { value: readNumber(), comparison: readComparison() };
    const variable = readVariable();
    const limit = limiter(lower, upper, variable);
    draft.boundLine[variable] = draft.line;
    if (left) {
      limit(-left.comparison, left.value);
      if (goesOnAsRange(left.comparison)) limit(left.comparison, readNumber());
    } else if (scanner.take(FREE)) {
      lower[variable] = -Infinity;
      upper[variable] = Infinity;
    } else limit(readComparison(), readNumber());
  }

  /** Whether a bound such as `17 <= 5` begins with its variable. */
  function seesNumericName(): boolean {
    const [first, comparison, second] = (scanner.numericNames && scanner.peek(ONE_SIDED_BOUND)?.split(/ +/)) || [];
    if (!variables.has(first)) return false;
    if (comparison !== "<=" || !variables.has(second)) return true;
    if (Number.isNaN(parseNumber(second))) return false;
    return scanner.refuse(`Both ${quote(first)} and ${quote(second)} are variables; rename them, or use an MPS file`);
  }

  function goesOnAsRange(first: Comparison): boolean {
    const second = scanner.takeComparison();
    if (second === undefined) return false;
    if (first * second === 1) return true;
    throw new StatementError("The two comparisons of a range must both be <= or both be >=");
  }

  return { readObjective, readRow, readBound, readVariable };
}

function limiter(lower: number[], upper: number[], index: number) {
  return (comparison: Comparison, value: number) => {
    if (comparison >= 0) lower[index] = asLimit(value);
    if (comparison <= 0) upper[index] = asLimit(value);
  };
}
