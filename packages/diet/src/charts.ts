import type { Chart } from "@kilter/scenario";
import { limitLabel } from "./tables.js";
import type { DietPlan, RecipePlan } from "./types.js";

/** With more recipes than this, only the tables tell of each. */
const MOST_CHARTED = 6;

export function chartsOf(plan: DietPlan): Chart[] {
  return [blendChart(plan), ...plan.recipes.slice(0, MOST_CHARTED).flatMap(limitChart)];
}

function blendChart({ recipes, ingredients }: DietPlan): Chart {
  const shares = recipes.map(({ batch }) => new Map(batch.map(({ ingredient, share }) => [ingredient, share])));
  const series = ingredients
    .filter(({ used }) => used > 0)
    .sort((a, b) => b.used - a.used)
    .map(({ name }) => ({ name, values: shares.map((own) => own.get(name) ?? 0) }));
  return { kind: "bars", title: "The blend", unit: "%", categories: recipes.map(({ name }) => name), series };
}

function limitChart({ name, limits }: RecipePlan): Chart[] {
  const items = limits.flatMap((limit) => {
    const { value, min, max, kind } = limit;
    return value === undefined ? [] : [{ name: limitLabel(limit), value, min, max, unit: kind === "share" ? "%" : "" }];
  });
  return items.length > 0 ? [{ kind: "ranges", title: `${name} against its limits`, items }] : [];
}
