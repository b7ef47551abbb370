import type { Problem } from "@kilter/core";
import { approximateMargins } from "@kilter/core/nonlinear";
import { formulationOf } from "../formulation.js";
import type { DietScenario } from "../schema.js";
import { ceilingsOf } from "./ceilings.js";
import { buildModel } from "./index.js";

/** A limit with a confidence is not linear, so it is exported as the cuts that pin down the best blend. */
export function exportedModel(scenario: DietScenario): Problem {
  const diet = formulationOf(scenario);
  const { problem, margins } = buildModel(diet, ceilingsOf(diet));
  return approximateMargins(problem, margins, { weight: () => Infinity, bestObjective: true });
}
