import { sum } from "@kilter/scenario";

const Z = { 50: 0, 80: 0.8416212335729143, 90: 1.2815515655446004, 95: 1.6448536269514722, 99: 2.3263478740408408 };

/** Each reads: linear·x − ‖spread∘x‖ ≥ least. */
export function inequalitiesOf({ ingredients, basis, groups }, recipe) {
  const weights = ingredients.map(({ dryMatter }) => (basis === "dryMatter" ? dryMatter / 100 : 1));
  const per = (figure) => ingredients.map((ingredient, at) => weights[at] * (figure(ingredient) ?? 0));
  const content = (nutrient) => per(({ nutrients }) => nutrients[nutrient]);
  const found = [];
  const add = (name, top, bottom, { min, max, confidence }) => {
    const spread = per(({ deviations }) => (confidence ? Z[confidence] * (deviations?.[name] ?? 0) : 0));
    for (const [sign, limit] of [
      [1, min],
      [-1, max],
    ]) {
      if (limit === undefined) continue;
      const linear = top.map((figure, at) => sign * (figure - (bottom ? limit * bottom[at] : 0)));
      found.push({ name, linear, spread, least: bottom ? 0 : sign * limit });
    }
  };
  const each = (field, visit) =>
    Object.entries(recipe[field] ?? {}).map(([name, limit]) => add(name, ...visit(name), limit));
  add("quantity", weights, undefined, { min: recipe.quantity, max: recipe.quantity });
  each("concentrations", (name) => [content(name), weights]);
  each("totals", (name) => [content(name), undefined]);
  each("shares", (name) => [per((own) => ((groups?.[name] ?? [name]).includes(own.name) ? 100 : 0)), weights]);
  each("amounts", (name) => [ingredients.map((own) => Number(own.name === name)), undefined]);
  for (const ratio of recipe.ratios ?? []) add("ratio", content(ratio.numerator), content(ratio.denominator), ratio);
  return { inequalities: found, content };
}

const dot = (figures, amounts) => sum(figures.map((figure, at) => figure * amounts[at]));
export const widthOf = ({ spread }, amounts) => Math.hypot(...spread.map((figure, at) => figure * amounts[at]));
export const breachOf = (rule, amounts) => rule.least + widthOf(rule, amounts) - dot(rule.linear, amounts);

/** What a plan's batch sheets break, and their objective. */
export function audit(scenario, plan) {
  const { ingredients, recipes, maximize } = scenario;
  const faults: string[] = [];
  const sheets = plan.recipes.map(({ batch }) =>
    ingredients.map(({ name }) => batch.find(({ ingredient }) => ingredient === name)?.asFed ?? 0),
  );
  let gained = 0;
  for (const [place, recipe] of recipes.entries()) {
    const [amounts, { inequalities, content }] = [sheets[place], inequalitiesOf(scenario, recipe)];
    for (const rule of inequalities) if (breachOf(rule, amounts) > 1e-5) faults.push(`${rule.name} in ${recipe.name}`);
    if (amounts.filter(Boolean).length > recipe.maxIngredients) faults.push(`count in ${recipe.name}`);
    for (const [at, { name, packSize, minIfUsed }] of ingredients.entries()) {
      if (Math.abs(amounts[at] - packSize * Math.round(amounts[at] / packSize)) > 1e-9) faults.push(`packs of ${name}`);
      if (amounts[at] > 0 && amounts[at] < minIfUsed - 1e-6) faults.push(`too little ${name}`);
    }
    if (maximize) gained += dot(content(maximize.nutrient), amounts);
  }
  const used = ingredients.map((_, at) => sum(sheets.map((amounts) => amounts[at])));
  for (const [at, { name, available }] of ingredients.entries())
    if (used[at] > available + 1e-6) faults.push(`stock of ${name}`);
  const cost = dot(
    ingredients.map(({ price }) => price),
    used,
  );
  if (cost > maximize?.budget + 1e-6) faults.push("budget");
  return { faults, cost, objective: maximize ? gained : cost };
}
