import { formatList, lookUp } from "@kilter/scenario";
import type { DietScenario } from "./schema.js";
import type { DietPlan } from "./types.js";

/** Figures that the limits lean on and the ingredients leave out. */
export function warningsOf({ ingredients, recipes, maximize }: DietScenario, plan?: DietPlan): string[] {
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

  const warnings: string[] = [];
  for (const nutrient of limited) {
    const silent = ingredients.filter(({ nutrients }) => lookUp(nutrients, nutrient) === undefined);
    if (silent.length === 0) continue;
    warnings.push(`No ${nutrient} is given for ${formatList(silent.map(({ name }) => name))}, so it counts as 0.`);
  }
  for (const nutrient of uncertain)
    if (!ingredients.some(({ deviations }) => lookUp(deviations, nutrient)))
      warnings.push(`No ingredient gives a deviation of ${nutrient}, so its confidence changes nothing.`);
  return plan ? [...warnings, ...emptyRecipeWarnings(plan)] : warnings;
}

function emptyRecipeWarnings({ recipes }: DietPlan): string[] {
  return recipes
    .filter(({ batch }) => batch.length === 0)
    .map(({ name }) => `${name} is empty, as nothing asks for any of it. Give it a quantity or a minimum in totals.`);
}
