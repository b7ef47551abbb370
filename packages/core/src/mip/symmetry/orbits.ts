// Orbital branching and fixing (Ostrowski, Linderoth, Rossi and Smriglio, 2011). A node keeps symmetries that map its
// branching decisions to themselves. A solution with any variable of an orbit above a value then has a twin with the
// chosen variable above it, so the other child may hold the whole orbit down. And a bound that is proven for one
// variable of an orbit holds for all.

import type { Domain } from "../domain/domain.js";
import { minus, plus } from "../domain/sides.js";
import type { Symmetry } from "./detection.js";

/** The symmetries of one node. */
export class Orbits {
  /** By variable that moves. Worked out when first needed, since most nodes are never entered. */
  private byVariable: Map<number, readonly number[]> | undefined;
  private readonly all: (readonly number[])[] = [];

  private constructor(private readonly symmetries: readonly Symmetry[]) {}

  /** Nothing if there is no symmetry. */
  static under(symmetries: readonly Symmetry[]): Orbits | undefined {
    return symmetries.length > 0 ? new Orbits(symmetries) : undefined;
  }

  /** The variables that this one can be exchanged with, itself included. */
  of(variable: number): readonly number[] {
    return this.lookUp().get(variable) ?? [variable];
  }

  /** The symmetries that are left once a variable alone has been branched on. */
  fixing(variable: number): Orbits | undefined {
    return this.of(variable).length === 1 ? this : Orbits.under(this.symmetries.filter((each) => !each.has(variable)));
  }

  /** Gives each variable the tightest bounds of its orbit, and appends each new bound to `found` as side and value. */
  share(domain: Domain, found?: number[]): void {
    this.lookUp();
    for (const orbit of this.all)
      for (const side of [plus, minus]) {
        const tightest = orbit.reduce((most, variable) => Math.max(most, domain.bound[side(variable)]), -Infinity);
        for (const variable of orbit) {
          if (domain.bound[side(variable)] === tightest) continue;
          domain.tighten(side(variable), tightest);
          found?.push(side(variable), tightest);
        }
      }
  }

  private lookUp(): Map<number, readonly number[]> {
    if (this.byVariable) return this.byVariable;
    const joined = new Map<number, number[]>();
    for (const symmetry of this.symmetries)
      for (const [from, to] of symmetry) {
        const [first, second] = [joined.get(from) ?? [from], joined.get(to) ?? [to]];
        if (first === second) continue;
        const [small, large] = first.length < second.length ? [first, second] : [second, first];
        joined.set(large[0], large);
        for (const variable of small) joined.set(variable, large);
        for (const variable of small) large.push(variable);
      }
    for (const orbit of new Set(joined.values())) this.all.push(orbit);
    this.byVariable = joined;
    return joined;
  }
}
