// Whether a blend uses an ingredient at all, for minimum weighable amounts and caps on the number of ingredients.
import type { Row, Variable } from "@kilter/core";
import type { Formulation } from "@kilter/scenario";
import type { Diet } from "../diet.js";
import type { Blend } from "./blends.js";

export interface Choice {
  /** The amount, and whether any is used. */
  readonly variable: Variable;
  readonly binary: Variable;
  /** The row that keeps it at its minimum if it is used. */
  readonly least?: Row;
}

export interface Choices {
  /** By ingredient. */
  readonly choices: ReadonlyMap<number, Choice>;
  /** The row that caps the number of ingredients. */
  readonly cap?: Row;
}

/** 0.3 / 0.1 is three packs, whatever rounding says. */
const PACK_ROUNDING = 1e-9;

/** amount ≥ minIfUsed·used, and Σ used ≤ maxIngredients */
export function addChoices({ model, isPlain }: Formulation, diet: Diet, blend: Blend): Choices {
  const { formula, recipe, period, label, amounts } = blend;
  const { allowed, maxIngredients: max = Infinity } = formula;
  const cap = max < allowed.length ? model.row(`ingredients in ${label}`, [], { max }) : undefined;
  const choices = new Map<number, Choice>();
  for (const [ingredient, variable] of amounts.entries()) {
    const { name, packSize, minIfUsed } = diet.ingredients[ingredient];
    // A minimum of no more than one pack holds by itself, but a user's rule may ask whether it is used.
    const hasMinimum = minIfUsed !== undefined && (minIfUsed > (packSize ?? 0) || !isPlain);
    if (variable === undefined || (cap === undefined && !hasMinimum)) continue;
    const size = packSize ? Math.ceil((minIfUsed ?? 0) / packSize - PACK_ROUNDING) : minIfUsed;
    const binary = model.binary(`${name} in ${label} is used`, { stage: period, group: recipe });
    const least = size
      ? model.row(
          `least ${name} in ${label}`,
          [
            [1, variable],
            [-size, binary],
          ],
          { min: 0 },
        )
      : undefined;
    if (cap !== undefined) model.addTerm(cap, 1, binary);
    choices.set(ingredient, { variable, binary, least });
  }
  return { choices, cap };
}
