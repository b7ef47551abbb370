import type { CurveProduct, Product } from "@kilter/core/nonlinear";
import { byPeriod, type Formulation, heightOf, isRuled, scaled, sum, type TradeModel, termOf } from "@kilter/scenario";
import { dependsOnHead } from "../output.js";
import { pastArrivals, type River, riverOf, volumeAt } from "../river.js";
import type { HydroScenario } from "../schema.js";
import { curveProductsOf, isCurved, productsOf } from "./heads.js";
import { addTrades, incentivesOf } from "./markets.js";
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
  /** Neither markets nor the user's rules add rows to the river's own. */
  readonly isPlain: boolean;
  readonly trades: TradeModel;
  /** The part of the profit that depends on the head, in one form or the other. */
  readonly products: readonly Product[];
  readonly curveProducts: readonly CurveProduct[];
  /** Once it is solved with products: the best plan if every head stayed as it starts. */
  constantHead?: Float64Array;
}

export function formulate(scenario: HydroScenario, formulation: Formulation<HydroScenario>): Layout {
  const isPlain = formulation.isPlain && !scenario.reserves && !scenario.imbalance;
  const river = riverOf(scenario);
  const dams = river.dams.map((dam) => addReservoir(formulation, river, dam));
  const valley = {
    ...formulation,
    river,
    dams,
    ceiling: ROOM * allWater(river),
    isCurved: isCurved(river),
    ...incentivesOf(scenario, formulation),
  };
  for (const addFamily of [addTurbines, addReleases, addPump]) for (const part of dams) addFamily(valley, part);
  const trades = addTrades(valley);
  const products = valley.isCurved ? [] : dams.flatMap((part) => productsOf(valley, part));
  const curveProducts = valley.isCurved ? dams.flatMap((part) => curveProductsOf(valley, part)) : [];
  nameQuantities(valley);
  // The closures hold the model, whose lists are as large again as the problem.
  return { river, dams: dams.map(({ arriveLate: _, ...part }) => part), isPlain, trades, products, curveProducts };
}

/** A spillway to elsewhere beside a pump could send the same water through a turbine again and again. */
function allWater(river: River): number {
  if (river.dams.some(({ pump, spillsTo, below }) => pump && spillsTo !== below)) return Infinity;
  const inflows = river.dams.map(({ inflow }) =>
    sum(byPeriod(river, (when) => Math.max(0, volumeAt(river, inflow, when)))),
  );
  const held = [
    ...river.dams.map(({ initialVolume }) => initialVolume),
    ...Array.from(pastArrivals(river), ({ volume }) => volume),
  ];
  return Math.max(1, sum(inflows) + sum(held));
}

function nameQuantities(valley: Valley): void {
  const { quantity, river, dams } = valley;
  const by = { reservoir: river.dams.map(({ name }) => name) };
  const [flow, perVolume] = [{ by, unit: river.flowUnit }, 1 / river.volumePerFlow];
  const decision = river.scenario.bids ? "later" : "now";
  quantity("turbine", { ...flow, at: (dam, period) => scaled(perVolume, turbineFlow(dams[dam], period)) });
  quantity("spill", { ...flow, decision: "later", at: (dam, period) => termOf(perVolume, dams[dam].spills[period]) });
  quantity("pump", { ...flow, decision, at: (dam, period) => termOf(perVolume, dams[dam].pumped[period]) });
  quantity("volume", { by, unit: "hm³", at: (dam, period) => termOf(1, dams[dam].volumes[period]) });
  quantity("power", {
    by,
    unit: "MW",
    refusal: refusalOfPower(valley),
    at: (dam, period) => dams[dam].turbines.flatMap(({ curves }) => heightOf(curves[period])),
  });
  const plants = [...new Set(river.dams.flatMap(({ turbines }) => turbines.map(({ name = "" }) => name)))];
  quantity("flow", {
    by: { ...by, plant: plants },
    unit: river.flowUnit,
    decision,
    hidden: true,
    at: (dam, plant, period) => {
      const found = dams[dam].turbines.find(({ turbine }) => (turbine.name ?? "") === plants[plant]);
      return found && scaled(perVolume, found.curves[period].x);
    },
  });
}

/** A program's `extend` may ask for any reservoir's power, and a constraint only for those that it names. */
function refusalOfPower(valley: Valley): string | undefined {
  const { dams, scenario } = valley.river;
  const terms = (scenario.constraints ?? []).flatMap(({ terms }) => terms).filter(({ of }) => of === "power");
  const isAsked = (name: string) =>
    isRuled({}, valley) || terms.some(({ where }) => [where?.reservoir ?? name].flat().map(String).includes(name));
  const dam = dams.find(({ name, turbines }) => turbines.some(dependsOnHead) && isAsked(name));
  return dam && `the power of ${dam.name} depends on the head, so it is not linear; use turbine`;
}
