import { Model, type Term } from "@kilter/core";
import { figureOf } from "./scenarios.js";

/** The scenario as a beginner would model it: a variable for everything, and one large coefficient. */
export function naiveModel({ periods = [0], products = [""], plants, warehouses = [], regions, lanes }): Model {
  const model = new Model();
  const grid = (make) => products.map((product) => periods.map((_, period) => make(product, period)));
  const ships = lanes.map(({ cost, leadTime = 0 }) =>
    grid((product, period) =>
      model.variable("ship", {
        cost: figureOf(cost, product, period),
        max: period + leadTime < periods.length ? Infinity : 0,
      }),
    ),
  );
  const leaving = (name, p, t, sign): Term[] =>
    lanes.flatMap(({ from }, lane) => (from === name ? [[sign, ships[lane][p][t]]] : []));
  const arriving = (name, p, t): Term[] =>
    lanes.flatMap(({ to, leadTime = 0 }, lane) =>
      to === name && t >= leadTime ? [[1, ships[lane][p][t - leadTime]]] : [],
    );
  const together = (amounts, t): Term[] => amounts.map((own) => [1, own[t]]);
  const each = (visit) => grid((product, period) => visit(product, products.indexOf(product), period));

  for (const [lane, { capacity }] of lanes.entries())
    for (const t of periods.keys()) model.row("lane", together(ships[lane], t), { max: figureOf(capacity, "", t) });
  for (const { name, capacity, cost, minProduction, fixedCost } of plants) {
    const made = each((product, p, t) => {
      const price = figureOf(cost, product, t);
      const amount = model.variable("make", { cost: price ?? 0, max: price === undefined ? 0 : Infinity });
      model.row("leaves", [[1, amount], ...leaving(name, p, t, -1)], 0);
      return amount;
    });
    for (const t of periods.keys()) {
      const max = figureOf(capacity, "", t);
      model.row("plant", together(made, t), { min: figureOf(minProduction, "", t, 0), max });
      if (fixedCost)
        model.row("runs", [...together(made, t), [-max, model.binary("runs", { cost: fixedCost })]], { max: 0 });
    }
  }
  for (const { name, capacity, holdingCost, initialStock, finalStock, arrivals } of warehouses) {
    const stock = grid((_, t) => model.variable("stock", { cost: figureOf(holdingCost, "", t, 0) }));
    each((product, p, t) => {
      const given = figureOf(arrivals, product, t, 0) + (t === 0 ? figureOf(initialStock, product, t, 0) : 0);
      const before: Term[] = t > 0 ? [[1, stock[p][t - 1]]] : [];
      model.row("store", [...before, ...arriving(name, p, t), ...leaving(name, p, t, -1), [-1, stock[p][t]]], -given);
      if (t === periods.length - 1)
        model.row("final", [[1, stock[p][t]]], { min: figureOf(finalStock, product, t, 0) });
    });
    for (const t of periods.keys()) model.row("room", together(stock, t), { max: figureOf(capacity, "", t) });
  }
  for (const { name, demand, shortfallCost, singleSource, arrivals } of regions) {
    each((product, p, t) => {
      const cost = figureOf(shortfallCost, product, t);
      const lost = model.variable("lost", { cost: cost ?? 0, max: cost === undefined ? 0 : Infinity });
      model.row(
        "demand",
        [[1, lost], ...arriving(name, p, t)],
        figureOf(demand, product, t, 0) - figureOf(arrivals, product, t, 0),
      );
    });
    if (!singleSource) continue;
    const one = model.row("one", [], { max: 1 });
    for (const [lane, { to }] of lanes.entries()) {
      if (to !== name) continue;
      const chosen = model.binary("chosen");
      model.addTerm(one, 1, chosen);
      model.row("only", [...ships[lane].flat().map((ship) => [1, ship]), [-5000, chosen]], { max: 0 });
    }
  }
  return model;
}
