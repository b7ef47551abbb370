import { Model, type Problem } from "@kilter/core";
import { isRamped } from "../output.js";
import type { Dam, River } from "../river.js";
import type { DamModel, Draft, Layout } from "./draft.js";
import { addHeads } from "./heads.js";
import { addPumps } from "./pumps.js";
import { addRamps } from "./ramps.js";
import { addReleases } from "./releases.js";
import { addStarts } from "./starts.js";
import { addBalances, addVolumes } from "./storage.js";
import { tightenRamps, tightenReleases } from "./tightening.js";
import { addTurbines } from "./turbines.js";

/** It lets go of the `Model`, whose lists are as large again as the problem. */
export interface HydroModel extends Layout {
  readonly problem: Problem;
}

const PHYSICS = [addVolumes, addTurbines, addReleases, addPumps, addRamps];
const MONEY_AND_SPEED = [addStarts, addHeads, tightenReleases, tightenRamps];

/** The model whose optimum is the plan. */
export function buildModel(river: River): HydroModel {
  const { model, ...layout } = draftOf(river, [...PHYSICS, ...MONEY_AND_SPEED], (dam) => isRamped(river, dam));
  return { ...layout, problem: model.compile() };
}

/** The same plans, with each of the user's limits in one place only, so that it can give way. */
export function draftLimits(river: River): Draft {
  return draftOf(river, PHYSICS, (dam) => dam.plant?.maxRamp !== undefined);
}

function draftOf(river: River, families: typeof PHYSICS, hasRamp: (dam: Dam) => boolean): Draft {
  const dams = river.dams.map((dam) => emptyPart(dam, hasRamp(dam)));
  const draft = { river, model: new Model("maximize"), dams, products: [] };
  addBalances(draft);
  for (const addFamily of families) for (const part of dams) addFamily(draft, part);
  return draft;
}

function emptyPart(dam: Dam, ramped: boolean): DamModel {
  return { dam, ramped, balance: [], volume: [], spill: [], turbine: [], pump: [], release: [], start: [], ramp: [] };
}
