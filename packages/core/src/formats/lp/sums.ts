import { type Draft, OBJECTIVE } from "../draft.js";
import { quote } from "../file-faults.js";
import { type LpScanner, StatementError } from "./scanner.js";
import { atKeyword } from "./sections.js";

const TIMES = /\*/y;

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
    const number = scanner.takeNumber();
    const coefficient = (sign || 1) * (number ?? 1);
    const name = number === undefined ? scanner.takeName() : nameAfterNumber(scanner, draft);
    if (scanner.sees("[") || scanner.sees("^") || scanner.sees("*"))
      scanner.refuse("Quadratic terms are not supported");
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

/** A writer may break the line between a coefficient and its variable; a constant may end a statement. */
function nameAfterNumber(scanner: LpScanner, draft: Draft): string | undefined {
  if (scanner.sees("*") && scanner.take(TIMES)) return scanner.takeName() ?? scanner.expected("a variable");
  return scanner.startsLine && (atKeyword(scanner, draft) || scanner.label()) ? undefined : scanner.takeName();
}
