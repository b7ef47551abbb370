// A nogood is a set of bounds on integers that cannot all hold. Once all but one do, the last is ruled out. Only two
// that do not yet hold are watched (Moskewicz and others, Chaff, 2001), so most changes of a bound cost nothing.

import type { Domain } from "./domain.js";
import { opposite } from "./sides.js";
import { DECIDED } from "./trail.js";

export interface Nogood {
  /** Its place in the store. */
  readonly slot: number;
  /** The first two are watched. */
  readonly sides: number[];
  readonly bounds: number[];
  /** The store's count of nogoods when this one last took part in a conflict. */
  lastUsed: number;
  dropped: boolean;
}

/** A nogood is dropped when so many have been learnt since it was last of use. */
const LIFETIME = 1000;

export class Nogoods {
  private learnt = 0;
  private readonly store: Nogood[] = [];
  private readonly freeSlots: number[] = [];
  private readonly watchers: (Nogood[] | undefined)[];
  /** Not yet watched, since they were learnt under bounds that were about to be undone. */
  private readonly fresh: Nogood[] = [];

  constructor(private readonly domain: Domain) {
    this.watchers = new Array(domain.bound.length).fill(undefined);
  }

  add(sides: number[], bounds: number[]): void {
    if (++this.learnt % (LIFETIME / 4) === 0) this.dropIdle();
    const slot = this.freeSlots.pop() ?? this.store.length;
    this.store[slot] = { slot, sides, bounds, lastUsed: this.learnt, dropped: false };
    this.fresh.push(this.store[slot]);
  }

  /** The nogood behind a reason on the trail, which thereby counts as useful. */
  use(reason: number): Nogood {
    const nogood = this.store[DECIDED - 1 - reason];
    nogood.lastUsed = this.learnt;
    return nogood;
  }

  /** Starts to watch the new nogoods. */
  admit(): void {
    while (this.fresh.length > 0 && !this.domain.empty) {
      const nogood = this.fresh.pop() as Nogood;
      this.moveWatch(nogood, 0, 1);
      const twoOpen = this.moveWatch(nogood, 1, 2);
      this.watch(nogood, 0);
      this.watch(nogood, 1);
      if (!twoOpen) this.enforce(nogood);
    }
  }

  /** A side's bound has risen. */
  notify(side: number): void {
    const list = this.watchers[side];
    if (!list) return;
    const { domain } = this;
    let kept = 0;
    for (let at = 0; at < list.length; at++) {
      const nogood = list[at];
      if (nogood.dropped) continue;
      const { sides, bounds } = nogood;
      if (sides[0] === side) swap(nogood, 0, 1);
      const settled = domain.bound[side] < bounds[1] || -domain.bound[opposite(sides[0])] < bounds[0];
      if (!settled && !domain.empty) {
        if (this.moveWatch(nogood, 1, 2)) {
          this.watch(nogood, 1);
          continue;
        }
        this.enforce(nogood);
      }
      list[kept++] = nogood;
    }
    list.length = kept;
  }

  /** Brings a bound that does not hold to a watched place, if there is one. */
  private moveWatch(nogood: Nogood, place: number, from: number): boolean {
    const { sides, bounds } = nogood;
    const { bound } = this.domain;
    if (bound[sides[place]] < bounds[place]) return true;
    for (let at = from; at < sides.length; at++) {
      if (bound[sides[at]] >= bounds[at]) continue;
      swap(nogood, place, at);
      return true;
    }
    return false;
  }

  private watch(nogood: Nogood, place: number): void {
    const side = nogood.sides[place];
    this.watchers[side] ??= [];
    this.watchers[side].push(nogood);
  }

  /** All bounds but the first hold. */
  private enforce({ sides, bounds, slot }: Nogood): void {
    this.domain.tighten(opposite(sides[0]), 1 - bounds[0], DECIDED - 1 - slot);
  }

  private dropIdle(): void {
    const { trail } = this.domain;
    for (let place = 0; place < trail.size; place++) if (trail.reason[place] < DECIDED) this.use(trail.reason[place]);
    for (const nogood of this.store) {
      if (nogood.dropped || this.learnt - nogood.lastUsed < LIFETIME || this.fresh.includes(nogood)) continue;
      nogood.dropped = true;
      this.freeSlots.push(nogood.slot);
    }
  }
}

function swap({ sides, bounds }: Nogood, first: number, second: number): void {
  const side = sides[first];
  const bound = bounds[first];
  sides[first] = sides[second];
  bounds[first] = bounds[second];
  sides[second] = side;
  bounds[second] = bound;
}
