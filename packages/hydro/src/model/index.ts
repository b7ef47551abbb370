import type { Product } from "@kilter/core/nonlinear";
import { byPeriod, type Formulation, heightOf, scaled, sum, termOf } from "@kilter/scenario";
import { pastArrivals, type River, riverOf, volumeAt } from "../river.js";
import type { HydroScenario } from "../schema.js";
import { productsOf } from "./heads.js";
import { addPump } from "./pumps.js";
import { addReleases } from "./releases.js";
import { addReservoir } from "./storage.js";
import { addTurbines } from "./turbines.js";
import { type DamModel, turbineFlow, type Valley } from "./valley.js";

/** The ceiling on flows stays well clear of every plan, so that it takes no part in a water value. */
const ROOM = 10;

/** Where each thing stands in the model. */
export interface Layout {
  readonly river: River;
  readonly dams: readonly Omit<DamModel, "arriveLate">[];
  readonly isPlain: boolean;
  /** The part of the profit that depends on the head. */
  readonly products: readonly Product[];
  /** Once it is solved with products: the best plan if every head stayed as it starts. */
  constantHead?: Float64Array;
}

export function formulate(scenario: HydroScenario, formulation: Formulation<HydroScenario>): Layout {
  const { isPlain } = formulation;
  const river = riverOf(scenario);
  const dams = river.dams.map((dam) => addReservoir(formulation, river, dam));
  const valley = { ...formulation, river, dams, ceiling: ROOM * allWater(river), isAtPrice: () => isPlain };
  for (const addFamily of [addTurbines, addReleases, addPump]) for (const part of dams) addFamily(valley, part);
  const products = dams.flatMap((part) => productsOf(valley, part));
  nameQuantities(valley);
  // The closures hold the model, whose lists are as large again as the problem.
  return { river, dams: dams.map(({ arriveLate: _, ...part }) => part), isPlain, products };
}

function allWater(river: River): number {
  const inflows = river.dams.map(({ inflow }) =>
    sum(byPeriod(river, (when) => Math.max(0, volumeAt(river, inflow, when)))),
  );
  const held = [
    ...river.dams.map(({ initialVolume }) => initialVolume),
    ...Array.from(pastArrivals(river), ({ volume }) => volume),
  ];
  return Math.max(1, sum(inflows) + sum(held));
}

function nameQuantities({ quantity, river, dams }: Valley): void {
  const by = { reservoir: river.dams.map(({ name }) => name) };
  const [flow, perVolume] = [{ by, unit: river.flowUnit }, 1 / river.volumePerFlow];
  const plants = dams.flatMap(({ turbines }) => turbines);
  quantity("turbine", { ...flow, at: (dam, period) => scaled(perVolume, turbineFlow(dams[dam], period)) });
  quantity("spill", { ...flow, decision: "later", at: (dam, period) => termOf(perVolume, dams[dam].spills[period]) });
  quantity("pump", { ...flow, decision: "now", at: (dam, period) => termOf(perVolume, dams[dam].pumped[period]) });
  quantity("volume", { by, unit: "hm³", at: (dam, period) => termOf(1, dams[dam].volumes[period]) });
  quantity("power", {
    by,
    unit: "MW",
    at: (dam, period) => dams[dam].turbines.flatMap(({ curves }) => heightOf(curves[period])),
  });
  quantity("flow", {
    by: { plant: plants.map(({ turbine }) => turbine.label) },
    unit: river.flowUnit,
    decision: "now",
    hidden: true,
    at: (plant, period) => scaled(perVolume, plants[plant].curves[period].x),
  });
}
