/**
 * lp_solve's own LP format, which shares only its extension with CPLEX's. Statements end in a semicolon:
 *
 *     max: 3 x + 2 y;  land: x + y <= 4;  x <= 3;  int y;
 *
 * A comparison of one variable with a number is a bound, unless it has a label.
 */
import type { Problem } from "../../model/problem.js";
import { Draft, OBJECTIVE } from "../draft.js";
import { quote } from "../file-faults.js";
import { asLimit } from "../numbers.js";
import { type Comparison, comparisonOf, StatementError } from "./scanner.js";

const COMMENT = /\/\*[\s\S]*?(?:\*\/|$)|\/\/[^\n]*/g;
const OPENING = /^\s*(?:\/[*/]|m(?:in|ax)(?:imi[sz]e|imum)?\s*:[^;]*;)/i;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\w[\]{}/.&#$%~'@^]*|[<>]=?|=[<>]?|\S/giu;
const DECLARATION = /^(?:int|bin|sec|sin|free)$/i;
const isName = (token = "") => /^[\p{L}_]/u.test(token) && !isNumber(token);
const isNumber = (token = "") => /^(?:\.?\d|inf(?:inity)?$)/i.test(token);
const isComparison = (token = "") => /^[<>=]/.test(token);

interface Side {
  readonly terms: [name: string, coefficient: number][];
  constant: number;
}

export function isLpSolveFormat(text: string): boolean {
  return OPENING.test(text);
}

export function readLpSolve(text: string): Problem {
  const draft = new Draft();
  const rowsByName = new Map<string, number>();
  const statements = text.replace(COMMENT, (comment) => comment.replace(/[^\n]+/g, " ")).split(";");
  /** The heading under which labelled statements are ordered sets. */
  let setHeading: string | undefined;
  let tokens: string[] = [];
  let at = 0;

  let line = 1;
  for (const [place, statement] of statements.entries()) {
    draft.line = line + linesIn(statement.slice(0, Math.max(0, statement.search(/\S/))));
    line += linesIn(statement);
    tokens = statement.match(TOKEN) ?? [];
    at = 0;
    try {
      if (place === statements.length - 1) {
        if (tokens.length > 0 || place === 0) draft.fault("The last statement lacks its semicolon");
      } else if (place === 0) readObjective();
      else if (tokens.length > 0) readStatement();
    } catch (error) {
      if (!(error instanceof StatementError)) throw error;
      draft.fault(error.message);
    }
  }
  return draft.finish();

  function take(token: string): boolean {
    const sees = tokens[at] === token;
    if (sees) at++;
    return sees;
  }

  function expected(what: string): never {
    throw new StatementError(`Expected ${what}, but found ${quote(tokens[at] ?? ";")}`);
  }

  function takeLabel(): string | undefined {
    if (tokens[at + 1] !== ":" || !isName(tokens[at])) return undefined;
    at += 2;
    return tokens[at - 2];
  }

  function readNumber(): number {
    const sign = readSigns();
    if (!isNumber(tokens[at])) expected("a number");
    const word = tokens[at++];
    return sign * (/^i/i.test(word) ? Infinity : Number(word));
  }

  function readSigns(): number {
    let sign = 1;
    while (tokens[at] === "+" || tokens[at] === "-") if (tokens[at++] === "-") sign = -sign;
    return sign;
  }

  /** Terms that stand side by side are added, even without a sign between them. */
  function readSide(): Side {
    const side: Side = { terms: [], constant: 0 };
    while (at < tokens.length && !isComparison(tokens[at])) {
      const sign = readSigns();
      const number = isNumber(tokens[at]) ? readNumber() : undefined;
      if (number !== undefined && take("*") && !isName(tokens[at])) expected("a variable");
      if (DECLARATION.test(tokens[at] ?? "") && isName(tokens[at + 1])) expected("a semicolon");
      if (isName(tokens[at])) side.terms.push([tokens[at++], sign * (number ?? 1)]);
      else if (number !== undefined) side.constant += sign * number;
      else expected("a number or a variable");
    }
    return side;
  }

  function addTerms(row: number, terms: Side["terms"], sign: number): void {
    for (const [name, coefficient] of terms) {
      if (!Number.isFinite(coefficient)) throw new StatementError(`The coefficient of ${quote(name)} must be finite`);
      draft.addTerm(row, draft.variable(name), sign * coefficient);
    }
  }

  function readObjective(): void {
    const sense = takeLabel() ?? "";
    if (tokens.length > 0 && !/^m(?:in|ax)(?:imi[sz]e|imum)?$/i.test(sense))
      throw new StatementError('Begin the objective with "min:" or "max:"; versions of lp_solve differ in the default');
    if (/^max/i.test(sense)) draft.sense = "maximize";
    const { terms, constant } = readSide();
    if (at < tokens.length) expected("a semicolon after the objective");
    if (!Number.isFinite(constant)) throw new StatementError("The objective's constant must be finite");
    addTerms(OBJECTIVE, terms, 1);
    draft.offset = constant;
  }

  function readStatement(): void {
    const keyword = isName(tokens[1]) ? tokens[0].toLowerCase() : "";
    if (DECLARATION.test(keyword)) {
      setHeading = undefined;
      readDeclaration(keyword);
      return;
    }
    if (/^sos\d*$/.test(keyword)) setHeading = tokens[at++];
    if (setHeading) readOrderedSet(setHeading);
    else readComparisons();
  }

  function readDeclaration(keyword: string): void {
    for (at = 1; at < tokens.length; take(",")) {
      const variable = draft.variable(isName(tokens[at]) ? tokens[at++] : expected("a variable"));
      if (keyword !== "sec" && keyword !== "free") draft.integer[variable] = 1;
      if (keyword === "sec" || keyword === "sin") draft.semicontinuous.add(variable);
      if (keyword === "bin") [draft.lower[variable], draft.upper[variable]] = [0, 1];
      if (keyword !== "free") continue;
      if (draft.lower[variable] !== 0 && draft.lower[variable] > -Infinity)
        throw new StatementError(`${quote(tokens[at - 1])} has a lower bound, and cannot also be free`);
      draft.lower[variable] = -Infinity;
    }
  }

  /** `name: variable[:weight], … [<= type[:priority]]`, where the heading or the ending gives the type. */
  function readOrderedSet(heading: string): void {
    const name = takeLabel() ?? expected("the name of a set");
    const members: { variable: number; weight: number }[] = [];
    for (; isName(tokens[at]); take(","))
      members.push({ variable: draft.variable(tokens[at++]), weight: take(":") ? readNumber() : members.length + 1 });
    const ofHeading = heading.length > 3 ? Number(heading.slice(3)) : undefined;
    const type = take("<=") || take("<") ? readNumber() : (ofHeading ?? expected("<= and the type of the set"));
    if (take(":")) readNumber();
    if (at < tokens.length) expected("a semicolon after the set");
    if (type !== (ofHeading ?? type)) throw new StatementError(`A set under ${heading} cannot have the count ${type}`);
    const set = draft.addOrderedSet(type, name);
    for (const member of members) set.members.push(member);
  }

  /** `[label:] side ≤ side`, `[label:] number ≤ side ≤ number`, or `label: ≤ number` for an earlier row. */
  function readComparisons(): void {
    const label = takeLabel();
    const addsLimit = isComparison(tokens[at]);
    const sides = [readSide()];
    const comparisons: Comparison[] = [];
    while (at < tokens.length) {
      comparisons.push(comparisonOf(tokens[at++]));
      if (at === tokens.length || isComparison(tokens[at])) expected("a number or a variable");
      sides.push(readSide());
    }
    if (comparisons.length === 0) expected("<=, >= or =");
    const [left, right, last] = sides;
    if (
      last &&
      (sides.length > 3 || left.terms.length + last.terms.length > 0 || comparisons[0] * comparisons[1] !== 1)
    )
      throw new StatementError("A range has a number at each end and two comparisons alike; is a semicolon missing?");

    const isTurned = left.terms.length === 0 && !addsLimit;
    const [body, other] = isTurned ? [right, left] : [left, right];
    const limits = [[isTurned ? -comparisons[0] : comparisons[0], other.constant - body.constant]];
    if (last) limits.push([comparisons[1], last.constant - body.constant]);
    const isBound = !label && body.terms.length === 1 && other.terms.length === 0 && body.terms[0][1] !== 0;
    if (isBound) {
      setBounds(body.terms[0], limits);
      return;
    }

    if (addsLimit && (other.terms.length > 0 || !rowsByName.has(label ?? "")))
      throw new StatementError("A limit by itself must be a number, after the name of an earlier row");
    const name = label ?? `R${draft.rowNames.length + 1}`;
    const row = (addsLimit ? rowsByName.get(name) : undefined) ?? draft.addRow(name);
    rowsByName.set(name, row);
    addTerms(row, body.terms, 1);
    addTerms(row, other.terms, -1);
    for (const [comparison, value] of limits) {
      if (comparison >= 0) draft.rowLower[row] = asLimit(value);
      if (comparison <= 0) draft.rowUpper[row] = asLimit(value);
    }
    draft.checkLimits("Row", name, draft.rowLower[row], draft.rowUpper[row]);
  }

  function setBounds([name, coefficient]: Side["terms"][number], limits: number[][]): void {
    const variable = draft.variable(name);
    draft.boundLine[variable] = draft.line;
    for (const [comparison, value] of limits) {
      if (comparison * coefficient >= 0) draft.lower[variable] = asLimit(value) / coefficient + 0;
      if (comparison * coefficient <= 0) draft.upper[variable] = asLimit(value) / coefficient + 0;
    }
  }
}

function linesIn(text: string): number {
  return text.split("\n").length - 1;
}
