// The four formats share their lines: `c` comments, one `p KIND NODES ARCS`, then `n` for nodes and `a` for arcs.

import { MAX_DIMENSION } from "../../model/size-limit.js";
import { quote, type Scanner } from "./scanner.js";
import type { DimacsSource } from "./source.js";

export type DimacsKind = "min" | "max" | "asn" | "sp";

/** Each worker and job gets a name, and names take far more memory than numbers. */
const MOST_NAMED_NODES = 5_000_000;

const KINDS: readonly DimacsKind[] = ["min", "max", "asn", "sp"];

/** What the lines of a file say. A list that its kind does not have is empty. */
export class DimacsLines {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly costs: Float64Array;
  readonly capacities: Float64Array;
  /** Made when the first bound other than 0 is met. */
  lower: Float64Array | undefined;
  readonly supplies: Float64Array;
  /** 1 for each node that has an `n` line. */
  readonly listed: Uint8Array;
  source: number | undefined;
  sink: number | undefined;
  arcLines = 0;

  constructor(
    private readonly scanner: Scanner,
    readonly kind: DimacsKind,
    readonly nodes: number,
    readonly arcs: number,
  ) {
    this.from = new Int32Array(arcs);
    this.to = new Int32Array(arcs);
    this.costs = new Float64Array(kind === "max" ? 0 : arcs);
    this.capacities = new Float64Array(kind === "min" || kind === "max" ? arcs : 0);
    this.supplies = new Float64Array(kind === "min" ? nodes : 0);
    this.listed = new Uint8Array(nodes);
  }

  readNode(): void {
    const { scanner, kind } = this;
    const node = this.node("node");
    if (this.listed[node]) scanner.fault(`Node ${node + 1} has a second "n" line`);
    this.listed[node] = 1;
    if (kind === "min") this.supplies[node] = scanner.number("supply");
    else if (kind !== "asn") {
      const role = scanner.word();
      if (role === "s" || (role === "" && kind === "sp")) this.setEnd("source", node);
      else if (role === "t" && kind === "max") this.setEnd("sink", node);
      else
        scanner.fault(
          `A node is marked "s" for the source${kind === "max" ? ' or "t" for the sink' : ""}, not ${quote(role)}`,
        );
    }
    scanner.end();
  }

  readArc(): void {
    const { scanner, kind } = this;
    // Lines beyond the declared number are still checked; a typed array ignores what is written past its end.
    const arc = this.arcLines++;
    this.from[arc] = this.node("arc's tail");
    this.to[arc] = this.node("arc's head");
    if (kind === "min" || kind === "max") {
      const lower = kind === "min" ? scanner.number("lower bound") : 0;
      const written = scanner.number("capacity", true);
      // By custom, a capacity of −1 over a lower bound that is not negative means no limit.
      const capacity = kind === "min" && written === -1 && lower >= 0 ? Infinity : written;
      if (capacity < lower) scanner.fault(`The capacity ${capacity} is below the lower bound ${lower}`);
      this.capacities[arc] = capacity;
      if (lower !== 0) {
        this.lower ??= new Float64Array(this.arcs);
        this.lower[arc] = lower;
      }
    }
    if (kind !== "max") this.costs[arc] = scanner.number("cost");
    scanner.end();
  }

  private setEnd(role: "source" | "sink", node: number): void {
    if (this[role] !== undefined) this.scanner.fault(`The file has a second ${role}`);
    this[role] = node;
  }

  /** Counted from 0, or −1 after a fault. */
  private node(what: string): number {
    const number = this.scanner.number(what);
    if (number >= 1 && number <= this.nodes && Number.isInteger(number)) return number - 1;
    if (!Number.isNaN(number)) this.scanner.fault(`The ${what} is ${number}, but the nodes are 1 to ${this.nodes}`);
    return -1;
  }
}

export function readLines(scanner: Scanner, source: DimacsSource, expected?: DimacsKind): DimacsLines {
  let lines: DimacsLines | undefined;
  scanner.eachLine(source, () => {
    const type = scanner.word();
    if (type === "a" && lines) lines.readArc();
    else if (type === "n" && lines) lines.readNode();
    else if (type === "p" && !lines) lines = readHeader(scanner, expected);
    else if (type === "p") scanner.fault('The file has a second "p" line');
    else if (type === "a" || type === "n")
      scanner.fail(`A line such as "p ${expected ?? "min"} NODES ARCS" must come first`);
    else if (!/^[c#]/.test(type)) scanner.fault(`A DIMACS line begins with c, p, n or a, not ${quote(type)}`);
  });
  scanner.line = 0;
  if (!lines) return scanner.fail(`The file has no line such as "p ${expected ?? "min"} NODES ARCS"`);
  if (lines.arcLines !== lines.arcs)
    scanner.fault(`The "p" line declares ${lines.arcs} arcs, but the file has ${lines.arcLines}`);
  return lines;
}

function readHeader(scanner: Scanner, expected?: DimacsKind): DimacsLines {
  const word = scanner.word();
  const allowed = expected ? [expected] : KINDS;
  const kind = allowed.find((name) => name === word);
  if (!kind) return scanner.fail(`The problem is ${quote(word)}, but must be ${allowed.map(quote).join(" or ")}`);
  const [nodes, arcs] = ["nodes", "arcs"].map((what) => {
    const count = scanner.number(`number of ${what}`);
    const most = kind === "asn" && what === "nodes" ? MOST_NAMED_NODES : MAX_DIMENSION;
    if (!Number.isInteger(count) || count < 0 || count > most)
      scanner.fail(`The number of ${what} must be a whole number from 0 to ${most}`);
    return count;
  });
  scanner.end();
  return new DimacsLines(scanner, kind, nodes, arcs);
}
