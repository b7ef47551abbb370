import { picked } from "../../../linalg/lists.js";
import { bucketStarts } from "../../../linalg/matrix.js";
import type { Program } from "../../program.js";

/** Customers whose demands are met over lanes from sites. A site has a capacity, and may have a cost of opening. */
export interface Sites {
  readonly offset: number;
  /** The yes-or-no variables that open the first sites. The other sites are always open. */
  readonly gates: Int32Array;
  /** By site. */
  readonly fixedCost: Float64Array;
  readonly capacity: Float64Array;
  /** By customer. */
  readonly demand: Float64Array;
  readonly totalDemand: number;
  /** By lane: each customer's are together, the cheapest first. */
  readonly variable: Int32Array;
  readonly site: Int32Array;
  readonly customer: Int32Array;
  readonly cost: Float64Array;
  readonly most: Float64Array;
  /** Where each customer's lanes begin. */
  readonly start: Int32Array;
}

/** What the rows say, by variable; -1 where they name no site or customer. */
interface SiteReading {
  readonly siteOf: Int32Array;
  readonly customerOf: Int32Array;
  readonly most: Float64Array;
  readonly demands: number[];
  /** The rows that limit several flows together. */
  readonly limits: { readonly flows: number[]; readonly limit: number }[];
}

/**
 * Reads a program as a choice of sites, if that is all it is. Each flow must stand in one demand, Σ flow = d. Every
 * other row must limit one flow or all of a site's, as Σ flow ≤ c or Σ flow ≤ c·gate.
 */
export function sitesOf(program: Program): Sites | undefined {
  const { costs, integer, integers: gates, lower, upper, offset } = program;
  const reading = lower.every((bound) => bound === 0) && gates.every((at) => upper[at] === 1) && readRows(program);
  if (!reading) return undefined;
  const { siteOf, customerOf, most, demands, limits } = reading;

  // Flows without a gate come from sites that are always open: one for each limit, and one for all the rest.
  const unlimited = gates.length;
  let count = unlimited + 1;
  for (const { flows } of limits) {
    if (flows.some((flow) => siteOf[flow] >= 0)) continue;
    for (const flow of flows) siteOf[flow] = count;
    count++;
  }
  const variable = Int32Array.from(costs.keys())
    .filter((at) => !integer[at])
    .sort((a, b) => customerOf[a] - customerOf[b] || costs[a] - costs[b]);
  const site = variable.map((at) => (siteOf[at] < 0 ? unlimited : siteOf[at]));
  const customer = variable.map((at) => customerOf[at]);

  const first = bucketStarts(site, site.length, count);
  const capacity = new Float64Array(count);
  for (let lane = 0; lane < site.length; lane++) capacity[site[lane]] += most[variable[lane]];
  for (const { flows, limit } of limits) {
    const own = siteOf[flows[0]];
    if (flows.some((flow) => siteOf[flow] !== own) || flows.length < first[own + 1] - first[own]) return undefined;
    capacity[own] = Math.min(capacity[own], limit);
  }
  if (!(customer[0] >= 0) || most.some((bound) => bound < 0)) return undefined;
  return {
    offset,
    gates,
    fixedCost: capacity.map((_, at) => (at < unlimited ? costs[gates[at]] : 0)),
    capacity,
    demand: Float64Array.from(demands),
    totalDemand: demands.reduce((sum, amount) => sum + amount),
    variable,
    site,
    customer,
    cost: picked(costs, variable),
    most: picked(most, variable),
    start: bucketStarts(customer, customer.length, demands.length),
  };
}

function readRows({ byRow, integer, integers, upper, rowLower, rowUpper }: Program): SiteReading | undefined {
  const siteOf = new Int32Array(upper.length).fill(-1);
  const reading: SiteReading = { siteOf, customerOf: siteOf.slice(), most: upper.slice(), demands: [], limits: [] };
  const { customerOf, most, demands, limits } = reading;
  for (const [site, gate] of integers.entries()) siteOf[gate] = site;
  for (let row = 0; row < byRow.columns; row++) {
    const flows: number[] = [];
    let site = -1;
    let limit = rowUpper[row];
    for (let entry = byRow.start[row]; entry < byRow.start[row + 1]; entry++) {
      const variable = byRow.index[entry];
      const coefficient = byRow.value[entry];
      if (!integer[variable] && coefficient === 1) flows.push(variable);
      else if (integer[variable] && limit === 0 && coefficient < 0) [site, limit] = [siteOf[variable], -coefficient];
      else return undefined;
    }
    const isDemand = site < 0 && rowLower[row] === limit;
    if (limit < 0 || (!isDemand && rowLower[row] > -Infinity)) return undefined;
    for (const flow of flows) {
      if (isDemand ? customerOf[flow] >= 0 : site >= 0 && siteOf[flow] >= 0 && siteOf[flow] !== site) return undefined;
      if (isDemand) customerOf[flow] = demands.length;
      if (site >= 0) siteOf[flow] = site;
      most[flow] = Math.min(most[flow], limit);
    }
    if (isDemand) demands.push(limit);
    else if (flows.length > 1) limits.push({ flows, limit });
  }
  return reading;
}
