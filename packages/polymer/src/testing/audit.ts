import { sum } from "@kilter/scenario";
import { figureOf } from "./scenarios.js";

const NOISE = 1e-6;

/** Plays a plan's shipments through its scenario, without the model. Gives what it breaks, and what it costs. */
export function audit(scenario, plan) {
  const { periods, products, shipments } = plan;
  const faults: string[] = [];
  const check = (holds, what) => holds || faults.push(what);
  const same = (a, b, what) => check(Math.abs(a - b) <= NOISE, `${what}: ${a} is not ${b}`);
  const moved = (matches) => sum(shipments.filter(matches).map(({ tonnes }) => tonnes));
  const leaving = (name, product, t) =>
    moved((s) => s.from === name && s.product === product && s.departs === periods[t]);
  const arriving = (name, product, t) =>
    moved((s) => s.to === name && s.product === product && s.arrives === periods[t]);
  const cost = { production: 0, fixed: 0, transport: 0, holding: 0, shortfall: 0 };

  for (const { lane, from, to, departs, arrives, tonnes } of shipments) {
    const [given, t] = [scenario.lanes[lane], periods.indexOf(departs)];
    check(tonnes > 0 && given.from === from && given.to === to, `lane ${lane} is misread`);
    check(arrives !== undefined && arrives === periods[t + (given.leadTime ?? 0)], `lane ${lane} arrives wrongly`);
    const load = moved((s) => s.lane === lane && s.departs === departs);
    check(load <= figureOf(given.capacity, "", t, Infinity) + NOISE, `lane ${lane} is overloaded`);
    cost.transport += tonnes * figureOf(given.cost, "", t);
  }
  for (const [place, { name, ...plant }] of scenario.plants.entries()) {
    for (const t of periods.keys()) {
      const made = products.map((product) => leaving(name, product, t));
      for (const [p, product] of products.entries()) {
        same(plan.plants[place].products[p].output[t], made[p], `output of ${name}`);
        if (made[p] > 0) cost.production += made[p] * figureOf(plant.cost, product, t, NaN);
      }
      check(sum(made) <= figureOf(plant.capacity, "", t) + NOISE, `${name} is over its capacity`);
      check(sum(made) >= figureOf(plant.minProduction, "", t, 0) - NOISE, `${name} is under its minimum`);
      if (sum(made) > 0) cost.fixed += plant.fixedCost ?? 0;
    }
  }
  for (const [place, { name, ...store }] of (scenario.warehouses ?? []).entries()) {
    const stock = products.map((product) => figureOf(store.initialStock, product, 0, 0));
    for (const t of periods.keys()) {
      for (const [p, product] of products.entries()) {
        stock[p] += figureOf(store.arrivals, product, t, 0) + arriving(name, product, t) - leaving(name, product, t);
        same(plan.warehouses[place].products[p].stock[t], stock[p], `stock at ${name}`);
        const least = t === periods.length - 1 ? figureOf(store.finalStock, product, 0, 0) : 0;
        check(stock[p] >= least - NOISE, `${name} has too little stock`);
      }
      check(sum(stock) <= figureOf(store.capacity, "", t, Infinity) + NOISE, `${name} overflows`);
      cost.holding += sum(stock) * figureOf(store.holdingCost, "", t, 0);
    }
  }
  for (const [place, { name, ...region }] of scenario.regions.entries()) {
    const lanes = new Set(shipments.filter(({ to }) => to === name).map(({ lane }) => lane));
    check(!region.singleSource || lanes.size <= 1, `${name} has several sources`);
    for (const [p, product] of products.entries()) {
      for (const t of periods.keys()) {
        const supply = figureOf(region.arrivals, product, t, 0) + arriving(name, product, t);
        const [unmet, price] = [
          figureOf(region.demand, product, t, 0) - supply,
          figureOf(region.shortfallCost, product, t),
        ];
        check(unmet >= -NOISE, `${name} gets too much`);
        check(unmet <= NOISE || price !== undefined, `${name} is short`);
        same(plan.regions[place].products[p].unmet[t], Math.max(0, unmet), `unmet demand of ${name}`);
        cost.shortfall += Math.max(0, unmet) * (price ?? 0);
      }
    }
  }
  return { faults, cost: { ...cost, total: sum(Object.values(cost)) } };
}
