// The scenario as a beginner would model it: a variable for everything, one large coefficient, and a yes-or-no
// variable for each whole sequence of products.
import { Model, type Term } from "@kilter/core";
import { changeoverOf, figureOf, isAlwaysOpen, makes } from "./scenarios.js";

const LARGE = 20_000;

/** Several scenarios are equally likely futures, which share the open sites and the first period's production. */
export function naiveModel(...futures): Model {
  const model = new Model(futures[0].regions.some(({ price }) => price !== undefined) ? "maximize" : "minimize");
  const plans = futures.map((scenario) => addPlan(model, scenario));
  for (const { objective, shared } of plans) {
    for (const [coefficient, variable] of objective) model.addCost(coefficient / plans.length, variable);
    for (const [at, own] of shared[0].entries())
      model.row(
        "shared",
        [
          [1, own],
          [-1, plans[0].shared[0][at]],
        ],
        0,
      );
  }
  return model;
}

/** Adds one plan to a model. Gives its objective, and the decisions of each period that futures would share. */
function addPlan(model, scenario) {
  const { periods = [0], products = [""], materials = [], plants, warehouses = [], regions, lanes } = scenario;
  const objective: Term[] = [];
  const variable = (cost = 0, options = {}) => {
    const added = model.variable("x", options);
    objective.push([model.sense === "maximize" ? -cost : cost, added]);
    return added;
  };
  const binary = (cost = 0, min = 0) => variable(cost, { min, max: 1, integer: true });
  const row = (terms, limit) => model.row("row", terms, limit);
  const each = (visit) => products.map((product, p) => periods.map((_, t) => visit(product, p, t)));
  const together = (amounts, t): Term[] => amounts.map((own) => [1, own[t]]);
  const [quantities, shared] = [[], periods.map(() => [])];
  const declare = (of, names, amounts) =>
    each((product, p, t) => quantities.push({ of, ...names, product, period: t, variable: amounts[p][t] }));
  const openOf = (site) => {
    if (site.openingCost === undefined) return binary(0, 1);
    const open = binary(site.openingCost, Number(isAlwaysOpen(site)));
    quantities.push({ of: "open", site: site.name, variable: open });
    shared[0].push(open);
    return open;
  };

  const ships = lanes.map(({ from, to, cost, capacity, truck, leadTime = 0 }) => {
    const handlingCost = warehouses.find(({ name }) => name === from)?.handlingCost;
    const amounts = each((product, _, t) =>
      variable(figureOf(cost, product, t, 0) + figureOf(handlingCost, "", t, 0), {
        max: t + leadTime < periods.length && figureOf(cost, product, t) !== undefined ? Infinity : 0,
      }),
    );
    for (const t of periods.keys()) {
      row(together(amounts, t), { max: figureOf(capacity, "", t) });
      if (truck) row([...together(amounts, t), [-truck.size, variable(truck.cost, { integer: true })]], { max: 0 });
    }
    declare("shipment", { from, to }, amounts);
    return amounts;
  });
  const leaving = (name, p, t, sign): Term[] =>
    lanes.flatMap(({ from }, lane) => (from === name ? [[sign, ships[lane][p][t]]] : []));
  const arriving = (name, p, t): Term[] =>
    lanes.flatMap(({ to, leadTime = 0 }, lane) =>
      to === name && t >= leadTime ? [[1, ships[lane][p][t - leadTime]]] : [],
    );

  const supplies = materials.map(({ available }) =>
    periods.map((_, t) => row([], { max: figureOf(available, "", t) })),
  );
  for (const plant of plants) {
    const open = openOf(plant);
    const hours = periods.map((_, t) => row([], { max: figureOf(plant.hours, "", t) }));
    const made = each((product, p, t) => {
      const uses = materials.map(({ name }) => figureOf(plant.uses?.[name], product, t, 0));
      const bill = materials.reduce((total, { price }, m) => total + uses[m] * figureOf(price, "", t, 0), 0);
      const amount = variable(figureOf(plant.cost, product, t, 0) + bill, {
        max: makes(plant, product) ? Infinity : 0,
      });
      row([[1, amount], ...leaving(plant.name, p, t, -1)], 0);
      model.addTerm(hours[t], 1 / figureOf(plant.rate, product, t, Infinity), amount);
      for (const [m, use] of uses.entries()) model.addTerm(supplies[m][t], use, amount);
      shared[t].push(amount);
      return amount;
    });
    declare("production", { plant: plant.name }, made);
    for (const t of periods.keys()) {
      const [output, runs, max] = [together(made, t), binary(plant.fixedCost), figureOf(plant.capacity, "", t)];
      row(output, { min: figureOf(plant.minProduction, "", t, 0), max });
      row([...output, [-figureOf(plant.minWhenRunning, "", t, 0), runs]], { min: 0 });
      if (plant.fixedCost || plant.minWhenRunning) row([...output, [-(max ?? LARGE), runs]], { max: 0 });
      if (plant.openingCost !== undefined) row([...output, [-(max ?? LARGE), open]], { max: 0 });
    }

    const own = products.filter((product) => makes(plant, product));
    if (!plant.changeovers || own.length === 0) continue;
    let before = [];
    for (const t of periods.keys()) {
      const options = sequencesOf(plant, own).map((option) => ({ ...option, chosen: binary(option.cost) }));
      const where = (list, matches, size): Term[] =>
        list.filter(({ order }) => matches(order)).map(({ chosen }) => [size, chosen]);
      row(where(options, Boolean, 1), 1);
      for (const option of options) model.addTerm(hours[t], option.hours, option.chosen);
      shared[t].push(...options.map(({ chosen }) => chosen));
      for (const product of own) {
        const [amount, lot] = [[1, made[products.indexOf(product)][t]], figureOf(plant.minLot, product, t, 0)];
        const most = figureOf(plant.capacity, "", t, LARGE);
        row([amount, ...where(options, (order) => order.includes(product), -most)], { max: 0 });
        row([amount, ...where(options, (order) => order.indexOf(product) > 0, -lot)], { min: 0 });
        const starts = where(options, (order) => order[0] === product, 1);
        if (t > 0) row([...starts, ...where(before, (order) => order.at(-1) === product, -1)], 0);
        else if (product === plant.initialProduct) row(starts, 1);
      }
      before = options;
    }
  }

  for (const store of warehouses) {
    const { name, capacity, holdingCost, initialStock, finalStock, minStock, arrivals, throughput } = store;
    const [open, stock] = [openOf(store), each((_, __, t) => variable(figureOf(holdingCost, "", t, 0)))];
    declare("stock", { warehouse: name }, stock);
    each((product, p, t) => {
      const given = figureOf(arrivals, product, t, 0) + (t === 0 ? figureOf(initialStock, product, t, 0) : 0);
      const before: Term[] = t > 0 ? [[1, stock[p][t - 1]]] : [];
      row([...before, ...arriving(name, p, t), ...leaving(name, p, t, -1), [-1, stock[p][t]]], -given);
      const final = t === periods.length - 1 ? figureOf(finalStock, product, t, 0) : 0;
      const kept: Term = [1, stock[p][t]];
      row([kept, [-Math.max(final, figureOf(minStock, product, t, 0)), open]], { min: 0 });
      if (store.openingCost !== undefined) row([...arriving(name, p, t), [-LARGE, open]], { max: 0 });
    });
    for (const t of periods.keys()) {
      row(together(stock, t), { max: figureOf(capacity, "", t) });
      const sent = products.flatMap((_, p) => leaving(name, p, t, 1));
      row(sent, { max: figureOf(throughput, "", t) });
    }
  }

  for (const { name, demand, price, shortfallCost, backorderCost, singleSource, arrivals } of regions) {
    const amounts = (field, isOpen) =>
      each((product, _, t) => {
        const cost = figureOf(field, product, t);
        return variable(cost, { max: cost !== undefined && isOpen(t) ? Infinity : 0 });
      });
    const [lost, owed] = [amounts(shortfallCost, () => true), amounts(backorderCost, (t) => t < periods.length - 1)];
    declare("unmet", { region: name }, lost);
    each((product, p, t) => {
      const [wanted, sold] = [figureOf(demand, product, t, 0), variable(-figureOf(price, product, t, 0))];
      const sales: Term = [1, sold];
      const before: Term[] = t > 0 ? [[-1, owed[p][t - 1]]] : [];
      row([sales, [1, lost[p][t]]], wanted);
      row([[-1, sold], [1, owed[p][t]], ...before, ...arriving(name, p, t)], -figureOf(arrivals, product, t, 0));
    });
    if (!singleSource) continue;
    const one = row([], { max: 1 });
    for (const [lane, { to }] of lanes.entries()) {
      if (to !== name) continue;
      const chosen = binary();
      model.addTerm(one, 1, chosen);
      row([...ships[lane].flat().map((ship) => [1, ship]), [-LARGE, chosen]], { max: 0 });
    }
  }

  for (const { terms, min, max, eachPeriod, penalty } of scenario.constraints ?? []) {
    for (const t of eachPeriod ? periods.keys() : [undefined]) {
      const matches = (entry, { of, where = {} }) =>
        entry.of === of &&
        (t === undefined || (entry.period ?? t) === t) &&
        Object.entries(where).every(([index, name]) => entry[index] === name);
      const summed = terms.flatMap((term) =>
        quantities.filter((entry) => matches(entry, term)).map((entry) => [term.times ?? 1, entry.variable]),
      );
      const breaches = penalty === undefined ? [] : [1, -1].map((sign) => [sign, variable(penalty)]);
      row([...summed, ...breaches], { min: figureOf(min, "", t), max: figureOf(max, "", t) });
    }
  }
  return { objective, shared };
}

/** Every order of distinct products that the plant's changeovers allow. */
function sequencesOf(plant, products) {
  const found = products.map((product) => ({ order: [product], cost: 0, hours: 0 }));
  for (const { order, cost, hours } of found) {
    for (const next of products.filter((product) => !order.includes(product))) {
      const step = changeoverOf(plant, order.at(-1), next);
      if (step)
        found.push({ order: [...order, next], cost: cost + (step.cost ?? 0), hours: hours + (step.hours ?? 0) });
    }
  }
  return found;
}
