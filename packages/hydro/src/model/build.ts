import { Model } from "@kilter/core";
import { isRamped } from "../output.js";
import type { Dam, River } from "../river.js";
import { addHeads } from "./heads.js";
import type { DamModel, RiverModel } from "./parts.js";
import { addPumps } from "./pumps.js";
import { addRamps } from "./ramps.js";
import { addReleases } from "./releases.js";
import { addStarts } from "./starts.js";
import { addBalances, addVolumes } from "./storage.js";
import { tightenRamps, tightenReleases } from "./tightening.js";
import { addTurbines } from "./turbines.js";

const PHYSICS = [addVolumes, addTurbines, addReleases, addPumps, addRamps];
const MONEY_AND_SPEED = [addStarts, addHeads, tightenReleases, tightenRamps];

/** The model whose optimum is the plan. */
export function buildModel(river: River): RiverModel {
  return build(river, [...PHYSICS, ...MONEY_AND_SPEED], (dam) => isRamped(river, dam));
}

/** The same plans, with each of the user's limits in one place only, so that it can give way. */
export function buildLimitsModel(river: River): RiverModel {
  return build(river, PHYSICS, (dam) => dam.plant?.maxRamp !== undefined);
}

function build(river: River, families: typeof PHYSICS, hasRamp: (dam: Dam) => boolean): RiverModel {
  const dams = river.dams.map((dam) => emptyPart(dam, hasRamp(dam)));
  const built = { river, model: new Model("maximize"), dams, products: [] };
  addBalances(built);
  for (const addFamily of families) for (const part of dams) addFamily(built, part);
  return built;
}

function emptyPart(dam: Dam, ramped: boolean): DamModel {
  return { dam, ramped, balance: [], volume: [], spill: [], turbine: [], pump: [], release: [], start: [], ramp: [] };
}
