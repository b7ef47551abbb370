import { type Fault, InputError } from "../model/input-error.js";
import { MAX_DIMENSION } from "../model/size-limit.js";
import type { Graph } from "./network.js";

/** Beyond this size, sums and products of the data could overflow. */
export const LARGEST_VALUE = 1e100;

/** A list with a million bad entries is told by its first few. */
const FAULTS_PER_LIST = 10;
const MOST_FAULTS = 100;

/** What the entries of a list may be. */
export interface Range {
  readonly least: number;
  readonly most: number;
  readonly whole: boolean;
  readonly orInfinity: boolean;
  readonly expected: string;
}

export const FINITE: Range = {
  least: -LARGEST_VALUE,
  most: LARGEST_VALUE,
  whole: false,
  orInfinity: false,
  expected: `a finite number within ±${LARGEST_VALUE}`,
};
export const FINITE_OR_INFINITY: Range = { ...FINITE, orInfinity: true, expected: `${FINITE.expected}, or Infinity` };
export const AMOUNT: Range = { ...FINITE, least: 0, expected: "a finite number of at least 0" };
export const LIMIT: Range = { ...AMOUNT, orInfinity: true, expected: "a number of at least 0, or Infinity" };

export function indexRange(count: number, what: string): Range {
  return { least: 0, most: count - 1, whole: true, orInfinity: false, expected: `${what} from 0 to ${count - 1}` };
}

/** Gathers what is wrong with an input, to throw all of it at once. */
export class Faults {
  private readonly found: Fault[] = [];

  constructor(timeLimitMs?: number) {
    if (timeLimitMs !== undefined) this.value("timeLimitMs", timeLimitMs, LIMIT);
  }

  /** Throws what a check finds. */
  static refuse(check: (faults: Faults) => unknown, timeLimitMs?: number): void {
    const faults = new Faults(timeLimitMs);
    check(faults);
    faults.throwIfAny();
  }

  add(path: readonly (string | number)[], message: string): void {
    if (this.found.push({ message, path }) === MOST_FAULTS) this.throwIfAny();
  }

  value(name: string, value: number, range: Range): void {
    if (!isInRange(value, range)) this.add([name], `${name} is ${show(value)}, but must be ${range.expected}`);
  }

  list(name: string, list: ArrayLike<number>, length: number, range: Range): void {
    if (typeof list?.length !== "number") this.add([name], `${name} must be a list of numbers`);
    else if (list.length !== length) this.add([name], `${name} has ${list.length} entries, but needs ${length}`);
    else {
      let at = firstOutOfRange(list, 0, range);
      for (let told = 0; at < length && told < FAULTS_PER_LIST; told++) {
        this.add([name, at], `${name}[${at}] is ${show(list[at])}, but must be ${range.expected}`);
        at = firstOutOfRange(list, at + 1, range);
      }
      if (at < length) this.add([name], `${name} has more faults, from entry ${at} on`);
    }
  }

  choice(name: string, value: string | undefined, choices: readonly string[]): void {
    if (value !== undefined && !choices.includes(value))
      this.add([name], `${name} is ${show(value)}, but must be one of ${choices.join(", ")}`);
  }

  node(name: string, value: number, graph: Graph): void {
    this.value(name, value, indexRange(graph.nodes, "a node"));
  }

  count(name: string, value: number): void {
    this.value(name, value, indexRange(MAX_DIMENSION + 1, "a whole number"));
  }

  /** Whether a row of a matrix has the right length. */
  row(name: string, row: number, entries: ArrayLike<unknown> | undefined, length: number): boolean {
    if (entries?.length !== length) this.add([name, row], `${name}[${row}] must be a list of ${length} entries`);
    return entries?.length === length;
  }

  cell(name: string, row: number, column: number, value: unknown, expected: string): void {
    this.add([name, row, column], `${name}[${row}][${column}] is ${show(value)}, but must be ${expected}`);
  }

  /** Checks a graph's own fields, and returns its number of arcs. */
  graph(graph: Graph): number {
    if (typeof graph?.from?.length !== "number")
      throw new InputError("A graph needs the fields nodes (a count), from and to (one node an arc)");
    this.count("nodes", graph.nodes);
    this.count("the number of arcs", graph.from.length);
    const node = indexRange(graph.nodes, "a node");
    this.list("from", graph.from, graph.from.length, node);
    this.list("to", graph.to, graph.from.length, node);
    return graph.from.length;
  }

  throwIfAny(): void {
    if (this.found.length > 0) throw new InputError(this.found);
  }
}

export function isInRange(value: number, { least, most, whole, orInfinity }: Range): boolean {
  if (typeof value !== "number") return false;
  return value >= least && value <= most ? !whole || (value | 0) === value : orInfinity && value === Infinity;
}

function firstOutOfRange(list: ArrayLike<number>, begin: number, range: Range): number {
  let at = begin;
  if (list instanceof Int32Array) at = skipWhole(list, at, range.least, range.most);
  else if (list instanceof Float64Array && !range.whole) at = skipNumbers(list, at, range.least, range.most);
  while (at < list.length && isInRange(list[at], range)) at++;
  return at;
}

// Large networks come in typed arrays, and a loop is fast only while it sees one kind. These two skip good entries.

function skipWhole(list: Int32Array, begin: number, least: number, most: number): number {
  if (!(least <= 0 && most >= 0)) return begin;
  const last = Math.min(most, 2 ** 31 - 1) | 0;
  let at = begin;
  for (; at + 4 <= list.length; at += 4) {
    if ((list[at] | list[at + 1] | list[at + 2] | list[at + 3]) < 0) break;
    if (list[at] > last || list[at + 1] > last || list[at + 2] > last || list[at + 3] > last) break;
  }
  return at;
}

function skipNumbers(list: Float64Array, begin: number, least: number, most: number): number {
  let at = begin;
  for (; at + 4 <= list.length; at += 4) {
    if (!(list[at] >= least && list[at + 1] >= least && list[at + 2] >= least && list[at + 3] >= least)) break;
    if (!(Math.abs(list[at]) + Math.abs(list[at + 1]) + Math.abs(list[at + 2]) + Math.abs(list[at + 3]) <= most)) break;
  }
  return at;
}

function show(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
