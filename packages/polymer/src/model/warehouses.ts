import type { Row, Variable } from "@kilter/core";
import { addStore, at } from "@kilter/scenario";
import { inPeriod, ofProduct } from "../chain.js";
import { type Draft, fieldOf, groupOf, inTonnes, ownRoom, WEIGHTS } from "./draft.js";
import { Grid } from "./grid.js";

export interface Warehouses {
  readonly balance: Grid<Row>;
  readonly stock: Grid<Variable>;
}

/** Σ departures − Σ deliveries + stock − the stock before = arrivals. `open` goes by warehouse. */
export function addWarehouses(draft: Draft, open: readonly (Variable | undefined)[]): Warehouses {
  const { chain, sign, idle } = draft;
  const balance = new Grid<Row>(chain.warehouses.length, chain);
  const stock = new Grid<Variable>(chain.warehouses.length, chain);
  for (const [depot, store] of chain.warehouses.entries()) {
    for (const product of chain.products.keys()) {
      const { levels, balances } = addStore(draft, {
        name: `stock${ofProduct(chain, product)} at ${store.name}`,
        initial: store.initialStock[product],
        supply: store.arrivals[product],
        max: ownRoom(chain, store.capacity),
        cost: chain.periods.map((_, period) => sign * at(store.holdingCost, period)),
        group: groupOf(chain, { depot, region: -1 }),
      });
      let given = store.initialStock[product];
      for (const period of chain.periods.keys()) {
        balance.set(depot, product, period, balances[period]);
        stock.set(depot, product, period, levels[period]);
        given += at(store.arrivals[product], period);
        if (given > 0) idle.set(levels[period], given);
      }
      addLeastStocks(draft, depot, product, levels, open[depot]);
    }
  }
  return { balance, stock };
}

/** stock ≥ minStock·open, and the last stock ≥ finalStock·open */
function addLeastStocks(draft: Draft, depot: number, product: number, levels: readonly Variable[], open?: Variable) {
  const { model, chain, requirements } = draft;
  const { name, minStock, finalStock } = chain.warehouses[depot];
  const keep = (kind: "final" | "safety", limit: number, period?: number) => {
    if (limit === 0) return;
    const subject = `${kind} stock${ofProduct(chain, product)} at ${name}`;
    const label = period === undefined ? subject : subject + inPeriod(chain, period);
    const row = model.row(label, [[1, levels[period ?? levels.length - 1]]], { min: open === undefined ? limit : 0 });
    if (open !== undefined) model.addTerm(row, -limit, open);
    requirements?.row(row, "lower", {
      subject: `the ${subject}`,
      topic: `${kind} stocks`,
      limit,
      // A tonne kept from the start would otherwise count once for each period, and outweigh a tonne delivered.
      weight: WEIGHTS.stock / (period === undefined ? 1 : levels.length),
      ...inTonnes(chain, period),
      ...fieldOf(draft, ["warehouses", depot, kind === "final" ? "finalStock" : "minStock"], product, period),
    });
  };
  for (const period of levels.keys()) keep("safety", at(minStock[product], period), period);
  keep("final", finalStock[product]);
}
