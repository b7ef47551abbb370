import { Model, type Problem } from "@kilter/core";
import { horizonOf, type Requirements } from "@kilter/scenario";
import type { BiogasScenario } from "../schema.js";
import { addCommitment } from "./commitment.js";
import type { Draft } from "./draft.js";
import { addEngine, type Engine } from "./engines.js";
import { holdFlat } from "./flat.js";
import { addGrid } from "./grid.js";
import { addLimit, type LimitRows } from "./limits.js";
import { addSupply, type GasSystem } from "./supply.js";

export interface BiogasModel extends Draft {
  readonly problem: Problem;
  readonly engines: readonly Engine[];
  readonly limits: readonly LimitRows[];
  readonly gas?: GasSystem;
}

export function buildModel(scenario: BiogasScenario, requirements?: Requirements): BiogasModel {
  const draft = { scenario, horizon: horizonOf(scenario), model: new Model("maximize"), requirements };
  const engines = scenario.units.map((unit) => addEngine(draft, unit));
  for (const engine of engines) addCommitment(draft, engine);
  addGrid(draft, engines);
  const limits = (scenario.limits ?? []).map((limit) => addLimit(draft, engines, limit));
  const gas = scenario.supply && addSupply(draft, engines, scenario.supply);
  return { ...draft, problem: draft.model.compile(), engines, limits, gas };
}

/** The same variables, held to running flat. It adds to `model`, and leaves `problem` as it was. */
export function flatProblem({ engines, ...draft }: BiogasModel): Problem {
  for (const engine of engines) holdFlat(draft, engine);
  return draft.model.compile();
}
