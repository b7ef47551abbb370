import type { Domain } from "./domain.js";
import { minus, opposite, plus, variableOf } from "./sides.js";

/** The bounds that follow from saying yes to a literal, each side once. */
export interface Consequences {
  readonly sides: number[];
  readonly bounds: number[];
}

/** Whether a variable has just two values left, one apart. */
export function isBinary({ global, program }: Domain, variable: number): boolean {
  return program.integer[variable] === 1 && global[plus(variable)] + global[minus(variable)] === -1;
}

/** Tries a literal at level 0. If it leaves no solution, rules it out for good and returns nothing. */
export function probe(domain: Domain, literal: number): Consequences | undefined {
  const { trail, global } = domain;
  const first = trail.size + 1;
  domain.open();
  domain.tighten(literal, global[literal] + 1);
  if (!domain.propagate()) {
    domain.backtrack(0);
    domain.tighten(opposite(literal), -global[literal]);
    domain.propagate();
    return undefined;
  }
  const found: Consequences = { sides: [], bounds: [] };
  for (let place = first; place < trail.size; place++) {
    if (trail.latest[trail.side[place]] !== place) continue;
    found.sides.push(trail.side[place]);
    found.bounds.push(trail.after[place]);
  }
  domain.backtrack(0);
  return found;
}

/** Keeps the memory of implications within some tens of megabytes. */
const MOST_ENTRIES = 2e6;

/** Stands for a literal that has not been probed. */
export const UNKNOWN: Consequences = { sides: [], bounds: [] };

/** What each literal implies, found by probing when its variable first turns up fractional. */
export class Implications {
  readonly of: Consequences[];
  private entries = 0;

  constructor(
    private readonly domain: Domain,
    private readonly onLearn: (literal: number, consequences: Consequences) => void,
  ) {
    this.of = new Array(domain.bound.length).fill(UNKNOWN);
  }

  learn(literal: number): void {
    const { domain } = this;
    if (this.of[literal] !== UNKNOWN || domain.level > 0 || domain.empty || this.entries > MOST_ENTRIES) return;
    if (!isBinary(domain, variableOf(literal))) return;
    const consequences = probe(domain, literal);
    if (!consequences) return;
    this.of[literal] = consequences;
    this.entries += consequences.sides.length;
    this.onLearn(literal, consequences);
  }
}
