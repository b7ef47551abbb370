import { extended } from "../../linalg/lists.js";
import { NONE } from "../../model/network.js";
import { type Stars, starsOf } from "../graph/stars.js";
import type { StandardForm } from "../standard-form.js";

/**
 * The ways out of each node for a search with the flow (`sign` 1), or into it for a search against the flow (−1):
 * along an arc that is not full, or back along one that is used. In the stars, a full arc is infinitely long. Few arcs
 * are ever used, so those are linked lists. A way is an entry of the stars, or the complement `~link` of a link.
 */
export interface Ways extends Stars {
  readonly sign: number;
  /** Each node's first link, or NONE. */
  readonly firstUsed: Int32Array;
  /** Four numbers a link: the node that it leads to, its length, the next link and the arc. */
  links: Float64Array;
  arcOf(way: number): number;
  startOf(way: number): number;
  /** Follows a change of an arc's flow. */
  update(arc: number, before: number, after: number): void;
}

export function waysOf({ nodes, from, to, costs, capacities }: StandardForm, sign: number): Ways {
  const [near, far] = sign > 0 ? [from, to] : [to, from];
  const { start, entries, arcs } = starsOf(nodes, near, far, costs, capacities);
  const firstUsed = new Int32Array(nodes).fill(NONE);
  const arcOf = (way: number) => (way < 0 ? ways.links[~way + 3] | 0 : arcs[way]);
  const startOf = (way: number) => (way < 0 ? far : near)[arcOf(way)];
  const ways: Ways = { start, entries, arcs, sign, firstUsed, links: new Float64Array(1024), arcOf, startOf, update };
  let linksEnd = 0;
  return ways;

  function update(arc: number, before: number, after: number): void {
    if (before === capacities[arc] || after === capacities[arc])
      entries[2 * arcs.indexOf(arc, start[near[arc]]) + 1] = after === capacities[arc] ? Infinity : costs[arc];
    if (before === 0) link(arc);
    if (after === 0) unlink(arc);
  }

  function link(arc: number): void {
    if (linksEnd === ways.links.length) ways.links = extended(ways.links);
    ways.links.set([near[arc], -costs[arc], firstUsed[far[arc]], arc], linksEnd);
    firstUsed[far[arc]] = linksEnd;
    linksEnd += 4;
  }

  function unlink(arc: number): void {
    const { links } = ways;
    let previous = NONE;
    let link = firstUsed[far[arc]];
    for (; links[link + 3] !== arc; link = links[link + 2] | 0) previous = link;
    if (previous === NONE) firstUsed[far[arc]] = links[link + 2];
    else links[previous + 2] = links[link + 2];
  }
}
