// The user's limits by name. The nearest blend is the one whose misses, each as a share of its limit, sum to the least.
import { largest, Requirements, sum } from "@kilter/scenario";
import { baseOf, type Formula, type Formulation, type Measure, subjectOf, weightOf } from "./formulation.js";
import type { Side } from "./model/blends.js";
import type { DietModel } from "./model/index.js";

export const BATCH_SIZES = "batch sizes";

/** A batch changes its size only when nothing else helps, as with whole packs that do not add up to it. */
const BATCH_WEIGHT = 1000;
/** A miss is measured against at least this share of what the ingredients offer, since a limit may be 0. */
const LEAST_YARDSTICK = 0.05;

/** `blends` holds the nearest amounts, by recipe and ingredient, once they are known. */
export function requirementsOf(diet: Formulation, model: DietModel, blends?: readonly number[][]): Requirements {
  const requirements = new Requirements();
  const sizes = diet.recipes.map(typicalBatch);
  for (const [recipe, { name, quantity, maxIngredients = 0 }] of diet.recipes.entries()) {
    const [{ batch, sides }, cap, amounts] = [model.blends[recipe], model.caps[recipe], blends?.[recipe]];
    for (const side of sides) {
      const { specification, limit } = side;
      const { kind, confidence, spread } = specification;
      const base = amounts && baseOf(specification, amounts, weightOf(diet, amounts));
      requirements.row(side.row, side.side, {
        subject: `the ${subjectOf(specification, name)}${spread?.length ? ` (with ${confidence}% confidence)` : ""}`,
        unit: kind === "share" ? "%" : undefined,
        limit,
        scale: base ? 1 / Math.abs(base) : 1,
        weight: 1 / yardstickOf(side, sizes[recipe]),
        topic: `limits of ${name}`,
      });
    }
    const wording = { subject: `the batch of ${name}`, topic: BATCH_SIZES, weight: BATCH_WEIGHT / sizes[recipe] };
    if (quantity) requirements.bound(batch, "both", wording);
    const count = { subject: `the number of ingredients in ${name}`, weight: 1 / Math.max(1, maxIngredients) };
    if (cap !== undefined) requirements.row(cap, "upper", count);
  }
  requireSupply(requirements, diet, model, sum(sizes));
  return requirements;
}

function requireSupply(requirements: Requirements, diet: Formulation, model: DietModel, size: number): void {
  const { ingredients, recipes, maximize } = diet;
  for (const [ingredient, { name, available }] of ingredients.entries()) {
    if (available === undefined) continue;
    const weight = 1 / Math.max(available, LEAST_YARDSTICK * size);
    requirements.bound(model.purchases[ingredient], "upper", {
      subject: `the use of ${name}`,
      topic: "stocks",
      weight,
    });
  }
  for (const { recipe, ingredient, leastRow } of model.choices) {
    const { name, minIfUsed } = ingredients[ingredient];
    if (leastRow === undefined || !minIfUsed) continue;
    const [subject, scale] = [`any ${name} in ${recipes[recipe].name}`, model.units[ingredient]];
    const wording = { subject, scale, limit: minIfUsed, topic: "weighable minimums", weight: scale / minIfUsed };
    requirements.row(leastRow, "lower", wording);
  }
  if (maximize && model.budget !== undefined) {
    const yardstick = Math.max(
      maximize.budget,
      LEAST_YARDSTICK * size * meanOf(ingredients.map(({ price }, at) => [at, price])),
    );
    requirements.row(model.budget, "upper", { subject: "the cost", weight: 1 / (yardstick || 1) });
  }
}

/** A limit in its row's own units, in a batch of this size. */
function yardstickOf({ specification: { measure, base }, limit }: Side, size: number): number {
  const per = base === undefined ? 1 : base === "batch" ? size : size * meanOf(base);
  return Math.max(Math.abs(limit) * per, LEAST_YARDSTICK * size * meanOf(measure)) || 1;
}

/** The recipe's quantity, or else about what its totals and amounts call for. */
export function typicalBatch({ quantity, specifications }: Formula): number {
  const called = specifications.map(({ base, min = 0, measure }) => (base ? 0 : min / (meanOf(measure) || Infinity)));
  return quantity ?? (largest(called) || 1);
}

function meanOf(measure: Measure): number {
  return sum(measure.map(([, perUnit]) => Math.abs(perUnit))) / Math.max(1, measure.length);
}
