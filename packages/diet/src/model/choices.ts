// Whether a recipe uses an ingredient at all, for minimum weighable amounts and caps on the number of ingredients.
import type { Row, Variable } from "@kilter/core";
import type { Formulation } from "@kilter/scenario";
import type { Diet, Formula } from "../diet.js";
import type { Blends } from "./blends.js";

export interface Choice {
  readonly recipe: number;
  readonly ingredient: number;
  readonly label: string;
  /** The amount, and whether any is used. */
  readonly variable: Variable;
  readonly binary: Variable;
  /** The row that keeps it at its minimum if it is used. */
  readonly leastRow?: Row;
}

export interface Choices {
  readonly choices: readonly Choice[];
  /** By recipe: the row that caps the number of ingredients. */
  readonly caps: readonly (Row | undefined)[];
}

/** 0.3 / 0.1 is three packs, whatever rounding says. */
const PACK_ROUNDING = 1e-9;

/** amount ≥ minIfUsed·used, and Σ used ≤ maxIngredients */
export function addChoices({ model }: Formulation, diet: Diet, { blends }: Blends): Choices {
  const choices: Choice[] = [];
  const caps = diet.recipes.map((formula, recipe) => {
    const max = formula.maxIngredients;
    const cap = isCapped(diet, formula) ? model.row(`ingredients in ${formula.name}`, [], { max }) : undefined;
    for (const [ingredient, { name, packSize, minIfUsed = 0 }] of diet.ingredients.entries()) {
      // A minimum of no more than one pack holds by itself.
      if (cap === undefined && minIfUsed <= (packSize ?? 0)) continue;
      const [label, variable] = [`${name} in ${formula.name}`, blends[recipe].amounts[ingredient]];
      const least = packSize ? Math.ceil(minIfUsed / packSize - PACK_ROUNDING) : minIfUsed;
      const binary = model.binary(`${label} is used`, { group: recipe });
      const leastRow = least > 0 ? model.row(`least ${label}`, [[1, variable]], { min: 0 }) : undefined;
      if (leastRow !== undefined) model.addTerm(leastRow, -least, binary);
      if (cap !== undefined) model.addTerm(cap, 1, binary);
      choices.push({ recipe, ingredient, label, variable, binary, leastRow });
    }
    return cap;
  });
  return { choices, caps };
}

function isCapped({ ingredients }: Diet, { maxIngredients = Infinity }: Formula): boolean {
  return maxIngredients < ingredients.length;
}
