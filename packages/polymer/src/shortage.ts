// Demand that cannot be met: where, when, by how much, and why.

import { solve } from "@kilter/core";
import { at, formatAmount, formatList, formatNumber, largest, type Run, sideLimits, sum, tidy } from "@kilter/scenario";
import type { Chain, Market, Route } from "./chain.js";
import { capacityOf, forEachRoom } from "./model/capacities.js";
import { type PolymerModel, withGatesShut } from "./model/index.js";
import type { Capacity, Gap, PolymerPlan, RegionPlan, Shortage } from "./types.js";

/** The summary tells of this many gaps; the plan lists them all. */
const MOST_GAPS = 3;
/** Capacities are widened by this share, so that one which exactly meets its demand is not taken to block. */
const TIE_BREAK = 1e-7;
/** The least part of a tonne delivered that a tonne more of a blocking capacity brings. */
const LEAST_PRICE = 1e-6;

export function shortageOf(
  chain: Chain,
  model: PolymerModel,
  nearest: PolymerPlan,
  values: Float64Array,
  run: Run,
): Shortage | undefined {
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
  return { wanted: tidy(wanted), deliverable, gaps, blockedBy: blockingCapacities(chain, model, values, run) };
}

export function shortageSummary({ hasPeriods, hasProducts }: Chain, shortage: Shortage): string {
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
      const detail = periods > 1 ? `in ${periods} periods` : formatAmount(tonnes, "t") + when(period);
      return `${kind === "lane" ? "the lane from " : ""}${name} (${detail})`;
    });
    sentences.push(
      limits.length > 0
        ? `What blocks is the capacity of ${formatList(limits, 4)}.`
        : "No more goods can get there in time.",
    );
  }
  sentences.push(`At most ${formatNumber(deliverable)} of the ${formatAmount(wanted, "t")} required can be delivered.`);
  return sentences.join(" ");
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
  const supplied = inbound.filter(({ plant }) => plant < 0 || chain.plants[plant].cost[product] !== undefined);
  if (supplied.length === 0) return "no plant with a lane to it makes that product";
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
function blockingCapacities(chain: Chain, model: PolymerModel, values: Float64Array, run: Run): Capacity[] {
  const flows = withGatesShut(model, values);
  const [upper, rowLower, rowUpper] = [flows.upper, flows.rowLower.slice(), flows.rowUpper.slice()];
  const costs = new Float64Array(upper.length);
  const finalStocks = chain.warehouses.map((_, place) => model.finalStock.all(place));
  for (const row of [...model.output, ...finalStocks].flat()) rowLower[row] = -Infinity;
  for (const [place, { inbound, shortfallCost }] of chain.regions.entries()) {
    for (const row of model.demand.all(place)) [rowLower[row], rowUpper[row]] = [-Infinity, Math.max(0, rowUpper[row])];
    for (const [product, cost] of shortfallCost.entries())
      for (const { lane } of cost === undefined ? inbound : [])
        for (const period of chain.periods.keys()) {
          const shipment = model.shipments.get(lane, product, period);
          if (shipment !== undefined) costs[shipment] = -1;
        }
  }
  forEachRoom(chain, model, ({ kind, index }) => {
    (kind === "row" ? rowUpper : upper)[index] *= 1 + TIE_BREAK;
  });

  const most = solve({ ...flows, costs, upper, rowLower, rowUpper }, sideLimits(run));
  if (most.status !== "optimal") return [];
  const blocking: Capacity[] = [];
  forEachRoom(chain, model, (room) => {
    const isBarred = room.kind === "variable" && upper[room.index] < room.tonnes;
    const price = (room.kind === "row" ? most.duals : most.reducedCosts)[room.index];
    if (price < -LEAST_PRICE && !isBarred) blocking.push(capacityOf(chain, room));
  });
  return blocking;
}
