// The linear part of the model: amounts, batches, purchases and each recipe's limits.
import type { Model, Row, Variable } from "@kilter/core";
import type { Margin } from "@kilter/core/nonlinear";
import type { Formulation } from "@kilter/scenario";
import { type Diet, type Formula, type Measure, type Specification, subjectOf } from "../diet.js";

/** One side of a limit. Each has a row of its own, since the limit is a coefficient and a margin has one side. */
export interface Side {
  readonly specification: Specification;
  readonly side: "lower" | "upper";
  readonly limit: number;
  readonly row: Row;
}

export interface Blend {
  /** By ingredient, in its `units`. */
  readonly amounts: readonly Variable[];
  readonly batch: Variable;
  readonly sides: readonly Side[];
}

export interface Blends {
  /** By ingredient: the amount as fed in one unit of its variables, which is a pack where it has one. */
  readonly units: readonly number[];
  readonly blends: readonly Blend[];
  readonly purchases: readonly Variable[];
  readonly budget?: Row;
  readonly margins: readonly Margin[];
}

export function addBlends({ model, margins }: Formulation, diet: Diet): Blends {
  const units = diet.ingredients.map(({ packSize = 1 }) => packSize);
  const blends = diet.recipes.map((recipe, group): Blend => {
    const amounts = diet.ingredients.map(({ name, packSize }) =>
      model.variable(`${packSize ? "packs of " : ""}${name} in ${recipe.name}`, {
        integer: packSize !== undefined,
        group,
      }),
    );
    const termsOf: TermsOf = (measure, factor = 1) =>
      measure.map(([ingredient, perUnit]) => [factor * perUnit * units[ingredient], amounts[ingredient]]);
    const batch = addBatch(model, recipe, termsOf([...diet.weights.entries()]));
    const sides = recipe.specifications.flatMap((each) => addLimit(model, recipe, each, batch, termsOf));
    for (const { row, specification } of sides)
      if (specification.spread?.length) margins.push({ row, terms: termsOf(specification.spread) });
    for (const [content, amount] of termsOf((diet.maximize && diet.contents.get(diet.maximize.nutrient)) ?? []))
      model.addCost(content, amount);
    return { amounts, batch, sides };
  });
  const purchases = addPurchases(model, diet, blends, units);
  return { units, blends, purchases, budget: addBudget(model, diet, purchases), margins };
}

type TermsOf = (measure: Measure, factor?: number) => [number, Variable][];

/** batch = Σ weight·amount. As a variable it keeps the limits on shares sparse. */
function addBatch(model: Model, { name, quantity }: Formula, weights: [number, Variable][]): Variable {
  const batch = model.variable(`batch of ${name}`, { min: quantity, max: quantity });
  model.row(`weight of ${name}`, [...weights, [-1, batch]], 0);
  return batch;
}

/** measure ≥ min, or with a base: measure − min·base ≥ 0; and likewise for max. */
function addLimit(model: Model, recipe: Formula, specification: Specification, batch: Variable, termsOf: TermsOf) {
  const { measure, base } = specification;
  return (["min", "max"] as const).flatMap((end): Side[] => {
    const limit = specification[end];
    if (limit === undefined) return [];
    const label = `${end} ${subjectOf(specification, recipe.name)}`;
    const row = model.row(label, termsOf(measure), { [end]: base ? 0 : limit });
    if (base === "batch") model.addTerm(row, -limit, batch);
    else for (const [coefficient, amount] of termsOf(base ?? [], -limit)) model.addTerm(row, coefficient, amount);
    return [{ specification, side: end === "min" ? "lower" : "upper", limit, row }];
  });
}

/** purchase = Σ amounts ≤ available. It bears the price, so that its cost range covers all recipes at once. */
function addPurchases(model: Model, diet: Diet, blends: readonly Blend[], units: readonly number[]): Variable[] {
  return diet.ingredients.map(({ name, price, available }, ingredient) => {
    const purchase = model.variable(name, { max: available, cost: diet.maximize ? 0 : price });
    const row = model.row(`use of ${name}`, [[-1, purchase]], 0);
    for (const { amounts } of blends) model.addTerm(row, units[ingredient], amounts[ingredient]);
    return purchase;
  });
}

/** Σ price·purchase ≤ budget */
function addBudget(model: Model, { ingredients, maximize }: Diet, purchases: readonly Variable[]) {
  const spending = purchases.map((purchase, ingredient) => [ingredients[ingredient].price, purchase] as const);
  return maximize && model.row("budget", spending, { max: maximize.budget });
}
