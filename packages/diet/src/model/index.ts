import type { Formulation } from "@kilter/scenario";
import { type Diet, dietOf } from "../diet.js";
import type { DietScenario } from "../schema.js";
import { addBlends, type Blends } from "./blends.js";
import { addSwitches } from "./ceilings.js";
import { addChoices, type Choices } from "./choices.js";
import { requireLimits } from "./requirements.js";

export interface Layout extends Blends, Choices {
  readonly scenario: DietScenario;
  readonly diet: Diet;
}

export function formulate(scenario: DietScenario, formulation: Formulation<DietScenario>): Layout {
  const diet = dietOf(scenario);
  const write = (to: Formulation<DietScenario>): Layout => {
    const blends = addBlends(to, diet);
    return { scenario, diet, ...blends, ...addChoices(to, diet, blends) };
  };
  const layout = write(formulation);
  addSwitches(formulation, layout, () => formulation.variant(write).problem);
  if (formulation.requirements) requireLimits(formulation.requirements, layout);
  return layout;
}

/** By recipe and ingredient, as fed. */
export function amountsAt({ blends, units }: Blends, values: Float64Array): number[][] {
  return blends.map(({ amounts }) => amounts.map((amount, ingredient) => values[amount] * units[ingredient]));
}
