import type { Margin } from "@kilter/core/nonlinear";
import type { Formulation } from "@kilter/scenario";
import { type Diet, dietOf } from "../diet.js";
import type { DietScenario } from "../schema.js";
import { addBlend, type Blend, unitOf } from "./blends.js";
import { addSwitches, type Switched, switchesOf } from "./ceilings.js";
import { addChoices, type Choices } from "./choices.js";
import { addPurchases, type Purchases } from "./purchases.js";
import { requireLimits } from "./requirements.js";

export interface Mill extends Purchases {
  readonly scenario: DietScenario;
  readonly diet: Diet;
  /** By period, and within it by recipe. */
  readonly blends: readonly (Blend & Choices)[];
}

export interface Layout extends Mill {
  readonly switches: readonly Switched[];
  readonly margins: readonly Margin[];
}

export function formulate(scenario: DietScenario, formulation: Formulation<DietScenario>): Layout {
  const diet = dietOf(scenario);
  const write = (to: Formulation): Mill => {
    const { purchases, budget } = addPurchases(to, diet);
    const blends = purchases.flatMap((own, period) =>
      diet.recipes.map((_, recipe) => addBlend(to, diet, recipe, period, own)),
    );
    const mill = {
      scenario,
      diet,
      purchases,
      budget,
      blends: blends.map((blend) => ({ ...blend, ...addChoices(to, diet, blend) })),
    };
    declareQuantities(to, mill);
    return mill;
  };
  const mill = write(formulation);
  const switches = switchesOf(formulation, mill);
  addSwitches(formulation, switches, () => formulation.variant(write).problem);
  if (formulation.requirements) requireLimits(formulation.requirements, mill);
  return { ...mill, switches, margins: formulation.margins };
}

function declareQuantities({ quantity }: Formulation, { scenario, diet, purchases, blends }: Mill): void {
  const recipe = diet.recipes.map(({ name }) => name);
  const ingredient = {
    names: diet.ingredients.map(({ name }) => name),
    groups: new Map(Object.entries(scenario.groups ?? {})),
  };
  const blendAt = (place: number, period: number) => blends[period * recipe.length + place];
  quantity("amount", {
    by: { recipe, ingredient },
    at: (recipe, ingredient, period) => {
      const amount = blendAt(recipe, period).amounts[ingredient];
      return amount === undefined ? [] : [[unitOf(diet, ingredient), amount]];
    },
  });
  quantity("bought", {
    by: { ingredient },
    decision: "now",
    at: (ingredient, period) => [[1, purchases[period][ingredient].bought]],
  });
  quantity("used", {
    by: { recipe, ingredient },
    at: (recipe, ingredient, period) => {
      if (diet.ingredients[ingredient].minIfUsed === undefined) return undefined;
      const choice = blendAt(recipe, period).choices.get(ingredient);
      return choice ? [[1, choice.binary]] : [];
    },
  });
}
