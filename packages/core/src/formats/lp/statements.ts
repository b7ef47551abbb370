import { type Draft, quote } from "../draft.js";
import { UPPER_HALF } from "../names.js";
import { asLimit, parseNumber } from "../numbers.js";
import type { Comparison, Scanner } from "./scanner.js";
import { atKeyword } from "./sections.js";

/** Abandons one statement; the reader notes the message and goes on with the next. */
export class StatementError extends Error {}

const OBJECTIVE = -1;
const REVERSED = { "<=": ">=", ">=": "<=", "=": "=" } as const;
const WORD = /\S+/y;
const FREE = /free(?!\S)/iy;
const TIMES = /\*/y;
const ONE_SIDED_BOUND = /\S+ +(?:free|[<>]?= +\S+)(?= *\n)/y;
const QUADRATIC = "Quadratic terms are not supported";

/** Reads the statements of an LP file into a draft, one a call. */
export class Statements {
  /** How many terms of the last sum had a variable, and how many had none. */
  private variableTerms = 0;
  private constantTerms = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {}

  /** `[label:] sum` */
  objective(): void {
    this.scanner.takeLabel();
    this.draft.offset += this.sum(OBJECTIVE);
    if (!Number.isFinite(this.draft.offset)) throw new StatementError("The objective's constant must be finite");
    if (!atKeyword(this.scanner, this.draft)) this.expected("+, - or the next section");
  }

  /** `[label:] sum ≤ number`, `[label:] number ≤ sum` or `[label:] number ≤ sum ≤ number`, with any comparison. */
  row(): void {
    const { scanner, draft } = this;
    const startsLine = scanner.startsLine;
    const label = scanner.takeLabel();
    // Without this rule `x >= 2 - y <= 3` would quietly be two rows.
    if (label === undefined && !startsLine && draft.rowNames.length > 0)
      this.expected("the end of the row (move variables to the left of the comparison)");
    const row = draft.addRow(label ?? `r${draft.rowNames.length + 1}`);
    const limit = (comparison: Comparison, value: number) =>
      setLimit(draft.rowLower, draft.rowUpper, row, comparison, value);
    const left = this.sum(row);
    const comparison = this.comparison();
    if (this.variableTerms > 0 || this.constantTerms === 0) {
      limit(comparison, this.number() - left);
    } else {
      const constant = this.sum(row);
      if (this.variableTerms + this.constantTerms === 0) this.expected("a number or a variable");
      limit(REVERSED[comparison], left - constant);
      if (this.takeSecondComparison(comparison)) limit(comparison, this.number() - constant);
    }
    if (scanner.sees("->")) throw new StatementError("Indicator constraints are not supported");
    draft.checkLimits("Row", draft.rowNames[row], draft.rowLower[row], draft.rowUpper[row], draft.line);
    if (label?.endsWith(UPPER_HALF) && label === draft.rowNames[row - 1] + UPPER_HALF) draft.joinLastRows();
  }

  /** `name free`, `name ≤ number`, `number ≤ name` or `number ≤ name ≤ number`, with any comparison. */
  bound(): void {
    const { scanner, draft } = this;
    const left = scanner.seesNumber() && !this.seesNumericName() ? this.number() : undefined;
    const first = left === undefined ? undefined : this.comparison();
    const variable = this.variable();
    const limit = (comparison: Comparison, value: number) =>
      setLimit(draft.lower, draft.upper, variable, comparison, value);
    draft.boundLine[variable] = draft.line;
    if (left !== undefined && first !== undefined) {
      limit(REVERSED[first], left);
      if (this.takeSecondComparison(first)) limit(first, this.number());
    } else if (scanner.take(FREE)) {
      limit(">=", -Infinity);
      limit("<=", Infinity);
    } else {
      limit(this.comparison(), this.number());
    }
  }

  variable(): number {
    return this.draft.variable(this.scanner.takeName() ?? this.expected("a variable"));
  }

  /** Whether a bound such as `17 <= 5` begins with its variable. */
  private seesNumericName(): boolean {
    const { scanner, draft } = this;
    const [first, comparison, second] = (scanner.numericNames && scanner.peek(ONE_SIDED_BOUND)?.split(/ +/)) || [];
    if (!draft.variables.has(first)) return false;
    if (comparison !== "<=" || !draft.variables.has(second)) return true;
    if (Number.isNaN(parseNumber(second))) return false;
    return this.refuse(`Both ${quote(first)} and ${quote(second)} are variables; rename them, or use an MPS file`);
  }

  /** Adds the terms with a variable to a row or the objective, and returns the sum of the others. */
  private sum(row: number): number {
    const { scanner, draft } = this;
    let constant = 0;
    this.variableTerms = this.constantTerms = 0;
    for (let first = true; ; first = false) {
      const sign = scanner.takeSign();
      if (sign === 0 && (!first || this.atNextSection(row === OBJECTIVE))) return constant;
      const number = scanner.takeNumber();
      const coefficient = (sign || 1) * (number ?? 1);
      const name = number === undefined ? scanner.takeName() : this.nameAfterNumber();
      if (scanner.sees("[") || scanner.sees("^") || scanner.sees("*")) this.refuse(QUADRATIC);
      if (name !== undefined) {
        if (name[0] === "(" && !name.includes(")")) throw new StatementError("Parentheses must be multiplied out");
        if (!Number.isFinite(coefficient)) throw new StatementError(`The coefficient of ${quote(name)} must be finite`);
        if (row === OBJECTIVE) draft.costs[draft.variable(name)] += coefficient;
        else draft.addEntry(row, draft.variable(name), coefficient);
        this.variableTerms++;
      } else if (number !== undefined) {
        constant += coefficient;
        this.constantTerms++;
      } else if (sign === 0) return constant;
      else this.expected("a number or a variable");
    }
  }

  /** A writer may break the line between a coefficient and its variable; a constant may end a statement. */
  private nameAfterNumber(): string | undefined {
    const { scanner } = this;
    if (scanner.sees("*") && scanner.take(TIMES)) return scanner.takeName() ?? this.expected("a variable");
    return this.atNextSection(false) || (scanner.startsLine && scanner.seesLabel()) ? undefined : scanner.takeName();
  }

  private atNextSection(anywhere: boolean): boolean {
    return (anywhere || this.scanner.startsLine) && atKeyword(this.scanner, this.draft);
  }

  private number(): number {
    return (this.scanner.takeSign() || 1) * (this.scanner.takeNumber() ?? this.expected("a number"));
  }

  private comparison(): Comparison {
    return this.scanner.takeComparison() ?? this.expected("+, -, <=, >= or =");
  }

  private takeSecondComparison(first: Comparison): boolean {
    const second = this.scanner.takeComparison();
    if (second !== undefined && (second !== first || first === "="))
      throw new StatementError("The two comparisons of a range must both be <= or both be >=");
    return second !== undefined;
  }

  private expected(what: string): never {
    const found = this.scanner.peek(WORD);
    return this.refuse(`Expected ${what}, but ${found === undefined ? "the file ends" : `found ${quote(found)}`}`);
  }

  private refuse(message: string): never {
    this.scanner.blameThisLine();
    throw new StatementError(message);
  }
}

function setLimit(lower: number[], upper: number[], index: number, comparison: Comparison, value: number): void {
  if (comparison !== "<=") lower[index] = asLimit(value);
  if (comparison !== ">=") upper[index] = asLimit(value);
}
