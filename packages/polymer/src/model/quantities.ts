// What the user's rules can name, and which decisions are the same in every future.
import type { Variable } from "@kilter/core";
import type { Formulation } from "@kilter/scenario";
import { sumOf } from "./draft.js";
import type { Grid } from "./grid.js";
import type { Layout } from "./index.js";
import { productionOf } from "./lanes.js";

export function declareQuantities({ quantity }: Formulation, layout: Layout): void {
  const { chain, stock, unmet, shipments, open, campaigns } = layout;
  const [plant, warehouse, region] = [chain.plants, chain.warehouses, chain.regions].map((sites) =>
    sites.map(({ name }) => name),
  );
  const [unit, product, starts] = ["t", chain.products, [...chain.plants, ...chain.warehouses]];
  const [from, to] = [[...new Set([...plant, ...warehouse])], [...new Set([...warehouse, ...region])]];
  const inGrid = (grid: Grid<Variable>) => (site: number, product: number, period: number) =>
    sumOf([grid.get(site, product, period)]);
  // A plant and a warehouse may share a name while no lane starts there.
  const places = new Map(from.map((name, place) => [name, place]));
  const sitesOf = from.map((): number[] => []);
  for (const [site, { name }] of starts.entries()) sitesOf[places.get(name) ?? 0].push(site);

  quantity("production", {
    by: { plant, product },
    unit,
    decision: "now",
    at: (plant, product, period) => productionOf(chain, layout, plant, product, period),
  });
  quantity("shipment", {
    by: { from, to, product },
    unit,
    at: (start, end, product, period) => {
      const routes = sitesOf[start].flatMap((site) => starts[site].outbound.filter((route) => route.to === to[end]));
      return routes.length > 0 ? sumOf(routes.map(({ lane }) => shipments.get(lane, product, period))) : undefined;
    },
  });
  quantity("stock", { by: { warehouse, product }, unit, at: inGrid(stock) });
  quantity("unmet", { by: { region, product }, unit, at: inGrid(unmet) });
  quantity("open", {
    by: { site: from },
    byPeriod: false,
    decision: "now",
    at: (name) =>
      sitesOf[name].some((site) => open[site] !== undefined)
        ? sumOf(sitesOf[name].map((site) => open[site]))
        : undefined,
  });
  quantity("set-up", {
    by: { plant, product },
    hidden: true,
    decision: "now",
    at: (plant, product, period) => sumOf([campaigns[plant][period]?.setUp[product]]),
  });
  quantity("changeover", {
    by: { plant, from: product, to: product },
    hidden: true,
    decision: "now",
    at: (plant, before, after, period) => {
      const at = chain.plants[plant].line?.changeovers.findIndex(({ from, to }) => from === before && to === after);
      return sumOf([campaigns[plant][period]?.changes[at ?? -1]]);
    },
  });
}
