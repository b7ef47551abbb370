// Plays a plan's batch sheets and purchases through its scenario, without the model.
import { sum } from "@kilter/scenario";

const Z = { 50: 0, 80: 0.8416212335729143, 90: 1.2815515655446004, 95: 1.6448536269514722, 99: 2.3263478740408408 };

export const figureOf = (series, period) => (Array.isArray(series) ? series[period] : series);
export const isIn = (groups, name, ingredient) => (groups?.[name] ?? [name]).includes(ingredient.name);

/** Each reads: linear·x − ‖spread∘x‖ ≥ least. */
export function inequalitiesOf({ ingredients, basis, groups }, recipe, period) {
  const weights = ingredients.map(({ dryMatter }) => (basis === "dryMatter" ? dryMatter / 100 : 1));
  const per = (figure) => ingredients.map((ingredient, at) => weights[at] * (figure(ingredient) ?? 0));
  const content = (nutrient) => per(({ nutrients }) => nutrients[nutrient]);
  const isAllowed = (own) => recipe.ingredients?.some((name) => isIn(groups, name, own)) ?? true;
  const found = [];
  const add = (name, top, bottom, { min, max, confidence }) => {
    const spread = per(({ deviations }) => (confidence ? Z[confidence] * (deviations?.[name] ?? 0) : 0));
    for (const [sign, limit] of [
      [1, figureOf(min, period)],
      [-1, figureOf(max, period)],
    ]) {
      if (limit === undefined) continue;
      const linear = top.map((figure, at) => sign * (figure - (bottom ? limit * bottom[at] : 0)));
      found.push({ name, linear, spread, least: bottom ? 0 : sign * limit });
    }
  };
  const each = (limits = {}, visit) => Object.entries(limits).map(([name, limit]) => add(name, ...visit(name), limit));
  const { quantity } = recipe;
  const ownShares = ingredients.filter((own) => own.share && isAllowed(own)).map(({ name, share }) => [name, share]);
  const shares = { ...Object.fromEntries(ownShares), ...recipe.shares };
  add("quantity", weights, undefined, quantity?.constructor === Object ? quantity : { min: quantity, max: quantity });
  each({ "other ingredients": { max: 0 } }, () => [ingredients.map((own) => Number(!isAllowed(own))), undefined]);
  each(recipe.concentrations, (name) => [content(name), weights]);
  each(recipe.totals, (name) => [content(name), undefined]);
  each(shares, (name) => [per((own) => (isIn(groups, name, own) ? 100 : 0)), weights]);
  each(recipe.amounts, (name) => [ingredients.map((own) => Number(isIn(groups, name, own))), undefined]);
  for (const ratio of recipe.ratios ?? []) add("ratio", content(ratio.numerator), content(ratio.denominator), ratio);
  return { inequalities: found, content, weights };
}

const dot = (figures, amounts) => sum(figures.map((figure, at) => figure * amounts[at]));
export const widthOf = ({ spread }, amounts) => Math.hypot(...spread.map((figure, at) => figure * amounts[at]));
export const breachOf = (rule, amounts) => rule.least + widthOf(rule, amounts) - dot(rule.linear, amounts);

/** Gives what the plan breaks, its cost and its objective. */
export function audit(scenario, plan) {
  const { periods = [undefined], ingredients, recipes, maximize } = scenario;
  const faults: string[] = [];
  const check = (holds, what) => holds || faults.push(what);
  const entryOf = (list, name, t) => list.find((entry) => entry.name === name && entry.period === periods[t]);
  const stocks = ingredients.map(({ stock }) => stock?.initial ?? 0);
  let [cost, revenue, gained] = [0, 0, 0];
  for (const t of periods.keys()) {
    for (const recipe of recipes) {
      const { batch } = entryOf(plan.recipes, recipe.name, t);
      const amounts = ingredients.map(({ name }) => batch.find(({ ingredient }) => ingredient === name)?.asFed ?? 0);
      const { inequalities, content, weights } = inequalitiesOf(scenario, recipe, t);
      for (const rule of inequalities) check(breachOf(rule, amounts) <= 1e-5, `${rule.name} in ${recipe.name}`);
      auditChoices(ingredients, recipe, amounts, check);
      for (const [at, amount] of amounts.entries()) stocks[at] -= amount;
      revenue += (figureOf(recipe.sellingPrice, t) ?? 0) * dot(weights, amounts);
      if (maximize) gained += dot(content(maximize.nutrient), amounts);
    }
    for (const [at, { name, price, available, priceBreaks = [], stock = { capacity: 0 } }] of ingredients.entries()) {
      const { used, bought = used } = entryOf(plan.ingredients, name, t);
      const reached = priceBreaks.filter(({ from }) => bought >= from - 1e-6);
      stocks[at] += bought;
      check(!(bought > figureOf(available, t) + 1e-6), `stock of ${name}`);
      check(stocks[at] >= (t === periods.length - 1 ? (stock.final ?? 0) : 0) - 1e-5, `${name} runs out`);
      check(!(stocks[at] > figureOf(stock.capacity, t) + 1e-5), `${name} overflows`);
      cost += bought * Math.min(figureOf(price, t), ...reached.map((step) => step.price));
      cost += stocks[at] * (figureOf(stock.holdingCost, t) ?? 0);
    }
  }
  check(!(cost > maximize?.budget + 1e-6), "budget");
  const isProfit = recipes.some(({ sellingPrice }) => sellingPrice !== undefined);
  return { faults, cost, objective: maximize ? gained : isProfit ? revenue - cost : cost };
}

function auditChoices(ingredients, { name: recipe, maxIngredients, current = {}, maxChange }, amounts, check) {
  check(!(amounts.filter(Boolean).length > maxIngredients), `count in ${recipe}`);
  const change = sum(ingredients.map(({ name }, at) => Math.abs(amounts[at] - (current[name] ?? 0))));
  check(!(change > (maxChange / 100) * sum(Object.values(current)) + 1e-5), `change of ${recipe}`);
  for (const [at, { name, packSize, minIfUsed }] of ingredients.entries()) {
    check(!(Math.abs(amounts[at] - packSize * Math.round(amounts[at] / packSize)) > 1e-9), `packs of ${name}`);
    check(!(amounts[at] > 0 && amounts[at] < minIfUsed - 1e-6), `too little ${name}`);
  }
}
