import { InputError } from "../../model/input-error.js";
import type { Network } from "../../model/network.js";

export interface ArcOptions {
  /** A unit. Default 0. */
  readonly cost?: number;
  /** Default Infinity. */
  readonly capacity?: number;
  /** Default 0. */
  readonly lower?: number;
}

/** A network written by the names of its nodes. Nodes and arcs are numbered from 0 in the order of their first mention. */
export class NetworkBuilder {
  private readonly numbers = new Map<string, number>();
  private readonly supplies: number[] = [];
  private readonly arcs: (Required<ArcOptions> & { readonly from: number; readonly to: number })[] = [];

  /** The node's number. A supply (positive) or a demand (negative) adds to what it has. */
  node(name: string, supply = 0): number {
    if (typeof name !== "string") throw new InputError(`A node's name must be text, not ${name}`);
    if (!Number.isFinite(supply)) throw new InputError(`The supply of "${name}" is ${supply}, not a finite number`);
    const node = this.numbers.get(name) ?? this.supplies.push(0) - 1;
    this.numbers.set(name, node);
    this.supplies[node] += supply;
    return node;
  }

  /** The arc's number. */
  arc(from: string, to: string, { cost = 0, capacity = Infinity, lower = 0 }: ArcOptions = {}): number {
    const fault =
      (!Number.isFinite(cost) && `the cost ${cost}, not a finite number`) ||
      (!Number.isFinite(lower) && `the lower bound ${lower}, not a finite number`) ||
      (!(typeof capacity === "number" && capacity >= lower) &&
        `the capacity ${capacity}, not a number of at least ${lower}`);
    if (fault) throw new InputError(`The arc from "${from}" to "${to}" has ${fault}`);
    return this.arcs.push({ from: this.node(from), to: this.node(to), cost, capacity, lower }) - 1;
  }

  /** The network as it stands. Later changes to the builder leave it alone. */
  build(): Network & { readonly nodeNames: readonly string[] } {
    const { arcs } = this;
    return {
      nodes: this.supplies.length,
      nodeNames: [...this.numbers.keys()],
      from: Int32Array.from(arcs, (arc) => arc.from),
      to: Int32Array.from(arcs, (arc) => arc.to),
      supplies: Float64Array.from(this.supplies),
      costs: Float64Array.from(arcs, (arc) => arc.cost),
      capacities: Float64Array.from(arcs, (arc) => arc.capacity),
      lower: arcs.some((arc) => arc.lower !== 0) ? Float64Array.from(arcs, (arc) => arc.lower) : undefined,
    };
  }
}
