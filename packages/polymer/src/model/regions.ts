import type { Row, Variable } from "@kilter/core";
import { at } from "@kilter/scenario";
import { inPeriod, needOf, ofProduct } from "../chain.js";
import { type Draft, fieldOf, groupOf, inTonnes, WEIGHTS } from "./draft.js";
import { Grid } from "./grid.js";

export interface Regions {
  /** A product that a region never wants has none. */
  readonly demand: Grid<Row>;
  readonly unmet: Grid<Variable>;
  /** At the end of each period but the last. */
  readonly owed: Grid<Variable>;
}

/** Σ deliveries + unmet + owed − what was owed before = demand − arrivals. Revenue is price·(demand − unmet). */
export function addRegions(draft: Draft): Regions {
  const { model, chain, sign, idle } = draft;
  const demand = new Grid<Row>(chain.regions.length, chain);
  const [unmet, owed] = [0, 1].map(() => new Grid<Variable>(chain.regions.length, chain));
  for (const [place, region] of chain.regions.entries()) {
    const group = groupOf(chain, { depot: -1, region: place });
    for (const product of chain.products.keys()) {
      if ([region.demand[product], region.arrivals[product]].flat().every((tonnes) => tonnes === 0)) continue;
      const [shortfallCost, backorderCost] = [region.shortfallCost[product], region.backorderCost[product]];
      let before: Variable | undefined;
      for (const stage of chain.periods.keys()) {
        const label = `demand${ofProduct(chain, product)} in ${region.name}${inPeriod(chain, stage)}`;
        const [wanted, price] = [at(region.demand[product], stage), at(region.price[product], stage)];
        const row = model.row(label, [], needOf(region, product, stage));
        demand.set(place, product, stage, row);
        requireDemand(draft, row, place, product, stage);
        model.addOffset(price * wanted);
        if (shortfallCost !== undefined) {
          // Only with backorders could more be lost than the period's own demand.
          const max = backorderCost === undefined ? Infinity : wanted;
          const lost = model.variable(`unmet ${label}`, { cost: sign * (shortfallCost + price), max, stage, group });
          model.addTerm(row, 1, lost);
          unmet.set(place, product, stage, lost);
          idle.set(lost, needOf(region, product, stage));
        }
        if (before !== undefined) model.addTerm(row, -1, before);
        if (backorderCost === undefined || stage === chain.periods.length - 1) continue;
        before = model.variable(`owed ${label}`, { cost: sign * backorderCost, stage, group });
        model.addTerm(row, 1, before);
        owed.set(place, product, stage, before);
      }
    }
  }
  return { demand, unmet, owed };
}

function requireDemand(draft: Draft, row: Row, place: number, product: number, period: number): void {
  const { chain, requirements } = draft;
  if (!requirements) return;
  const region = chain.regions[place];
  const wording = {
    subject: `the supply${ofProduct(chain, product)} to ${region.name}`,
    limit: at(region.demand[product], period),
    topic: "demands",
    ...inTonnes(chain, period),
    ...fieldOf(draft, ["regions", place, "demand"], product, period),
  };
  const need = needOf(region, product, period);
  if (region.shortfallCost[product] === undefined)
    requirements.row(row, "lower", { ...wording, weight: need > 0 ? WEIGHTS.demand : Infinity });
  // A region takes more than its demand only when that is already on its way, and never to relieve a warehouse.
  const weight = need < 0 ? 2 * WEIGHTS.warehouse * chain.periods.length : Infinity;
  requirements.row(row, "upper", { ...wording, weight });
}
