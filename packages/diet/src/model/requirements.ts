// The user's limits by name. The nearest blend is the one whose misses, each as a share of its limit, sum to the least.
import { at, largest, type Requirements, type StoreDefinition, sum } from "@kilter/scenario";
import { baseOf, type Diet, type Measure, subjectOf, weightOf } from "../diet.js";
import type { Ingredient } from "../schema.js";
import { amountsIn, type Blend, type Side, unitOf } from "./blends.js";
import type { Choices } from "./choices.js";
import type { Mill } from "./index.js";

export const BATCH_SIZES = "batch sizes";

/** A batch changes its size only when nothing else helps, as with whole packs that do not add up to it. */
const BATCH_WEIGHT = 1000;
/** An ingredient with less than this share of the usual content is not taken to supply a total alone. */
const POOREST = 0.01;
/** A miss is measured against at least this share of what the ingredients offer, since a limit may be 0. */
const LEAST_YARDSTICK = 0.05;

export function requireLimits(requirements: Requirements, mill: Mill): void {
  for (const blend of mill.blends) {
    requireSpecifications(requirements, mill.diet, blend);
    requireBatch(requirements, mill.diet, blend);
    requireChoices(requirements, mill.diet, blend);
  }
  requireSupply(requirements, mill);
}

function requireSpecifications(requirements: Requirements, diet: Diet, blend: Blend): void {
  const [{ name }, size] = [blend.formula, typicalBatch(blend)];
  for (const side of blend.sides.flat()) {
    const { specification, limit } = side;
    const { kind, confidence, spread, path } = specification;
    requirements.row(side.row, side.side, {
      subject: `the ${subjectOf(specification, name)}${spread ? ` (with ${confidence}% confidence)` : ""}`,
      unit: kind === "share" ? "%" : undefined,
      period: diet.periods && blend.period,
      limit,
      // By how much a proportion gives way can be told only from the blend that it is a proportion of.
      scaleAt: (values) => {
        const amounts = amountsIn(diet, blend, values);
        return 1 / (Math.abs(baseOf(specification, amounts, weightOf(diet, amounts))) || 1);
      },
      weight: 1 / yardstickOf(side, size),
      topic: `limits of ${name}`,
      path: [...path, side.side === "lower" ? "min" : "max"],
    });
  }
}

function requireBatch(requirements: Requirements, diet: Diet, blend: Blend): void {
  const { formula, recipe, batch, change } = blend;
  const { name, size, isExact, current = [], maxChange = 0 } = formula;
  const [period, path] = [diet.periods && blend.period, ["recipes", recipe, "quantity"]];
  const wording = {
    subject: `the batch of ${name}`,
    period,
    topic: BATCH_SIZES,
    weight: BATCH_WEIGHT / typicalBatch(blend),
  };
  const hasLeast = at(size.min, blend.period, 0) > 0;
  if (isExact) requirements.bound(batch, hasLeast ? "both" : "upper", { ...wording, path });
  else {
    if (hasLeast) requirements.bound(batch, "lower", { ...wording, path: [...path, "min"] });
    requirements.bound(batch, "upper", { ...wording, path: [...path, "max"] });
  }
  if (change === undefined) return;
  const scale = 100 / sum(current);
  requirements.row(change, "upper", {
    subject: `the change from today's formula in ${name}`,
    unit: "%",
    period,
    limit: maxChange,
    scale,
    weight: scale / Math.max(maxChange, 100 * LEAST_YARDSTICK),
    path: ["recipes", recipe, "maxChange"],
  });
}

function requireChoices(requirements: Requirements, diet: Diet, blend: Blend & Choices): void {
  const { formula, recipe, choices, cap } = blend;
  const period = diet.periods && blend.period;
  if (cap !== undefined) {
    const [subject, weight] = [`the number of ingredients in ${formula.name}`, 1 / (formula.maxIngredients || 1)];
    requirements.row(cap, "upper", { subject, period, weight, path: ["recipes", recipe, "maxIngredients"] });
  }
  for (const [ingredient, { least }] of choices) {
    const [{ name, minIfUsed }, scale] = [diet.ingredients[ingredient], unitOf(diet, ingredient)];
    if (least === undefined || !minIfUsed) continue;
    requirements.row(least, "lower", {
      subject: `any ${name} in ${formula.name}`,
      period,
      scale,
      limit: minIfUsed,
      topic: "weighable minimums",
      weight: scale / minIfUsed,
      path: ["ingredients", ingredient, "minIfUsed"],
    });
  }
}

function requireSupply(requirements: Requirements, { diet, blends, purchases, budget }: Mill): void {
  const { ingredients, periods, maximize } = diet;
  const least = LEAST_YARDSTICK * sum(blends.map(typicalBatch));
  for (const [place, { name, available, stock }] of ingredients.entries()) {
    if (available === undefined) continue;
    for (const [period, own] of purchases.entries()) {
      requirements.bound(own[place].bought, "upper", {
        subject: `the ${stock ? "purchase" : "use"} of ${name}`,
        period: periods && period,
        topic: "stocks",
        weight: 1 / Math.max(at(available, period), least / purchases.length),
        path: ["ingredients", place, "available"],
      });
    }
  }
  if (!maximize || budget === undefined) return;
  const yardstick = Math.max(
    maximize.budget,
    least * meanOf({ perUnit: ingredients.map(({ price }) => at(price, 0)) }),
  );
  requirements.row(budget, "upper", {
    subject: "the cost",
    weight: 1 / (yardstick || 1),
    path: ["maximize", "budget"],
  });
}

export function stockWording(name: string, stock: Ingredient["stock"], place: number): StoreDefinition["wording"] {
  const wordingOf = (subject: string, field: "capacity" | "final") => {
    const weight = 1 / (Math.max(stock?.[field] ?? 0, LEAST_YARDSTICK * (stock?.initial ?? 0)) || 1);
    return { subject, topic: "stores", weight, path: ["ingredients", place, "stock", field] };
  };
  return {
    max: wordingOf(`the stock of ${name}`, "capacity"),
    final: wordingOf(`the final stock of ${name}`, "final"),
  };
}

/** A limit in its row's own units, in a batch of this size. */
function yardstickOf({ specification: { measure, base }, limit }: Side, size: number): number {
  const per = base === undefined ? 1 : base === "batch" ? size : size * meanOf(base);
  return Math.max(Math.abs(limit) * per, LEAST_YARDSTICK * size * meanOf(measure)) || 1;
}

/** The size of the batch, or else about what its totals and amounts call for. */
function typicalBatch({ formula: { size, specifications }, period }: Blend): number {
  const called = specifications.map(({ base, min = 0, measure }) => (base ? 0 : min / (meanOf(measure) || Infinity)));
  return at(size.min, period, 0) || largest(called) || at(size.max, period, 0) || 1;
}

/** The most that the batch may be, or else what its totals and amounts call for if the poorest ingredient meets them. */
export function largestBatch(blend: Blend): number {
  const { formula, period } = blend;
  const typical = Math.max(typicalBatch(blend), sum(formula.current ?? []));
  const called = formula.specifications.flatMap(({ base, min = 0, measure }) =>
    base ? [] : measure.perUnit.map((each) => min / each),
  );
  return Math.max(typical, Math.min(at(formula.size.max, period, largest(called)), typical / POOREST));
}

function meanOf({ perUnit }: Pick<Measure, "perUnit">): number {
  return sum(perUnit.map(Math.abs)) / Math.max(1, perUnit.length);
}
