import { formatList, formatNumber, largest, lookUp } from "@kilter/scenario";
import type { DietScenario } from "./schema.js";
import type { DietPlan } from "./types.js";

/** What is allowed, but probably not meant. */
export function warningsOf(scenario: DietScenario, plan?: DietPlan): string[] {
  return [
    ...blankWarnings(scenario, plan),
    ...fractionWarnings(scenario),
    ...purchasingWarnings(scenario),
    ...(plan ? emptyRecipeWarnings(plan) : []),
  ];
}

/** Figures that the limits lean on and the ingredients leave out. */
function blankWarnings({ ingredients, recipes, maximize }: DietScenario, plan?: DietPlan): string[] {
  const limits = recipes.flatMap(({ concentrations = {}, totals = {} }) => [
    ...Object.entries(concentrations),
    ...Object.entries(totals),
  ]);
  const limited = new Set([
    ...limits.map(([nutrient]) => nutrient),
    ...recipes.flatMap(({ ratios = [] }) => ratios.flatMap(({ numerator, denominator }) => [numerator, denominator])),
    ...(maximize ? [maximize.nutrient] : []),
  ]);
  const uncertain = new Set(limits.filter(([, { confidence }]) => confidence).map(([nutrient]) => nutrient));

  const used = new Set(plan?.ingredients.filter(({ used }) => used > 0).map(({ name }) => name));
  const warnings: string[] = [];
  for (const nutrient of limited) {
    const silent = ingredients.filter(({ nutrients }) => lookUp(nutrients, nutrient) === undefined);
    if (silent.length === 0) continue;
    const names = silent.map(({ name }) => name);
    const relied = names.filter((name) => used.has(name));
    const reliance = relied.length > 0 ? ` The plan uses ${formatList(relied)}, so check that this is right.` : "";
    warnings.push(`No ${nutrient} is given for ${formatList(names)}, so it counts as 0.${reliance}`);
  }
  for (const nutrient of uncertain)
    if (!ingredients.some(({ deviations }) => lookUp(deviations, nutrient)))
      warnings.push(`No ingredient gives a deviation of ${nutrient}, so its confidence changes nothing.`);
  return warnings;
}

/** Percentages that look as if they were typed as fractions. */
function* fractionWarnings({ ingredients, groups, recipes }: DietScenario): Iterable<string> {
  const hint = (figure: number) =>
    `${formatNumber(figure)} means ${formatNumber(figure)}%, not ${formatNumber(100 * figure)}%.`;
  const wet = ingredients.filter(({ dryMatter = 100 }) => dryMatter <= 1);
  if (wet.length > 0)
    yield `The dryMatter of ${formatList(wet.map(({ name }) => name))} is in percent: ${hint(wet[0].dryMatter ?? 0)}`;

  const lists = [
    {
      field: "The ingredients' share limits",
      limits: ingredients.flatMap(({ name, share }) => (share ? [[name, share] as const] : [])),
    },
    ...recipes.map(({ name, shares = {} }) => ({ field: `The shares of ${name}`, limits: Object.entries(shares) })),
  ];
  for (const { field, limits } of lists) {
    const most = largest(limits.flatMap(([, { min = 0, max = 0 }]) => [min, max]));
    // An additive is dosed at a small share too, but then it has a minimum, and is no group.
    const isSuspect = limits.some(([name, { min, max }]) => lookUp(groups, name) || (max && !min));
    if (isSuspect && most > 0 && most <= 1) yield `${field} are in percent: ${hint(most)}`;
  }
  for (const { name, maxChange = 0 } of recipes)
    if (maxChange > 0 && maxChange < 1) yield `The maxChange of ${name} is in percent: ${hint(maxChange)}`;
}

function* purchasingWarnings({ ingredients }: DietScenario): Iterable<string> {
  for (const { name, price, stock: { initial = 0, capacity = Infinity } = {}, priceBreaks = [] } of ingredients) {
    if (initial > capacity)
      yield `The stock of ${name} starts at ${formatNumber(initial)}, above its capacity of ${formatNumber(capacity)}.`;
    if (priceBreaks.length > 0 && priceBreaks.every((step) => [price].flat().every((own) => step.price >= own)))
      yield `No price break of ${name} is below its price, so they change nothing.`;
  }
}

/** A recipe that is sold may well be left unmade. */
function emptyRecipeWarnings({ recipes }: DietPlan): string[] {
  const idle = new Set(recipes.map(({ name }) => name));
  for (const { name, batch, revenue } of recipes) if (batch.length > 0 || revenue !== undefined) idle.delete(name);
  return [...idle].map(
    (name) => `${name} is empty, as nothing asks for any of it. Give it a quantity or a minimum in totals.`,
  );
}
