import { type Fault, InputError } from "../model/input-error.js";
import type { Graph } from "../model/network.js";
import { MAX_DIMENSION } from "../model/problem.js";

/** Beyond this size, sums and products of the data could overflow. */
export const LARGEST_VALUE = 1e100;

/** A list with a million bad entries is told by its first few. */
const FAULTS_PER_LIST = 10;
const MOST_FAULTS = 100;

/** What a number may be. */
export interface AllowedValues {
  readonly least: number;
  readonly most: number;
  readonly whole?: boolean;
  readonly orInfinity?: boolean;
  readonly expected: string;
}

export const FINITE: AllowedValues = {
  least: -LARGEST_VALUE,
  most: LARGEST_VALUE,
  expected: `a finite number within ±${LARGEST_VALUE}`,
};
export const FINITE_OR_INFINITY: AllowedValues = {
  ...FINITE,
  orInfinity: true,
  expected: `${FINITE.expected}, or Infinity`,
};
export const AMOUNT: AllowedValues = { ...FINITE, least: 0, expected: "a finite number of at least 0" };
export const LIMIT: AllowedValues = { ...AMOUNT, orInfinity: true, expected: "a number of at least 0, or Infinity" };
export const COUNT: AllowedValues = indexRange(MAX_DIMENSION + 1, "a whole number");

export function indexRange(count: number, what: string): AllowedValues {
  return { least: 0, most: count - 1, whole: true, expected: `${what} from 0 to ${count - 1}` };
}

/** Runs a check, and throws all that it finds at once. Otherwise returns what the check does. */
export function validated<Result>(check: (faults: Faults) => Result, timeLimitMs = Infinity): Result {
  const faults = new Faults();
  faults.value("timeLimitMs", timeLimitMs, LIMIT);
  const result = check(faults);
  if (faults.found.length > 0) throw new InputError(faults.found);
  return result;
}

export class Faults {
  readonly found: Fault[] = [];

  /** The message begins with the field, such as `costs[2][0]`. */
  add(path: readonly (string | number)[], complaint: string): void {
    const field = path.reduce((name, index) => `${name}[${index}]`);
    if (this.found.push({ message: `${field} ${complaint}`, path }) === MOST_FAULTS) throw new InputError(this.found);
  }

  wrong(path: readonly (string | number)[], value: unknown, expected: string): void {
    this.add(path, `is ${typeof value === "string" ? JSON.stringify(value) : String(value)}, but must be ${expected}`);
  }

  value(name: string, value: number, range: AllowedValues): void {
    if (!isInRange(value, range)) this.wrong([name], value, range.expected);
  }

  list(name: string, list: ArrayLike<number>, length: number, range: AllowedValues): void {
    if (typeof list?.length !== "number") this.add([name], "must be a list of numbers");
    else if (list.length !== length) this.add([name], `has ${list.length} entries, but needs ${length}`);
    else {
      for (let at = surelyInRange(list, range), told = 0; at < length && told <= FAULTS_PER_LIST; at++) {
        if (isInRange(list[at], range)) continue;
        if (told++ < FAULTS_PER_LIST) this.wrong([name, at], list[at], range.expected);
        else this.add([name], `has more faults, from entry ${at} on`);
      }
    }
  }

  choice(name: string, value: string | undefined, choices: readonly string[]): void {
    if (value !== undefined && !choices.includes(value)) this.wrong([name], value, `one of ${choices.join(", ")}`);
  }

  node(name: string, value: number, graph: Graph): void {
    this.value(name, value, indexRange(graph.nodes, "a node"));
  }

  /** Checks a graph's own fields, and returns its number of arcs. */
  graph(graph: Graph): number {
    const arcs = graph?.from?.length;
    if (typeof arcs !== "number")
      throw new InputError("A graph needs the fields nodes (a count), from and to (one node an arc)");
    const node = indexRange(graph.nodes, "a node");
    this.value("nodes", graph.nodes, COUNT);
    this.value("the number of arcs", arcs, COUNT);
    this.list("from", graph.from, arcs, node);
    this.list("to", graph.to, arcs, node);
    return arcs;
  }
}

export function isInRange(value: number, { least, most, whole, orInfinity }: AllowedValues): boolean | undefined {
  if (typeof value !== "number") return false;
  return value >= least && value <= most ? !whole || (value | 0) === value : orInfinity && value === Infinity;
}

/** How many entries from the start need no closer look. Large networks come in typed arrays, and this loop sees no other. */
function surelyInRange(list: ArrayLike<number>, { least, most, whole }: AllowedValues): number {
  let at = 0;
  if (list instanceof (whole ? Int32Array : Float64Array)) {
    for (; at + 4 <= list.length; at += 4) {
      const one = list[at];
      const two = list[at + 1];
      const three = list[at + 2];
      const four = list[at + 3];
      if (!(one >= least && two >= least && three >= least && four >= least)) break;
      if (one > most || two > most || three > most || four > most) break;
    }
  }
  return at;
}
