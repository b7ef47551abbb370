// The scenario as a beginner would solve it: one large coefficient, and one cut at a time.
import { Model, solve } from "@kilter/core";
import { breachOf, figureOf, inequalitiesOf, isIn, widthOf } from "./audit.js";

const LARGE = 50_000;

const termsOf = (figures, variables) => figures.map((figure, at) => [figure, variables[at]]);

/** Several scenarios are equally likely futures, which share the first period's purchases. */
export function solveNaively(scenarios, solver) {
  const futures = [scenarios].flat();
  const isProfit = futures[0].recipes.some(({ sellingPrice }) => sellingPrice !== undefined);
  const model = new Model(futures[0].maximize || isProfit ? "maximize" : "minimize");
  const plans = futures.map((scenario) => addPlan(model, scenario, 1 / futures.length));
  for (const { bought } of plans.slice(1))
    for (const [at, own] of bought[0].entries())
      model.row("shared", termsOf([1, -1], [own, plans[0].bought[0][at]]), 0);

  for (let round = 0; round < 300; round++) {
    const solution = solve(model, { solver, explain: false, gap: 1e-7 });
    if (solution.status !== "optimal") return solution;
    let isCut = false;
    for (const { inequalities, amounts } of plans.flatMap(({ blends }) => blends)) {
      const point = amounts.map((amount) => solution.values[amount]);
      for (const rule of inequalities.filter((own) => breachOf(own, point) > 1e-4)) {
        const tangent = rule.linear.map(
          (figure, at) => figure - (rule.spread[at] ** 2 * point[at]) / widthOf(rule, point),
        );
        model.row("cut", termsOf(tangent, amounts), { min: rule.least });
        isCut = true;
      }
    }
    if (!isCut) return solution;
  }
  return { status: "stopped" };
}

function addPlan(model, scenario, probability) {
  const { periods = [0], ingredients, recipes, maximize, groups, constraints = [] } = scenario;
  const row = (figures, variables, limit) => model.row("row", termsOf(figures, variables), limit);
  const worsen = (cost, variable) => model.addCost(probability * (model.sense === "maximize" ? -cost : cost), variable);
  const budget = row([], [], { max: maximize?.budget });
  const pay = (cost, variable) => (maximize ? model.addTerm(budget, cost, variable) : worsen(cost, variable));
  const [quantities, blends, before] = [[], [], []];

  const bought = periods.map((_, t) => {
    const balances = ingredients.map(({ stock }) => row([], [], t === 0 ? -(stock?.initial ?? 0) : 0));
    const purchases = ingredients.map((ingredient, at) => {
      const { price, available, priceBreaks = [], stock = { capacity: 0 } } = ingredient;
      const purchase = model.variable("bought", { max: figureOf(available, t) });
      const min = t === periods.length - 1 ? stock.final : 0;
      const kept = model.variable("stock", { min, max: figureOf(stock.capacity, t) });
      pay(figureOf(stock.holdingCost, t) ?? 0, kept);
      model.addTerm(balances[at], 1, purchase);
      model.addTerm(balances[at], -1, kept);
      if (t > 0) model.addTerm(balances[at], 1, before[at]);
      before[at] = kept;
      const [whole, one] = [row([-1], [purchase], 0), row([], [], 1)];
      for (const step of [{ from: 0, price: figureOf(price, t) }, ...priceBreaks]) {
        const [part, chosen] = [model.variable("part"), model.binary("chosen")];
        pay(step.price, part);
        model.addTerm(whole, 1, part);
        model.addTerm(one, 1, chosen);
        row([1, -step.from], [part, chosen], { min: 0 });
        if (priceBreaks.length > 0) row([1, -LARGE], [part, chosen], { max: 0 });
      }
      quantities.push({ of: "bought", ingredient, t, variable: purchase });
      return purchase;
    });
    for (const recipe of recipes) {
      const { inequalities, content, weights } = inequalitiesOf(scenario, recipe, t);
      const { current = {}, maxChange, maxIngredients, sellingPrice } = recipe;
      const today = Object.values(current).reduce((total, amount) => total + amount, 0);
      const count = row([], [], { max: maxIngredients });
      const change = row([], [], { max: maxChange === undefined ? undefined : (maxChange / 100) * today });
      const amounts = ingredients.map((ingredient, at) => {
        const { name, packSize, minIfUsed } = ingredient;
        const [amount, up, down] = ["amount", "up", "down"].map((label) => model.variable(label));
        worsen(maximize ? -content(maximize.nutrient)[at] : -weights[at] * (figureOf(sellingPrice, t) ?? 0), amount);
        model.addTerm(balances[at], -1, amount);
        row([1, -1, 1], [amount, up, down], current[name] ?? 0);
        for (const moved of [up, down]) model.addTerm(change, 1, moved);
        quantities.push({ of: "amount", ingredient, t, variable: amount });
        if (packSize) row([1, -packSize], [amount, model.variable("packs", { integer: true })], 0);
        if (!minIfUsed && maxIngredients === undefined) return amount;
        const used = model.binary("used");
        model.addTerm(count, 1, used);
        row([1, -LARGE], [amount, used], { max: 0 });
        row([1, -(minIfUsed ?? 0)], [amount, used], { min: 0 });
        if (minIfUsed) quantities.push({ of: "used", ingredient, t, variable: used });
        return amount;
      });
      for (const { linear, least } of inequalities) row(linear, amounts, { min: least });
      blends.push({ inequalities, amounts });
    }
    return purchases;
  });

  for (const { terms, min, max, eachPeriod, penalty } of constraints) {
    for (const period of eachPeriod ? periods.keys() : [undefined]) {
      const rule = row([], [], { min, max });
      for (const { of, where, times = 1 } of terms)
        for (const { t, ...entry } of quantities)
          if (entry.of === of && (period ?? t) === t && isIn(groups, where.ingredient, entry.ingredient))
            model.addTerm(rule, times, entry.variable);
      for (const sign of penalty === undefined ? [] : [1, -1]) {
        const breach = model.variable("breach");
        model.addTerm(rule, sign, breach);
        worsen(penalty, breach);
      }
    }
  }
  return { blends, bought };
}
