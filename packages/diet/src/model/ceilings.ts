// A choice of whether to use an ingredient needs the most that is worth using.
import { findCeilings, InputError, type Problem } from "@kilter/core";
import { solveWithMargins } from "@kilter/core/nonlinear";
import { type Fault, type Formulation, largest, OutOfTime, sideLimits } from "@kilter/scenario";
import type { Diet } from "../diet.js";
import type { Choice } from "./choices.js";
import type { Layout } from "./index.js";
import { largestBatch } from "./requirements.js";

/** Limits give way in an explanation, so there a ceiling is this many times the largest amount in sight. */
const ROOM = 10;

/** amount ≤ ceiling·used. `unswitched` gives the model without these rows. */
export function addSwitches(formulation: Formulation, layout: Layout, unswitched: () => Problem): void {
  const { model, requirements, gate } = formulation;
  const { choices } = layout;
  if (choices.length === 0) return;
  const ceilings = requirements ? looseCeilings(layout) : tightCeilings(formulation, layout, unswitched());
  for (const [place, { label, variable, binary }] of choices.entries()) {
    const row = model.row(`${label} if used`, [[1, variable]], { max: 0 });
    model.addTerm(row, -ceilings[place], binary);
    gate(row, binary);
  }
}

function tightCeilings({ run, margins }: Formulation, { diet, choices }: Layout, problem: Problem): number[] {
  const ceilings = findCeilings(problem, choices, {
    ...sideLimits(run),
    solve: (variation, limits) => solveWithMargins(variation, margins, limits),
  });
  const open = choices.filter((_, place) => ceilings[place] === Infinity);
  if (open.length === 0) return ceilings;
  throw run.limits().timeLimitMs === 0 ? new OutOfTime() : new InputError(open.map((each) => faultOf(diet, each)));
}

function looseCeilings({ diet, choices, units }: Layout): number[] {
  const portion = largest(diet.ingredients.map(({ minIfUsed = 0, packSize = 0 }) => minIfUsed + packSize));
  const rooms = diet.recipes.map((formula) => ROOM * Math.max(portion, largestBatch(formula)));
  return choices.map(({ recipe, ingredient }) => rooms[recipe] / diet.weights[ingredient] / units[ingredient]);
}

function faultOf({ recipes, ingredients }: Diet, { recipe, ingredient }: Choice): Fault {
  const { name, minIfUsed } = ingredients[ingredient];
  const cause = `nothing limits the amount of "${name}", and ${minIfUsed ? "its minIfUsed" : "maxIngredients"} needs a limit`;
  const fix = "give the recipe a quantity or a max in amounts, or say how much of it is available";
  return { path: ["recipes", recipe], message: `recipes "${recipes[recipe].name}": ${cause}; ${fix}` };
}
