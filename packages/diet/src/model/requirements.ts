// The user's limits by name. The nearest blend is the one whose misses, each as a share of its limit, sum to the least.
import { largest, type Requirements, sum } from "@kilter/scenario";
import { baseOf, type Diet, type Formula, type Measure, subjectOf, weightOf } from "../diet.js";
import type { Side } from "./blends.js";
import type { Layout } from "./index.js";

export const BATCH_SIZES = "batch sizes";

/** A batch changes its size only when nothing else helps, as with whole packs that do not add up to it. */
const BATCH_WEIGHT = 1000;
/** An ingredient with less than this share of the usual content is not taken to supply a total alone. */
const POOREST = 0.01;
/** A miss is measured against at least this share of what the ingredients offer, since a limit may be 0. */
const LEAST_YARDSTICK = 0.05;

export function requireLimits(requirements: Requirements, model: Layout): void {
  const { diet, units } = model;
  const sizes = diet.recipes.map(typicalBatch);
  for (const [recipe, { name, quantity, maxIngredients = 0 }] of diet.recipes.entries()) {
    const [{ batch, sides, amounts }, cap] = [model.blends[recipe], model.caps[recipe]];
    for (const side of sides) {
      const { specification, limit } = side;
      const { kind, confidence, spread } = specification;
      // By how much a proportion gives way can be told only from the blend that it is a proportion of.
      const scaleAt = (values: Float64Array) => {
        const blend = amounts.map((amount, ingredient) => values[amount] * units[ingredient]);
        return 1 / (Math.abs(baseOf(specification, blend, weightOf(diet, blend))) || 1);
      };
      requirements.row(side.row, side.side, {
        subject: `the ${subjectOf(specification, name)}${spread?.length ? ` (with ${confidence}% confidence)` : ""}`,
        unit: kind === "share" ? "%" : undefined,
        limit,
        scaleAt,
        path: [...specification.path, side.side === "lower" ? "min" : "max"],
        weight: 1 / yardstickOf(side, sizes[recipe]),
        topic: `limits of ${name}`,
      });
    }
    const wording = { subject: `the batch of ${name}`, topic: BATCH_SIZES, weight: BATCH_WEIGHT / sizes[recipe] };
    if (quantity) requirements.bound(batch, "both", { ...wording, path: ["recipes", recipe, "quantity"] });
    const count = { subject: `the number of ingredients in ${name}`, weight: 1 / Math.max(1, maxIngredients) };
    if (cap !== undefined) requirements.row(cap, "upper", { ...count, path: ["recipes", recipe, "maxIngredients"] });
  }
  requireSupply(requirements, diet, model, sum(sizes));
}

function requireSupply(requirements: Requirements, diet: Diet, model: Layout, size: number): void {
  const { ingredients, recipes, maximize } = diet;
  for (const [ingredient, { name, available }] of ingredients.entries()) {
    if (available === undefined) continue;
    const weight = 1 / Math.max(available, LEAST_YARDSTICK * size);
    requirements.bound(model.purchases[ingredient], "upper", {
      subject: `the use of ${name}`,
      topic: "stocks",
      path: ["ingredients", ingredient, "available"],
      weight,
    });
  }
  for (const { recipe, ingredient, leastRow } of model.choices) {
    const { name, minIfUsed } = ingredients[ingredient];
    if (leastRow === undefined || !minIfUsed) continue;
    const [subject, scale] = [`any ${name} in ${recipes[recipe].name}`, model.units[ingredient]];
    const wording = { subject, scale, limit: minIfUsed, topic: "weighable minimums", weight: scale / minIfUsed };
    requirements.row(leastRow, "lower", { ...wording, path: ["ingredients", ingredient, "minIfUsed"] });
  }
  if (maximize && model.budget !== undefined) {
    const yardstick = Math.max(
      maximize.budget,
      LEAST_YARDSTICK * size * meanOf(ingredients.map(({ price }, at) => [at, price])),
    );
    requirements.row(model.budget, "upper", {
      subject: "the cost",
      weight: 1 / (yardstick || 1),
      path: ["maximize", "budget"],
    });
  }
}

/** A limit in its row's own units, in a batch of this size. */
function yardstickOf({ specification: { measure, base }, limit }: Side, size: number): number {
  const per = base === undefined ? 1 : base === "batch" ? size : size * meanOf(base);
  return Math.max(Math.abs(limit) * per, LEAST_YARDSTICK * size * meanOf(measure)) || 1;
}

/** The recipe's quantity, or else about what its totals and amounts call for. */
function typicalBatch({ quantity, specifications }: Formula): number {
  const called = specifications.map(({ base, min = 0, measure }) => (base ? 0 : min / (meanOf(measure) || Infinity)));
  return quantity ?? (largest(called) || 1);
}

/** The recipe's quantity, or else what its totals and amounts call for if the poorest ingredient is to meet them. */
export function largestBatch(formula: Formula): number {
  const called = formula.specifications.flatMap(({ base, min = 0, measure }) =>
    base ? [] : measure.map(([, perUnit]) => min / perUnit),
  );
  return (
    formula.quantity ?? Math.min(Math.max(largest(called), typicalBatch(formula)), typicalBatch(formula) / POOREST)
  );
}

function meanOf(measure: Measure): number {
  return sum(measure.map(([, perUnit]) => Math.abs(perUnit))) / Math.max(1, measure.length);
}
