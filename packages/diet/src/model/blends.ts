// One recipe in one period: its amounts, its batch and its limits.
import type { Row, Term, Variable } from "@kilter/core";
import { at, type Formulation, type Limit, sum } from "@kilter/scenario";
import {
  type Diet,
  type Formula,
  inPeriod,
  type Measure,
  measureOver,
  NO_MEASURE,
  type Specification,
  subjectOf,
} from "../diet.js";
import type { Purchase } from "./purchases.js";

/** One side of a limit. */
export interface Side {
  readonly specification: Specification;
  readonly side: "lower" | "upper";
  readonly limit: number;
  readonly row: Row;
}

export interface Blend {
  readonly formula: Formula;
  readonly recipe: number;
  readonly period: number;
  /** "Grower in May" */
  readonly label: string;
  /** By ingredient, in packs where it has them. One that the recipe may not use has none. */
  readonly amounts: readonly (Variable | undefined)[];
  readonly batch: Variable;
  /** By specification. */
  readonly sides: readonly (readonly Side[])[];
  /** The row that keeps it near today's formula. */
  readonly change?: Row;
}

interface Batch {
  readonly variable: Variable;
  /** Where it is exact, and does not give way. */
  readonly size?: number;
}

/** Hands over the terms of a measure in one blend. A large table has too many to make a list of. */
type ForTerms = (measure: Measure, take: (coefficient: number, amount: Variable) => void) => void;

export function addBlend(
  formulation: Formulation,
  diet: Diet,
  recipe: number,
  period: number,
  purchases: readonly Purchase[],
): Blend {
  const { model, margins } = formulation;
  const formula = diet.recipes[recipe];
  const [label, place] = [formula.name + inPeriod(diet, period), { stage: period, group: recipe }];
  const amounts = new Array<Variable | undefined>(diet.ingredients.length).fill(undefined);
  for (const ingredient of formula.allowed) {
    const { name, packSize } = diet.ingredients[ingredient];
    const amount = model.variable(`${packSize ? "packs of " : ""}${name} in ${label}`, {
      integer: !!packSize,
      ...place,
    });
    model.addTerm(purchases[ingredient].balance, packSize ?? 1, amount);
    amounts[ingredient] = amount;
  }
  const units = diet.weights.map((_, ingredient) => unitOf(diet, ingredient));
  const forTerms: ForTerms = ({ ingredients, perUnit }, take) => {
    for (let entry = 0; entry < ingredients.length; entry++) {
      const amount = amounts[ingredients[entry]];
      if (amount !== undefined) take(perUnit[entry] * units[ingredients[entry]], amount);
    }
  };
  const termsOf = (measure: Measure) => {
    const terms: Term[] = [];
    forTerms(measure, (...term) => terms.push(term));
    return terms;
  };

  // batch = Σ weight·amount. As a variable it keeps the limits on shares sparse.
  const [min, max] = [at(formula.size.min, period, 0), at(formula.size.max, period, Infinity)];
  const batch = model.variable(`batch of ${label}`, { min, max, cost: at(formula.sellingPrice, period, 0), ...place });
  model.row(`weight of ${label}`, [...termsOf(measureOver(formula.allowed, (at) => diet.weights[at])), [-1, batch]], 0);
  const size = min === max && !formulation.requirements ? min : undefined;
  const sides = formula.specifications.map((each) =>
    addLimit(formulation, label, each, { variable: batch, size }, forTerms),
  );
  for (const { row, specification } of sides.flat())
    if (specification.spread) margins.push({ row, terms: termsOf(specification.spread) });
  for (const [content, amount] of termsOf((diet.maximize && diet.contents.get(diet.maximize.nutrient)) ?? NO_MEASURE))
    model.addCost(content, amount);
  const blend = { formula, recipe, period, label, amounts, batch, sides };
  return { ...blend, change: addChange(formulation, diet, blend) };
}

/** min ≤ measure ≤ max, or with a base: measure − min·base ≥ 0, and likewise for max. */
function addLimit(
  { model }: Formulation,
  label: string,
  specification: Specification,
  batch: Batch,
  forTerms: ForTerms,
) {
  const { measure, base, spread, min, max } = specification;
  const subject = subjectOf(specification, label);
  const rowOf = (name: string, limit: Limit) => {
    const row = model.row(name, [], limit);
    forTerms(measure, (coefficient, amount) => model.addTerm(row, coefficient, amount));
    return row;
  };
  const ends = (["min", "max"] as const).filter((end) => specification[end] !== undefined);
  // Both sides share a row, unless the limit is a coefficient or has a margin, which has one side.
  const size = base === undefined ? 1 : base === "batch" ? batch.size : undefined;
  const isRange = size !== undefined && ends.length > 0 && !spread;
  const range = isRange ? rowOf(subject, { min: min && min * size, max: max && max * size }) : undefined;
  return ends.map((end): Side => {
    const [side, limit = 0] = [end === "min" ? ("lower" as const) : ("upper" as const), specification[end]];
    if (range !== undefined) return { specification, side, limit, row: range };
    const row = rowOf(`${end} ${subject}`, { [end]: base ? 0 : limit });
    if (base === "batch") model.addTerm(row, -limit, batch.variable);
    else if (base) forTerms(base, (coefficient, amount) => model.addTerm(row, -limit * coefficient, amount));
    return { specification, side, limit, row };
  });
}

/** Σ |amount − current| ≤ maxChange·Σ current, where |amount − current| = amount − current + 2·the cut. */
function addChange(
  { model }: Formulation,
  diet: Diet,
  { formula, recipe, period, label, amounts }: Blend,
): Row | undefined {
  const { current, maxChange } = formula;
  if (!current || maxChange === undefined) return undefined;
  const row = model.row(`change of ${label}`, [], { max: (1 + maxChange / 100) * sum(current) });
  for (const [ingredient, amount] of amounts.entries()) {
    const terms: Term[] = amount === undefined ? [] : [[unitOf(diet, ingredient), amount]];
    for (const term of terms) model.addTerm(row, ...term);
    if (current[ingredient] === 0) continue;
    const name = `cut in ${diet.ingredients[ingredient].name} in ${label}`;
    const cut = model.variable(name, { stage: period, group: recipe });
    model.row(name, [...terms, [1, cut]], { min: current[ingredient] });
    model.addTerm(row, 2, cut);
  }
  return row;
}

/** The amount as fed in one unit of an ingredient's variables. */
export function unitOf({ ingredients }: Diet, ingredient: number): number {
  return ingredients[ingredient].packSize ?? 1;
}

/** By ingredient, as fed. */
export function amountsIn(diet: Diet, { amounts }: Blend, values: Float64Array): number[] {
  return amounts.map((amount, ingredient) => (amount === undefined ? 0 : values[amount] * unitOf(diet, ingredient)));
}
