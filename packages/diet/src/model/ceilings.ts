// Whether an ingredient is used, and whether a price break is reached, each switch an amount on. That needs a ceiling:
// the most that is worth having.
import { findCeilings, InputError, type Problem, type Variable } from "@kilter/core";
import { solveWithMargins } from "@kilter/core/nonlinear";
import { at, type Fault, type Formulation, largest, OutOfTime, sideLimits, sum } from "@kilter/scenario";
import { inPeriod, sizeOf } from "../diet.js";
import type { DietScenario } from "../schema.js";
import { unitOf } from "./blends.js";
import type { Mill } from "./index.js";
import { largestBatch } from "./requirements.js";

export interface Switched {
  readonly variable: Variable;
  readonly binary: Variable;
  readonly label: string;
  /** What the data alone say is enough. In an explanation it is the ceiling. */
  readonly enough: number;
  /** What to tell the user if there is no ceiling. */
  fault(): Fault;
}

/** Limits give way in an explanation, so there a ceiling is this many times the largest amount in sight. */
const ROOM = 10;

export function switchesOf(formulation: Formulation<DietScenario>, mill: Mill): Switched[] {
  const { diet, blends, purchases } = mill;
  const { ingredients, weights } = diet;
  const isLoose = formulation.requirements !== undefined;
  const portion = largest(ingredients.map(({ minIfUsed = 0, packSize = 0 }) => minIfUsed + packSize));
  const rooms = blends.map((blend) => (isLoose ? ROOM * Math.max(portion, largestBatch(blend)) : Infinity));
  const uses = blends.flatMap(({ formula, recipe, label, choices }, blend) =>
    Array.from(choices, ([ingredient, { variable, binary }]): Switched => {
      const { name, minIfUsed } = ingredients[ingredient];
      const fault = () => {
        const cause = `nothing limits the amount of "${name}", and ${minIfUsed ? "its minIfUsed" : "maxIngredients"} needs a limit`;
        const fix = "give the recipe a quantity or a max in amounts, or say how much of it is available";
        return { path: ["recipes", recipe], message: `recipes "${formula.name}": ${cause}; ${fix}` };
      };
      const enough = rooms[blend] / weights[ingredient] / unitOf(diet, ingredient);
      return { variable, binary, label: `${name} in ${label} if used`, enough, fault };
    }),
  );
  const discounts = ingredients.flatMap(({ name, priceBreaks, stock }, ingredient) => {
    if (!priceBreaks) return [];
    const blended = isLoose ? sum(rooms) : mostBlended(formulation, mill, ingredient);
    const needed = blended / weights[ingredient] + (stock?.final ?? 0);
    const fault = () => {
      const fix = "say how much of it is available, or give its stock a capacity and each recipe a quantity";
      return {
        path: ["ingredients", ingredient],
        message: `ingredients "${name}": nothing limits its purchase, and its priceBreaks need a limit; ${fix}`,
      };
    };
    return purchases.flatMap((own, period) =>
      own[ingredient].steps.map(({ variable, binary, from }): Switched => {
        const enough = Math.max(needed, ...priceBreaks.map(({ from }) => from));
        return { variable, binary, label: `discount on ${name}${inPeriod(diet, period)} from ${from}`, enough, fault };
      }),
    );
  });
  return [...uses, ...discounts];
}

/** The size of all batches in the future that makes most, or Infinity if it may pay to buy more than they take. */
function mostBlended(
  { futures, run, timeline }: Formulation<DietScenario>,
  { scenario }: Mill,
  ingredient: number,
): number {
  const sizes = (futures.length > 0 ? futures : [scenario]).map(({ ingredients, recipes, constraints = [] }) => {
    const { price, priceBreaks = [], stock, dryMatter } = ingredients[ingredient];
    const money = [price, stock?.holdingCost ?? 0, ...priceBreaks.map(({ price }) => price)].flat();
    const isAskedFor = constraints.some(({ terms, min, max }) =>
      terms.some(({ of, times = 1 }) => of === "bought" && (times > 0 ? min : max) !== undefined),
    );
    const own = scenario.ingredients[ingredient];
    const isAlike =
      dryMatter === own.dryMatter &&
      stock?.final === own.stock?.final &&
      priceBreaks.at(-1)?.from === own.priceBreaks?.at(-1)?.from;
    if (run.extend || isAskedFor || !isAlike || money.some((amount) => amount < 0)) return Infinity;
    return sum(
      timeline.labels().flatMap((_, period) => recipes.map((recipe) => at(sizeOf(recipe).max, period, Infinity))),
    );
  });
  return largest(sizes);
}

/** amount ≤ ceiling·decision. `unswitched` gives the model without these rows. */
export function addSwitches(formulation: Formulation, switches: readonly Switched[], unswitched: () => Problem): void {
  const { model, requirements, gate } = formulation;
  if (switches.length === 0) return;
  const ceilings = requirements
    ? switches.map(({ enough }) => enough)
    : tightCeilings(formulation, switches, unswitched());
  for (const [place, { label, variable, binary }] of switches.entries())
    gate(
      model.row(
        label,
        [
          [1, variable],
          [-ceilings[place], binary],
        ],
        { max: 0 },
      ),
      binary,
    );
}

function tightCeilings(
  { run, margins, futures }: Formulation,
  switches: readonly Switched[],
  problem: Problem,
): number[] {
  const upper = problem.upper.slice();
  for (const { variable, enough } of switches) upper[variable] = Math.min(upper[variable], enough);
  const ceilings = findCeilings({ ...problem, upper }, switches, {
    ...sideLimits(run),
    // What is best for all futures together need not be best for this one.
    keepAll: futures.length > 0,
    solve: (variation, limits) => solveWithMargins(variation, margins, limits),
  });
  const open = switches.filter((_, place) => ceilings[place] === Infinity).map(({ fault }) => fault());
  if (open.length === 0) return ceilings;
  if (run.limits().timeLimitMs === 0) throw new OutOfTime();
  throw new InputError([...new Map(open.map((fault) => [fault.message, fault])).values()]);
}
