// Plays a plan's shipments and sequences through its scenario, without the model.
import { sum } from "@kilter/scenario";
import { changeoverOf, figureOf, isAlwaysOpen, makes } from "./scenarios.js";

const NOISE = 1e-5;
const KINDS = "production materials changeovers fixed opening transport trucks handling holding backorders shortfall";

/** Gives what the plan breaks, what it costs by kind, and its objective. */
export function audit(scenario, plan) {
  const { periods, products, shipments } = plan;
  const faults: string[] = [];
  const check = (holds, what) => holds || faults.push(what);
  const moved = (matches) => sum(shipments.filter(matches).map(({ tonnes }) => tonnes));
  const books = {
    periods,
    products,
    check,
    moved,
    same: (a, b, what) => check(Math.abs(a - b) <= NOISE, `${what}: ${a} is not ${b}`),
    leaving: (name, product, t) => moved((s) => s.from === name && s.product === product && s.departs === periods[t]),
    arriving: (name, product, t) => moved((s) => s.to === name && s.product === product && s.arrives === periods[t]),
    cost: Object.fromEntries(KINDS.split(" ").map((kind) => [kind, 0])),
  };
  auditLanes(scenario, plan, books);
  for (const [place, plant] of scenario.plants.entries()) auditPlant(plant, plan.plants[place], books);
  for (const material of scenario.materials ?? []) auditMaterial(material, scenario.plants, books);
  for (const [place, store] of (scenario.warehouses ?? []).entries()) auditStore(store, plan.warehouses[place], books);
  const revenue = sum(scenario.regions.map((region, place) => auditRegion(region, plan, plan.regions[place], books)));
  const total = sum(Object.values(books.cost));
  const isProfit = scenario.regions.some(({ price }) => price !== undefined);
  return { faults, cost: { ...books.cost, total }, objective: isProfit ? revenue - total : total };
}

function auditLanes({ lanes }, { shipments }, { periods, check, moved, cost }) {
  for (const { lane, from, to, product, departs, arrives, tonnes } of shipments) {
    const [given, t] = [lanes[lane], periods.indexOf(departs)];
    check(tonnes > 0 && given.from === from && given.to === to, `lane ${lane} is misread`);
    check(arrives !== undefined && arrives === periods[t + (given.leadTime ?? 0)], `lane ${lane} arrives wrongly`);
    check(figureOf(given.cost, product, t) !== undefined, `lane ${lane} is not for ${product}`);
    cost.transport += tonnes * figureOf(given.cost, product, t);
  }
  for (const [lane, { capacity, truck }] of lanes.entries()) {
    for (const [t, period] of periods.entries()) {
      const load = moved((s) => s.lane === lane && s.departs === period);
      check(load <= figureOf(capacity, "", t, Infinity) + NOISE, `lane ${lane} is overloaded`);
      if (truck) cost.trucks += truck.cost * Math.ceil((load - NOISE) / truck.size);
    }
  }
}

function isOpen(site, { open }, { check, cost }) {
  if (site.openingCost === undefined) return true;
  check(open || !isAlwaysOpen(site), `${site.name} must be open`);
  if (open) cost.opening += site.openingCost;
  return open;
}

function auditPlant(plant, planned, books) {
  const { periods, products, check, same, leaving, cost } = books;
  const { name } = plant;
  const open = isOpen(plant, planned, books);
  let setUp = plant.initialProduct ?? planned.sequences?.[0][0];
  for (const t of periods.keys()) {
    const made = Object.fromEntries(products.map((product) => [product, leaving(name, product, t)]));
    const output = sum(Object.values(made));
    let hours = 0;
    for (const [p, product] of products.entries()) {
      same(planned.products[p].output[t], made[product], `output of ${name}`);
      if (made[product] === 0) continue;
      check(makes(plant, product), `${name} cannot make ${product}`);
      check(!plant.changeovers || planned.sequences[t].includes(product), `${name} is not set up for ${product}`);
      cost.production += made[product] * figureOf(plant.cost, product, t);
      hours += made[product] / figureOf(plant.rate, product, t, Infinity);
    }
    const sequence = planned.sequences?.[t] ?? [];
    check(sequence[0] === setUp && new Set(sequence).size === sequence.length, `${name} has a broken sequence`);
    for (const [step, product] of sequence.entries()) {
      check(makes(plant, product), `${name} is set up for ${product}`);
      if (step === 0) continue;
      const changeover = changeoverOf(plant, sequence[step - 1], product);
      check(changeover, `${name} may not change to ${product}`);
      check(made[product] >= figureOf(plant.minLot, product, t, 0) - NOISE, `${name} has a small lot`);
      cost.changeovers += changeover?.cost ?? 0;
      hours += changeover?.hours ?? 0;
    }
    setUp = sequence.at(-1);
    check(hours <= figureOf(plant.hours, "", t, Infinity) + NOISE, `${name} is over its hours`);
    check(output <= (open ? figureOf(plant.capacity, "", t, Infinity) : 0) + NOISE, `${name} is over its capacity`);
    check(output >= figureOf(plant.minProduction, "", t, 0) - NOISE, `${name} is under its minimum`);
    if (output === 0) continue;
    check(output >= figureOf(plant.minWhenRunning, "", t, 0) - NOISE, `${name} runs under its minimum`);
    cost.fixed += plant.fixedCost ?? 0;
  }
}

function auditMaterial({ name, price, available }, plants, { periods, products, check, leaving, cost }) {
  for (const t of periods.keys()) {
    const useOf = (plant, product) => figureOf(plant.uses?.[name], product, t, 0) * leaving(plant.name, product, t);
    const used = sum(plants.flatMap((plant) => products.map((product) => useOf(plant, product))));
    check(used <= figureOf(available, "", t, Infinity) + NOISE, `${name} runs out`);
    cost.materials += used * figureOf(price, "", t, 0);
  }
}

function auditStore(store, planned, books) {
  const { periods, products, check, same, leaving, arriving, cost } = books;
  const { name } = store;
  const open = isOpen(store, planned, books);
  const stock = products.map((product) => figureOf(store.initialStock, product, 0, 0));
  for (const t of periods.keys()) {
    for (const [p, product] of products.entries()) {
      stock[p] += figureOf(store.arrivals, product, t, 0) + arriving(name, product, t) - leaving(name, product, t);
      same(planned.products[p].stock[t], stock[p], `stock at ${name}`);
      const final = t === periods.length - 1 ? figureOf(store.finalStock, product, 0, 0) : 0;
      const least = open ? Math.max(final, figureOf(store.minStock, product, t, 0)) : 0;
      check(stock[p] >= least - NOISE, `${name} has too little stock`);
      check(open || arriving(name, product, t) === 0, `${name} is closed`);
    }
    const sent = sum(products.map((product) => leaving(name, product, t)));
    check(sent <= figureOf(store.throughput, "", t, Infinity) + NOISE, `${name} sends too much`);
    check(sum(stock) <= figureOf(store.capacity, "", t, Infinity) + NOISE, `${name} overflows`);
    cost.handling += sent * figureOf(store.handlingCost, "", t, 0);
    cost.holding += sum(stock) * figureOf(store.holdingCost, "", t, 0);
  }
}

/** Gives its revenue. */
function auditRegion(region, { shipments }, planned, { periods, products, check, same, arriving, cost }) {
  const { name } = region;
  const lanes = new Set(shipments.filter(({ to }) => to === name).map(({ lane }) => lane));
  check(!region.singleSource || lanes.size <= 1, `${name} has several sources`);
  let revenue = 0;
  for (const [p, product] of products.entries()) {
    const [shortfallCost, backorderCost] = [region.shortfallCost, region.backorderCost].map((each) =>
      figureOf(each, product, 0),
    );
    let owed = 0;
    for (const t of periods.keys()) {
      const [demand, lost] = [figureOf(region.demand, product, t, 0), planned.products[p].unmet[t]];
      owed += demand - lost - figureOf(region.arrivals, product, t, 0) - arriving(name, product, t);
      check(owed >= -NOISE && lost >= 0 && lost <= demand + NOISE, `${name} gets too much`);
      check(lost <= NOISE || shortfallCost !== undefined, `${name} is short`);
      check(owed <= NOISE || (backorderCost !== undefined && t < periods.length - 1), `${name} is owed goods`);
      owed = Math.max(0, owed);
      same(planned.products[p].owed?.[t] ?? 0, owed, `backorders of ${name}`);
      cost.shortfall += lost * (shortfallCost ?? 0);
      cost.backorders += owed * (backorderCost ?? 0);
      revenue += (demand - lost) * figureOf(region.price, product, t, 0);
    }
  }
  return revenue;
}
