import { Stars } from "../graph/stars.js";
import type { StandardForm } from "../standard-form.js";

export const END = -1;

/**
 * The ways out of each node for a search with the flow (`sign` 1), or into it for a search against the flow (−1):
 * along an arc that is not full, or back along one that is used. Few arcs are ever used, so those are linked lists.
 */
export class Ways {
  /** A full arc is infinitely long. */
  readonly stars: Stars;
  private readonly near: Int32Array;
  private readonly far: Int32Array;
  /** Each node's first link, or END. */
  readonly firstUsed: Int32Array;
  /** Four numbers a link: the node that it leads to, its length, the next link and the arc. */
  links = new Float64Array(1024);
  private linksEnd = 0;

  constructor(
    private readonly form: StandardForm,
    readonly sign: number,
  ) {
    this.near = sign > 0 ? form.from : form.to;
    this.far = sign > 0 ? form.to : form.from;
    this.stars = new Stars(form.nodes, this.near, this.far, form.costs, form.capacities);
    this.firstUsed = new Int32Array(form.nodes).fill(END);
  }

  /** A way is an entry of the stars, or the complement `~link` of a link. */
  arcOf(way: number): number {
    return way < 0 ? this.links[~way + 3] | 0 : this.stars.arcs[way];
  }

  startOf(way: number): number {
    return (way < 0 ? this.far : this.near)[this.arcOf(way)];
  }

  /** Follows a change of an arc's flow. */
  update(arc: number, before: number, after: number): void {
    const capacity = this.form.capacities[arc];
    if (before === capacity || after === capacity) {
      const { start, entries, arcs } = this.stars;
      let entry = start[this.near[arc]];
      while (arcs[entry] !== arc) entry++;
      entries[2 * entry + 1] = after === capacity ? Infinity : this.form.costs[arc];
    }
    if (before === 0) this.link(arc);
    if (after === 0) this.unlink(arc);
  }

  private link(arc: number): void {
    if (this.linksEnd === this.links.length) {
      const larger = new Float64Array(2 * this.links.length);
      larger.set(this.links);
      this.links = larger;
    }
    const { links, firstUsed } = this;
    const link = this.linksEnd;
    links[link] = this.near[arc];
    links[link + 1] = -this.form.costs[arc];
    links[link + 2] = firstUsed[this.far[arc]];
    links[link + 3] = arc;
    firstUsed[this.far[arc]] = link;
    this.linksEnd += 4;
  }

  private unlink(arc: number): void {
    const { links, firstUsed } = this;
    let previous = END;
    let link = firstUsed[this.far[arc]];
    for (; links[link + 3] !== arc; link = links[link + 2] | 0) previous = link;
    if (previous === END) firstUsed[this.far[arc]] = links[link + 2];
    else links[previous + 2] = links[link + 2];
  }
}
