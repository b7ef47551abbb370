import type { Chart } from "@kilter/scenario";
import { limitLabel } from "./diet.js";
import { boughtOf } from "./reading.js";
import type { DietPlan, RecipePlan } from "./types.js";

/** With more blends than this, only the tables tell of each. */
const MOST_CHARTED = 6;

export function chartsOf(plan: DietPlan): Chart[] {
  const first = plan.recipes.filter(({ period }) => period === plan.periods?.[0]);
  return [blendChart(plan), ...purchaseChart(plan), ...first.slice(0, MOST_CHARTED).flatMap(limitChart)];
}

function titleOf({ name, period }: RecipePlan): string {
  return period === undefined ? name : `${name} in ${period}`;
}

function blendChart({ recipes, ingredients }: DietPlan): Chart {
  const shares = recipes.map(({ batch }) => new Map(batch.map(({ ingredient, share }) => [ingredient, share])));
  const names = ingredients
    .filter(({ used }) => used > 0)
    .sort((a, b) => b.used - a.used)
    .map(({ name }) => name);
  const series = [...new Set(names)].map((name) => ({ name, values: shares.map((own) => own.get(name) ?? 0) }));
  return { kind: "bars", title: "The blend", unit: "%", categories: recipes.map(titleOf), series };
}

function purchaseChart({ periods = [], ingredients }: DietPlan): Chart[] {
  if (periods.length < 2) return [];
  const count = ingredients.length / periods.length;
  const series = ingredients
    .slice(0, count)
    .map(({ name }, place) => ({
      name,
      values: periods.map((_, period) => boughtOf(ingredients[period * count + place])),
    }))
    .filter(({ values }) => values.some((amount) => amount > 0));
  return [{ kind: "bars", title: "Purchases", unit: "", categories: periods, series }];
}

function limitChart(recipe: RecipePlan): Chart[] {
  const items = recipe.limits.flatMap((limit) => {
    const { value, min, max, kind } = limit;
    return value === undefined ? [] : [{ name: limitLabel(limit), value, min, max, unit: kind === "share" ? "%" : "" }];
  });
  return items.length > 0 ? [{ kind: "ranges", title: `${titleOf(recipe)} against its limits`, items }] : [];
}
