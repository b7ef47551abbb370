// The four formats share their lines: `c` comments, one `p KIND NODES ARCS`, then `n` for nodes and `a` for arcs.

import type { DimacsProblem } from "../../model/network.js";
import { MAX_DIMENSION } from "../../model/problem.js";
import { quote } from "../file-faults.js";
import type { DimacsScanner } from "./scanner.js";
import type { DimacsSource } from "./source.js";

export type DimacsKind = DimacsProblem["kind"];

/** Each worker and job gets a name, and names take far more memory than numbers. */
const MOST_NAMED_NODES = 5_000_000;
/** Stands where a fault has been noted, so that no more are found there. */
const NO_NODE = -1;

/** What the lines of a file say. A list that its kind does not have is empty. */
export interface DimacsLines {
  readonly kind: DimacsKind;
  readonly nodes: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Float64Array;
  readonly capacities: Float64Array;
  /** Made when the first bound other than 0 is met. */
  lower?: Float64Array;
  readonly supplies: Float64Array;
  /** 1 for each node that has an `n` line. */
  readonly listed: Uint8Array;
  source?: number;
  sink?: number;
}

export function readLines(scanner: DimacsScanner, source: DimacsSource, kinds: readonly DimacsKind[]): DimacsLines {
  const header = `line such as "p ${kinds[0]} NODES ARCS"`;
  let lines: DimacsLines | undefined;
  let arcs = 0;
  scanner.eachLine(source, () => {
    const type = scanner.word();
    if (type === "a" || type === "n") {
      if (!lines) return scanner.abandon(`A ${header} must come first`);
      if (type === "a") readArc(scanner, lines, arcs++);
      else readNode(scanner, lines);
      scanner.end();
    } else if (type === "p" && !lines) lines = readHeader(scanner, kinds);
    else if (type === "p") scanner.fault('The file has a second "p" line');
    else if (!/^[c#]/.test(type)) scanner.fault(`A DIMACS line begins with c, p, n or a, not ${quote(type)}`);
  });
  scanner.line = 0;
  if (!lines) return scanner.abandon(`The file has no ${header}`);
  if (arcs !== lines.from.length) {
    scanner.fault(`The "p" line declares ${lines.from.length} arcs, but the file has ${arcs}`);
    lines.from.fill(NO_NODE, arcs);
    lines.to.fill(NO_NODE, arcs);
  }
  return lines;
}

function readHeader(scanner: DimacsScanner, kinds: readonly DimacsKind[]): DimacsLines {
  const word = scanner.word();
  const kind =
    kinds.find((name) => name === word) ??
    scanner.abandon(`The problem is ${quote(word)}, but must be ${kinds.map(quote).join(" or ")}`);
  const readCount = (what: string, most: number) => {
    const count = scanner.number(what);
    if (Number.isInteger(count) && count >= 0 && count <= most) return count;
    return scanner.abandon(`The ${what} must be a whole number from 0 to ${most}`);
  };
  const nodes = readCount("number of nodes", kind === "asn" ? MOST_NAMED_NODES : MAX_DIMENSION);
  const arcs = readCount("number of arcs", MAX_DIMENSION);
  scanner.end();
  return {
    kind,
    nodes,
    from: new Int32Array(arcs),
    to: new Int32Array(arcs),
    costs: new Float64Array(kind === "max" ? 0 : arcs),
    capacities: new Float64Array(kind === "min" || kind === "max" ? arcs : 0),
    supplies: new Float64Array(kind === "min" ? nodes : 0),
    listed: new Uint8Array(nodes),
  };
}

function readNode(scanner: DimacsScanner, lines: DimacsLines): void {
  const { kind, listed } = lines;
  const node = nodeOf(scanner, lines, "node");
  if (listed[node]) scanner.fault(`Node ${node + 1} has a second "n" line`);
  listed[node] = 1;
  if (kind === "min") lines.supplies[node] = scanner.number("supply");
  else if (kind !== "asn") {
    const mark = scanner.word();
    if (mark === "s" || (mark === "" && kind === "sp")) {
      if (lines.source !== undefined) scanner.fault("The file has a second source");
      lines.source = node;
    } else if (mark === "t" && kind === "max") {
      if (lines.sink !== undefined) scanner.fault("The file has a second sink");
      lines.sink = node;
    } else
      scanner.fault(
        `A node is marked "s" for the source${kind === "max" ? ' or "t" for the sink' : ""}, not ${quote(mark)}`,
      );
  }
}

/** Lines beyond the declared number are still checked; a typed array ignores what is written past its end. */
function readArc(scanner: DimacsScanner, lines: DimacsLines, arc: number): void {
  const { kind } = lines;
  lines.from[arc] = nodeOf(scanner, lines, "arc's tail");
  lines.to[arc] = nodeOf(scanner, lines, "arc's head");
  if (kind === "min" || kind === "max") {
    const lower = kind === "min" ? scanner.number("lower bound") : 0;
    const written = scanner.number("capacity", true);
    // By custom, a capacity of −1 over a lower bound that is not negative means no limit.
    const capacity = kind === "min" && written === -1 && lower >= 0 ? Infinity : written;
    if (capacity < lower) scanner.fault(`The capacity ${capacity} is below the lower bound ${lower}`);
    lines.capacities[arc] = capacity;
    if (lower !== 0) {
      lines.lower ??= new Float64Array(lines.from.length);
      lines.lower[arc] = lower;
    }
  }
  if (kind !== "max") lines.costs[arc] = scanner.number("cost");
}

/** Counted from 0. */
function nodeOf(scanner: DimacsScanner, { nodes }: DimacsLines, what: string): number {
  const number = scanner.number(what);
  if (number >= 1 && number <= nodes && Number.isInteger(number)) return number - 1;
  if (!Number.isNaN(number)) scanner.fault(`The ${what} is ${number}, but the nodes are 1 to ${nodes}`);
  return NO_NODE;
}
