// Limits of the form t[high] − t[low] ≤ room are arcs from low to high, and the most that any such difference can
// be is the length of a shortest path. One extra node, the ground, stands for t = 0.
import { MARGINAL_CANCELLATION } from "../tolerances.js";
import type { Combination } from "./freedom.js";

/** scale·(t[high] − t[low]), by node. */
export interface Difference {
  readonly high: number;
  readonly low: number;
  readonly scale: number;
}

/** How many distances are kept for later questions: 64 MB. */
const MOST_KEPT_DISTANCES = 8_000_000;
const GROUND = 0;

/** Arcs in one direction, and the distances already found along them. */
interface Direction {
  readonly arcs: Map<number, number>[];
  readonly distances: Map<number, Float64Array>;
}

export class Differences {
  private readonly nodeOf: Map<number, number>;
  private readonly forward: Direction;
  private readonly backward: Direction;

  constructor(private readonly parameters: readonly number[]) {
    this.nodeOf = new Map(parameters.map((parameter, place) => [parameter, place + 1]));
    const direction = () => ({
      arcs: Array.from({ length: parameters.length + 1 }, () => new Map<number, number>()),
      distances: new Map(),
    });
    this.forward = direction();
    this.backward = direction();
  }

  /** The combination as a difference, if it is one. */
  read(combination: Combination): Difference | undefined {
    let [high, low, rise, fall] = [GROUND, GROUND, 0, 0];
    for (const [parameter, coefficient] of combination) {
      if ((coefficient > 0 ? rise : fall) !== 0) return undefined;
      if (coefficient > 0) [high, rise] = [this.node(parameter), coefficient];
      else [low, fall] = [this.node(parameter), -coefficient];
    }
    const balanced = rise === 0 || fall === 0 || Math.abs(rise - fall) <= MARGINAL_CANCELLATION * rise;
    return balanced ? { high, low, scale: Math.max(rise, fall) } : undefined;
  }

  limit({ high, low, scale }: Difference, room: number): void {
    if (room / scale >= (this.forward.arcs[low].get(high) ?? Infinity)) return;
    this.forward.arcs[low].set(high, room / scale);
    this.backward.arcs[high].set(low, room / scale);
  }

  /** The limits, without those that a parallel one implies. */
  *limits(): Iterable<{ combination: Combination; room: number }> {
    for (const [low, arcs] of this.forward.arcs.entries()) {
      for (const [high, room] of arcs) {
        const combination: Combination = new Map();
        if (high !== GROUND) combination.set(this.parameters[high - 1], 1);
        if (low !== GROUND) combination.set(this.parameters[low - 1], -1);
        yield { combination, room };
      }
    }
  }

  /** The most that the difference can be, and a t that reaches it if it is finite. */
  maximize({ high, low, scale }: Difference): { most: number; at(parameter: number): number } {
    // Searching from the busier end lets many questions share one search.
    const isForward = this.forward.arcs[low].size >= this.backward.arcs[high].size;
    const distances = isForward ? distancesFrom(this.forward, low) : distancesFrom(this.backward, high);
    const length = distances[isForward ? high : low];
    const level = (node: number) => (isForward ? 1 : -1) * Math.min(distances[node], length);
    return { most: scale * length, at: (parameter) => level(this.node(parameter)) - level(GROUND) };
  }

  private node(parameter: number): number {
    return this.nodeOf.get(parameter) ?? GROUND;
  }
}

/** Bellman, Ford and Moore's queue, which suits the few and shallow paths here. */
function distancesFrom({ arcs, distances: kept }: Direction, source: number): Float64Array {
  const known = kept.get(source);
  if (known) return known;
  const distances = new Float64Array(arcs.length).fill(Infinity);
  distances[source] = 0;
  const queue = new Set([source]);
  for (const node of queue) {
    queue.delete(node);
    arcs[node].forEach((length, next) => {
      if (distances[node] + length >= distances[next]) return;
      distances[next] = distances[node] + length;
      queue.add(next);
    });
  }
  if (kept.size * arcs.length > MOST_KEPT_DISTANCES) kept.clear();
  kept.set(source, distances);
  return distances;
}
