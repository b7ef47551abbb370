import type { Domain } from "./domain.js";
import { opposite, variableOf } from "./sides.js";

/** The bounds that follow from saying yes to a literal, each side once. */
export interface Consequences {
  readonly sides: Int32Array;
  readonly bounds: Float64Array;
}

/** Whether a variable has just two values left, one apart. */
export function isBinary({ global, program }: Domain, variable: number): boolean {
  return program.integer[variable] === 1 && global[2 * variable] + global[2 * variable + 1] === -1;
}

/** Tries a literal at level 0. If it leaves no plan, rules it out for good and returns nothing. */
export function probe(domain: Domain, literal: number): Consequences | undefined {
  const { trail, global } = domain;
  const first = trail.size + 1;
  if (!domain.decide(literal, global[literal] + 1)) {
    domain.backtrack(0);
    domain.tighten(opposite(literal), -global[literal]);
    domain.propagate();
    return undefined;
  }
  let count = 0;
  const sides = new Int32Array(trail.size - first);
  const bounds = new Float64Array(sides.length);
  for (let place = first; place < trail.size; place++) {
    if (trail.latest[trail.side[place]] !== place) continue;
    sides[count] = trail.side[place];
    bounds[count++] = trail.after[place];
  }
  domain.backtrack(0);
  return count === sides.length ? { sides, bounds } : { sides: sides.slice(0, count), bounds: bounds.slice(0, count) };
}

/** Keeps the memory of implications within some tens of megabytes. */
const MOST_ENTRIES = 2e6;

/** What each literal implies, found by probing when its variable first turns up fractional. */
export class Implications {
  readonly of: (Consequences | undefined)[];
  private entries = 0;

  constructor(
    private readonly domain: Domain,
    private readonly onLearn: (literal: number, consequences: Consequences) => void,
  ) {
    this.of = new Array(domain.bound.length).fill(undefined);
  }

  learn(literal: number): void {
    const { domain } = this;
    if (this.of[literal] || domain.level > 0 || domain.empty || this.entries > MOST_ENTRIES) return;
    if (!isBinary(domain, variableOf(literal))) return;
    const consequences = probe(domain, literal);
    if (!consequences) return;
    this.of[literal] = consequences;
    this.entries += consequences.sides.length;
    this.onLearn(literal, consequences);
  }
}
