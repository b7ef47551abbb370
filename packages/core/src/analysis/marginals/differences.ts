// Limits of the form t[high] − t[low] ≤ room are arcs from low to high, and the most that any such difference can
// be is the length of a shortest path. One extra node, the ground, stands for t = 0.
import { MARGINAL_CANCELLATION } from "../../tolerances.js";

/** A sum of multiples of the nodes' values. */
export type LinearTerms = readonly (readonly [node: number, coefficient: number])[];

/** terms·t ≤ room. */
export interface Wall {
  readonly terms: LinearTerms;
  readonly room: number;
}

/** scale·(t[high] − t[low]). */
interface Difference {
  readonly high: number;
  readonly low: number;
  readonly scale: number;
}

export const GROUND = 0;
/** How many distances are kept for later questions: 64 MB. */
const MOST_KEPT_DISTANCES = 8_000_000;

/** The terms as a difference, if they are one. */
export function differenceOf(terms: LinearTerms): Difference | undefined {
  let high = GROUND;
  let low = GROUND;
  let rise = 0;
  let fall = 0;
  for (const [node, coefficient] of terms) {
    if ((coefficient > 0 ? rise : fall) !== 0) return undefined;
    if (coefficient > 0) [high, rise] = [node, coefficient];
    else [low, fall] = [node, -coefficient];
  }
  const balanced = rise === 0 || fall === 0 || Math.abs(rise - fall) <= MARGINAL_CANCELLATION * rise;
  return balanced ? { high, low, scale: Math.max(rise, fall) } : undefined;
}

/** The length of the arc to each neighbour, by node. */
type Arcs = Map<number, number>[];

export class Differences {
  private readonly forward: Arcs;
  private readonly backward: Arcs;
  /** Distances from a node, and under the complement of its number, to it. */
  private readonly kept = new Map<number, Float64Array>();

  constructor(nodes: number) {
    this.forward = Array.from({ length: nodes }, () => new Map());
    this.backward = this.forward.map(() => new Map());
  }

  limit({ high, low, scale }: Difference, room: number): void {
    const length = Math.min(room / scale, this.forward[low].get(high) ?? Infinity);
    this.forward[low].set(high, length);
    this.backward[high].set(low, length);
  }

  /** The limits, without those that a parallel one implies. */
  walls(): Wall[] {
    return this.forward.flatMap((arcs, low) =>
      [...arcs].map(
        ([high, room]): Wall => ({
          terms: [
            [high, 1],
            [low, -1],
          ],
          room,
        }),
      ),
    );
  }

  /** The most that the difference can be, and a t that reaches it if it is finite. */
  maximize({ high, low, scale }: Difference): { most: number; at(node: number): number } {
    const { forward, backward, kept } = this;
    // Searching from the busier end lets many questions share one search.
    const isForward = forward[low].size >= backward[high].size;
    const key = isForward ? low : ~high;
    const distances = kept.get(key) ?? (isForward ? distancesFrom(forward, low) : distancesFrom(backward, high));
    if (kept.size * forward.length > MOST_KEPT_DISTANCES) kept.clear();
    kept.set(key, distances);
    const length = distances[isForward ? high : low];
    const level = (node: number) => (isForward ? 1 : -1) * Math.min(distances[node], length);
    return { most: scale * length, at: (node) => level(node) - level(GROUND) };
  }
}

/** Bellman, Ford and Moore's queue, which suits the few and shallow paths here. */
function distancesFrom(arcs: Arcs, source: number): Float64Array {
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
  return distances;
}
