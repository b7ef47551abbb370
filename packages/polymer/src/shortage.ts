// Demand that cannot be met: where, when, by how much, and why.

import { solve } from "@kilter/core";
import {
  at,
  type Diagnosis,
  formatAmount,
  formatList,
  formatNumber,
  type Impossible,
  largest,
  sideLimits,
  sum,
  tidy,
} from "@kilter/scenario";
import { type Chain, freightOf, type Market, type Route } from "./chain.js";
import { capacityOf, unitOf } from "./model/draft.js";
import type { Layout } from "./model/index.js";
import type { Capacity, Gap, PolymerPlan, RegionPlan, Shortage } from "./types.js";

/** The summary tells of this many gaps; the plan lists them all. */
const MOST_GAPS = 3;
/** Capacities are widened by this share, so that one which exactly meets its demand is not taken to block. */
const TIE_BREAK = 1e-7;
/** The least part of a tonne delivered that a tonne more of a blocking capacity brings. */
const LEAST_PRICE = 1e-6;

export function explain(impossible: Impossible<Layout, PolymerPlan>) {
  const { layout, diagnosis, nearest } = impossible;
  const shortage = nearest && shortageOf(impossible, nearest);
  if (!shortage) return {};
  const more = diagnosis.changes.length > shortage.gaps.length ? " Other requirements must give way as well." : "";
  return { summary: shortageSummary(layout.chain, shortage, diagnosis) + more, nearest: { ...nearest, shortage } };
}

function shortageOf(impossible: Impossible<Layout, PolymerPlan>, nearest: PolymerPlan): Shortage | undefined {
  const { chain } = impossible.layout;
  const gaps: Gap[] = [];
  let wanted = 0;
  for (const [place, region] of chain.regions.entries()) {
    for (const [product, { name, demand, unmet }] of nearest.regions[place].products.entries()) {
      if (region.shortfallCost[product] !== undefined) continue;
      wanted += sum(demand);
      for (const [period, tonnes] of unmet.entries()) {
        if (tonnes === 0) continue;
        const reason = reasonFor(chain, region, product, period, nearest.regions[place]);
        gaps.push({ region: region.name, product: name, period: chain.periods[period], tonnes, reason });
      }
    }
  }
  if (gaps.length === 0) return undefined;
  const deliverable = tidy(wanted - sum(gaps.map(({ tonnes }) => tonnes)));
  gaps.sort((a, b) => b.tonnes - a.tonnes);
  return { wanted: tidy(wanted), deliverable, gaps, blockedBy: blockingCapacities(impossible) };
}

function shortageSummary(
  { hasPeriods, hasProducts, plants }: Chain,
  shortage: Shortage,
  { conflict }: Diagnosis,
): string {
  const { wanted, deliverable, gaps, blockedBy } = shortage;
  const when = (period: string) => (hasPeriods ? ` in ${period}` : "");
  const sentences = gaps.slice(0, MOST_GAPS).map(({ region, product, period, tonnes, reason }) => {
    const what = `${formatAmount(tonnes, "t")} short${hasProducts ? ` of ${product}` : ""}`;
    return `${region} is ${what}${when(period)}${reason ? ` because ${reason}` : ""}.`;
  });
  if (gaps.length > MOST_GAPS) sentences.push(`Demand falls short in ${formatNumber(gaps.length)} places in all.`);
  if (gaps.some(({ reason }) => !reason)) {
    const limits = blockedBy.flatMap(({ kind, name, period, tonnes }, place) => {
      const isSame = (other?: Capacity) => other?.kind === kind && other.name === name;
      if (isSame(blockedBy[place - 1])) return [];
      let periods = 1;
      while (isSame(blockedBy[place + periods])) periods++;
      const detail = periods > 1 ? `in ${periods} periods` : formatAmount(tonnes, unitOf(kind)) + when(period);
      return `${capacityName({ kind, name })} (${detail})`;
    });
    const others = [...new Set(conflict.filter(({ topic }) => topic !== "demands").map(({ subject }) => subject))];
    const how = plants.some(({ line }) => line) ? "be made, with the changeovers that are allowed, and " : "";
    if (limits.length > 0) sentences.push(`What blocks is the capacity of ${formatList(limits, 4)}.`);
    else if (others.length > 0) sentences.push(`What blocks is the limit on ${formatList(others, 4)}.`);
    else sentences.push(`No more goods can ${how}get there in time.`);
  }
  sentences.push(`At most ${formatNumber(deliverable)} of the ${formatAmount(wanted, "t")} required can be delivered.`);
  return sentences.join(" ");
}

function capacityName({ kind, name }: Pick<Capacity, "kind" | "name">): string {
  const openings = { lane: "the lane from ", material: "the supply of ", throughput: "the departures from " };
  return (kind === "plant" || kind === "hours" || kind === "warehouse" ? "" : openings[kind]) + name;
}

/** A cause that lies in the region's own lanes, if there is one. */
function reasonFor(
  chain: Chain,
  region: Market,
  product: number,
  period: number,
  planned: RegionPlan,
): string | undefined {
  const room = (route: Route) => at(route.capacity, period - route.leadTime);
  const { inbound, singleSource } = region;
  if (inbound.length === 0) return "no lane leads there";
  const made = inbound.filter(({ plant }) => plant < 0 || chain.plants[plant].cost[product] !== undefined);
  if (made.length === 0) return "no plant with a lane to it makes that product";
  const supplied = made.filter((route) => freightOf(chain, route, product) !== undefined);
  if (supplied.length === 0) return "no lane to it carries that product";
  // With backorders, no one period's lanes are the cause.
  if (region.backorderCost.some((cost) => cost !== undefined)) return undefined;
  const timely = supplied.filter(({ leadTime }) => leadTime <= period);
  if (timely.length === 0) {
    const quickest = supplied.reduce((least, { leadTime }) => Math.min(least, leadTime), Infinity);
    const time = `${quickest} ${quickest === 1 ? "period" : "periods"}`;
    return `its ${inbound.length === 1 ? "only" : "quickest"} lane takes ${time}, so nothing arrives that early`;
  }
  const open = timely.filter((route) => room(route) > 0);
  if (open.length === 0)
    return inbound.length === 1 ? "its only lane is closed" : "no lane that could serve it is open";

  const firm = [...chain.products.keys()].filter((each) => region.shortfallCost[each] === undefined);
  // Lanes are the whole cause only if they are full.
  const delivered = sum(firm.map((each) => planned.products[each].delivered[period]));
  const fills = (capacity: number) => delivered >= capacity * (1 - TIE_BREAK);
  const [total, widest] = [sum(open.map(room)), largest(open.map(room))];
  if (singleSource && open.length > 1 && fills(widest))
    return `it has a single source, and its widest lane carries ${formatAmount(widest, "t")}`;
  if (!fills(total) || supplied.length < inbound.length) return undefined;
  if (open.length > 1) return `its ${open.length} lanes carry ${formatAmount(total, "t")} together`;
  return `its only ${inbound.length > 1 ? "usable " : ""}lane carries ${formatAmount(total, "t")}`;
}

/** The capacities that have a price when the aim is to deliver the most: a minimum cut. */
function blockingCapacities({ layout, problem, diagnosis, run }: Impossible<Layout, PolymerPlan>): Capacity[] {
  const { chain, rooms, demand, shipments } = layout;
  const held = (bound: number, variable: number) =>
    problem.integer?.[variable] ? Math.round(diagnosis.values?.[variable] ?? 0) : bound;
  const [lower, upper] = [problem.lower.map((_, variable) => held(0, variable)), problem.upper.map(held)];
  // Every minimum lapses, and demand becomes a maximum.
  const rowUpper = problem.rowUpper.slice();
  const rowLower = problem.rowLower.map((least, row) => (least < rowUpper[row] ? -Infinity : least));
  const costs = new Float64Array(upper.length);
  for (const [place, { inbound, shortfallCost }] of chain.regions.entries()) {
    for (const row of demand.all(place)) [rowLower[row], rowUpper[row]] = [-Infinity, Math.max(0, rowUpper[row])];
    for (const { lane } of inbound)
      for (const shipment of shipments.all(lane))
        if (shortfallCost[shipments.find(lane, shipment)[0]] === undefined) costs[shipment] = -1;
  }
  for (const row of layout.output.flat()) rowLower[row] = -Infinity;
  for (const { kind, index } of rooms) (kind === "row" ? rowUpper : upper)[index] *= 1 + TIE_BREAK;

  const limits = { lower, upper, rowLower, rowUpper };
  const most = solve({ ...problem, ...limits, sense: "minimize", costs, integer: undefined }, sideLimits(run));
  if (most.status !== "optimal") return [];
  return rooms
    .filter(({ kind, index }) => (kind === "row" ? most.duals : most.reducedCosts)[index] < -LEAST_PRICE)
    .map((room) => capacityOf(chain, room));
}
