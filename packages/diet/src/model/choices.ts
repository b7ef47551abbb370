// Whether a recipe uses an ingredient at all, for minimum weighable amounts and caps on the number of ingredients.
import type { Model, Row, Variable } from "@kilter/core";
import type { Formula, Formulation } from "../formulation.js";
import type { Ingredient } from "../schema.js";
import type { Blends } from "./blends.js";

/** By recipe and ingredient: the most that is worth using, as fed. */
export type Ceilings = readonly (readonly number[])[];

export interface Choice {
  readonly recipe: number;
  readonly ingredient: number;
  readonly used: Variable;
  /** The least if it is used, in the units of the amount's variable, and the row that says so. */
  readonly least: number;
  readonly leastRow?: Row;
}

export interface Choices {
  readonly choices: readonly Choice[];
  /** By recipe: the row that caps the number of ingredients. */
  readonly caps: readonly (Row | undefined)[];
}

/** 0.3 / 0.1 is three packs, whatever rounding says. */
const PACK_ROUNDING = 1e-9;

/** least·used ≤ amount ≤ ceiling·used, and Σ used ≤ maxIngredients. An ingredient without a ceiling is left free. */
export function addChoices(model: Model, diet: Formulation, { blends }: Blends, ceilings: Ceilings): Choices {
  const choices: Choice[] = [];
  const caps = diet.recipes.map((formula, recipe) => {
    const max = formula.maxIngredients;
    const cap = isCapped(diet, formula) ? model.row(`ingredients in ${formula.name}`, [], { max }) : undefined;
    for (const [ingredient, feed] of diet.ingredients.entries()) {
      const ceiling = ceilings[recipe][ingredient];
      if (!needsChoice(diet, formula, feed) || ceiling === Infinity) continue;
      const label = `${feed.name} in ${formula.name}`;
      const { packSize, minIfUsed = 0 } = feed;
      const most = packSize ? Math.floor(ceiling / packSize + PACK_ROUNDING) : ceiling;
      const least = packSize ? Math.ceil(minIfUsed / packSize - PACK_ROUNDING) : minIfUsed;
      const used = model.binary(`${label} is used`);
      const link = (name: string, size: number, limit: { min: 0 } | { max: 0 }) => {
        const row = model.row(name, [[1, blends[recipe].amounts[ingredient]]], limit);
        model.addTerm(row, -size, used);
        return row;
      };
      link(`${label} if used`, most, { max: 0 });
      const leastRow = least > 0 ? link(`least ${label}`, least, { min: 0 }) : undefined;
      if (cap !== undefined) model.addTerm(cap, 1, used);
      choices.push({ recipe, ingredient, used, least, leastRow });
    }
    return cap;
  });
  return { choices, caps };
}

/** A minimum of no more than one pack holds by itself. */
export function needsChoice(diet: Formulation, formula: Formula, { minIfUsed = 0, packSize = 0 }: Ingredient): boolean {
  return minIfUsed > packSize || isCapped(diet, formula);
}

function isCapped({ ingredients }: Formulation, { maxIngredients = Infinity }: Formula): boolean {
  return maxIngredients < ingredients.length;
}
