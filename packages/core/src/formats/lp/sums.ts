import { type Draft, OBJECTIVE } from "../draft.js";
import { quote } from "../file-faults.js";
import { type LpScanner, StatementError } from "./scanner.js";
import { atKeyword } from "./sections.js";

const TIMES = /\*/y;
const OPEN = /\[/y;
const CLOSE = /\](?:\s*\/\s*(\d+\.?\d*))?/y;
const SQUARED = /\^ *2(?![\d.])/y;

export interface Sum {
  /** The terms without a variable, added up; undefined if there are none. */
  readonly constant: number | undefined;
  readonly hasVariable: boolean;
}

/** Reads terms for as long as signs join them, and adds those with a variable to a row or the objective. */
export function readSum(scanner: LpScanner, draft: Draft, row: number): Sum {
  let constant: number | undefined;
  let hasVariable = false;
  for (let isFirst = true; ; isFirst = false) {
    const sign = scanner.takeSign();
    if (sign === 0 && (!isFirst || ((row === OBJECTIVE || scanner.startsLine) && atKeyword(scanner, draft)))) break;
    if (scanner.sees("[")) {
      if (row !== OBJECTIVE) scanner.refuse("Quadratic constraints are not supported");
      readProducts(scanner, draft, sign || 1);
      continue;
    }
    const number = scanner.takeNumber();
    const coefficient = (sign || 1) * (number ?? 1);
    const name = number === undefined ? scanner.takeName() : nameAfterNumber(scanner, draft);
    if (scanner.sees("[") || scanner.sees("^") || scanner.sees("*"))
      scanner.refuse(
        row === OBJECTIVE
          ? "Quadratic terms must stand in square brackets after a sign, as in + [ 4 x ^ 2 + 2 x * y ] / 2"
          : "Quadratic constraints are not supported",
      );
    if (name) {
      if (name[0] === "(" && !name.includes(")")) throw new StatementError("Parentheses must be multiplied out");
      if (!Number.isFinite(coefficient)) throw new StatementError(`The coefficient of ${quote(name)} must be finite`);
      draft.addTerm(row, draft.variable(name), coefficient);
      hasVariable = true;
    } else if (number !== undefined) constant = (constant ?? 0) + coefficient;
    else if (sign === 0) break;
    else scanner.expected("a number or a variable");
  }
  return { constant, hasVariable };
}

/** `[ 4 x ^ 2 + 2 x * y ] / 2`, in the objective. */
function readProducts(scanner: LpScanner, draft: Draft, outerSign: number): void {
  const readVariable = () => draft.variable(scanner.takeBracketedName() ?? scanner.expected("a variable"));
  const products: [first: number, second: number, coefficient: number][] = [];
  scanner.take(OPEN);
  while (!scanner.sees("]")) {
    const sign = scanner.takeSign() || (products.length === 0 ? 1 : scanner.expected("+, - or ]"));
    const number = scanner.takeNumber();
    if (number !== undefined) scanner.take(TIMES);
    const first = readVariable();
    const second = scanner.take(SQUARED) ? first : scanner.take(TIMES) ? readVariable() : scanner.expected("^ 2 or *");
    products.push([first, second, sign * (number ?? 1)]);
  }
  const divisor = outerSign * Number(scanner.takeGroups(CLOSE)?.[1] ?? 1);
  for (const [first, second, coefficient] of products) {
    if (!Number.isFinite(coefficient / divisor)) throw new StatementError("A quadratic coefficient must be finite");
    draft.quadratic.add(first, second, coefficient / divisor);
    draft.quadratic.add(second, first, coefficient / divisor);
  }
}

/** A writer may break the line between a coefficient and its variable; a constant may end a statement. */
function nameAfterNumber(scanner: LpScanner, draft: Draft): string | undefined {
  if (scanner.sees("*") && scanner.take(TIMES)) return scanner.takeName() ?? scanner.expected("a variable");
  return scanner.startsLine && (atKeyword(scanner, draft) || scanner.label()) ? undefined : scanner.takeName();
}
