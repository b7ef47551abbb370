import { Model, type Problem } from "@kilter/core";
import type { Formulation } from "../formulation.js";
import { addBlends, type Blends } from "./blends.js";
import { addChoices, type Ceilings, type Choices } from "./choices.js";

export interface DietModel extends Blends, Choices {
  readonly problem: Problem;
  /** The first variables and rows of `problem`: without the choices, and with packs that can be split. */
  readonly linear: Problem;
}

/** Without ceilings, the model has no choices. */
export function buildModel(diet: Formulation, ceilings?: Ceilings): DietModel {
  const model = new Model(diet.maximize ? "maximize" : "minimize");
  const blends = addBlends(model, diet);
  const bare = model.compile();
  const choices = ceilings ? addChoices(model, diet, blends, ceilings) : { choices: [], caps: [] };
  const problem = choices.choices.length > 0 ? model.compile() : bare;
  return { ...blends, ...choices, problem, linear: { ...bare, integer: undefined } };
}

/** The linear part with a plan's packs and choices kept. No ceiling hides a limit here, so its prices are true. */
export function withDecisions({ problem, linear, blends, choices }: DietModel, values: Float64Array): Problem {
  const [lower, upper] = [linear.lower.slice(), linear.upper.slice()];
  for (const { recipe, ingredient, used, least } of choices) {
    const amount = blends[recipe].amounts[ingredient];
    if (values[used] > 0.5) lower[amount] = least;
    else upper[amount] = 0;
  }
  for (const variable of lower.keys())
    if (problem.integer?.[variable]) lower[variable] = upper[variable] = values[variable];
  return { ...linear, lower, upper };
}

/** By recipe and ingredient, as fed. */
export function amountsAt({ blends, units }: Blends, values: Float64Array): number[][] {
  return blends.map(({ amounts }) => amounts.map((amount, ingredient) => values[amount] * units[ingredient]));
}
