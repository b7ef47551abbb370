// A choice of whether to use an ingredient needs the most that is worth using. It is taken from the first of these
// that gives one: the limits that name it; all the limits together; the cost of some blend that meets them.

import { hasPlan, InputError, solve } from "@kilter/core";
import { solveWithMargins } from "@kilter/core/nonlinear";
import type { Fault, PlanOptions } from "@kilter/scenario";
import { largest } from "@kilter/scenario";
import type { Formula, Formulation } from "./formulation.js";
import { type Ceilings, needsChoice } from "./model/choices.js";
import { amountsAt, buildModel, type DietModel } from "./model/index.js";

/** The limits of the next solve. */
type Limits = () => Pick<PlanOptions, "timeLimitMs" | "gap" | "solver">;
type Place = readonly [recipe: number, ingredient: number];
/** Gives Infinity where it finds no ceiling. */
type Derivation = (place: Place) => number;

/** A computed ceiling is raised by this share, which is more than the error of a solve. */
const HEADROOM = 1e-6;
/** The trial for some blend allows each ingredient this many times the largest amount that is in sight. */
const TRIAL_ROOM = 100;
/** The trial's blend need only be good enough to give modest ceilings. */
const TRIAL_GAP = 0.5;

/** Undefined when time ends first. Throws an `InputError` where no ceiling follows from the data. */
export function ceilingsOf(diet: Formulation, limits: Limits = () => ({})): Ceilings | undefined {
  const ceilings = diet.recipes.map((recipe) => statedCeilings(diet, recipe));
  let open = ceilings.flatMap((own, recipe) =>
    own.flatMap((ceiling, ingredient): Place[] =>
      ceiling === Infinity && needsChoice(diet, diet.recipes[recipe], diet.ingredients[ingredient])
        ? [[recipe, ingredient]]
        : [],
    ),
  );
  if (open.length === 0) return ceilings;

  const model = buildModel(diet);
  for (const derive of [() => fromAllLimits(model, limits), () => fromCost(diet, model, ceilings, limits)]) {
    const ceilingAt = derive();
    for (const place of open) ceilings[place[0]][place[1]] = ceilingAt(place) * (1 + HEADROOM);
    open = open.filter(([recipe, ingredient]) => ceilings[recipe][ingredient] === Infinity);
    if (open.length === 0) return ceilings;
    if (limits().timeLimitMs === 0) return undefined;
  }
  throw new InputError(faultsOf(diet, open));
}

function statedCeilings({ ingredients, weights }: Formulation, { quantity = Infinity, specifications }: Formula) {
  const ceilings = ingredients.map(({ available = Infinity }, at) => Math.min(available, quantity / weights[at]));
  for (const { measure, base, max } of specifications) {
    if (max === undefined || typeof base === "object" || measure.some(([, perUnit]) => perUnit < 0)) continue;
    const room = max <= 0 ? 0 : base === "batch" ? max * quantity : max;
    for (const [at, perUnit] of measure) ceilings[at] = Math.min(ceilings[at], room / perUnit);
  }
  return ceilings;
}

/** The most that the linear model allows. If that has no plan, any ceiling will do. */
function fromAllLimits({ linear, blends, units }: DietModel, limits: Limits): Derivation {
  return ([recipe, ingredient]) => {
    if (limits().timeLimitMs === 0) return Infinity;
    const costs = new Float64Array(linear.costs.length).with(blends[recipe].amounts[ingredient], units[ingredient]);
    const most = solve({ ...linear, sense: "maximize", costs }, { ...limits(), explain: false });
    return most.status === "optimal" ? most.objective : most.status === "infeasible" ? 0 : Infinity;
  };
}

/** The cheapest blends cost no more than any others, so the cost of a trial is a budget. */
function fromCost(diet: Formulation, model: DietModel, ceilings: Ceilings, limits: Limits): Derivation {
  if (diet.maximize) return () => Infinity;
  const relaxed = solveWithMargins(model.linear, model.margins, limits());
  if (!hasPlan(relaxed)) return () => (relaxed.status === "infeasible" ? 0 : Infinity);

  const room = TRIAL_ROOM * largestInSight(diet, amountsAt(model, relaxed.values));
  const guesses = ceilings.map((own) => own.map((ceiling) => (ceiling < Infinity ? ceiling : room)));
  const search = (within: Ceilings) =>
    solveWithMargins(buildModel(diet, within).problem, model.margins, { ...limits(), gap: TRIAL_GAP });
  const trial = search(guesses);
  if (!hasPlan(trial)) {
    // The guesses may be at fault, unless the choices that have a ceiling rule out every blend by themselves.
    const isImpossible = search(ceilings).status === "infeasible";
    return () => (isImpossible ? 0 : Infinity);
  }

  // Only a free ingredient, or one beside another that pays, needs the other limits as well.
  const budget = trial.objective + HEADROOM * Math.abs(trial.objective);
  const withinBudget = fromAllLimits(buildModel({ ...diet, maximize: { nutrient: "", budget } }), limits);
  const nonePays = diet.ingredients.every(({ price }) => price >= 0);
  return (place) => {
    const { price } = diet.ingredients[place[1]];
    return nonePays && price > 0 ? trial.objective / price : withinBudget(place);
  };
}

/** The largest of these amounts and of the ingredients' packs and minimums. */
export function largestInSight({ ingredients }: Formulation, amounts: Ceilings): number {
  const sizes = ingredients.map(({ minIfUsed = 0, packSize = 0 }) => minIfUsed + packSize);
  return largest([...sizes, ...amounts.flat()].filter(Number.isFinite));
}

function faultsOf({ recipes, ingredients }: Formulation, open: readonly Place[]): Fault[] {
  return open.map(([recipe, ingredient]) => {
    const { name, minIfUsed } = ingredients[ingredient];
    const cause = `nothing limits the amount of "${name}", and ${minIfUsed ? "its minIfUsed" : "maxIngredients"} needs a limit`;
    const fix = "give the recipe a quantity or a max in amounts, or say how much of it is available";
    return { path: ["recipes", recipe], message: `recipes "${recipes[recipe].name}": ${cause}; ${fix}` };
  });
}
