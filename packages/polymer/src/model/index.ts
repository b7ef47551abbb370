import type { Variable } from "@kilter/core";
import type { Formulation } from "@kilter/scenario";
import { chainOf } from "../chain.js";
import type { PolymerScenario } from "../schema.js";
import { ceilingsOf } from "./ceilings.js";
import { addOpenings, addRuns, addSingleSourcing, addTrucks, gateWarehouses } from "./decisions.js";
import type { Draft } from "./draft.js";
import type { Grid } from "./grid.js";
import { addLanes, type Flows } from "./lanes.js";
import { addLines, type Campaigns } from "./lines.js";
import { addLotSizing } from "./lot-sizing.js";
import { addPlants } from "./plants.js";
import { declareQuantities } from "./quantities.js";
import { addRegions } from "./regions.js";
import { addWarehouses } from "./warehouses.js";

export interface Layout extends Flows, Pick<Draft, "chain" | "sign" | "rooms" | "idle"> {
  /** Through the plants and then the warehouses. */
  readonly open: readonly (Variable | undefined)[];
  readonly campaigns: Campaigns;
  readonly trucks: Grid<Variable>;
  /** In an explanation demand gives way, and what is not delivered shows nowhere else. */
  readonly givesWay: boolean;
}

export function formulate(scenario: PolymerScenario, formulation: Formulation<PolymerScenario>): Layout {
  const chain = chainOf(scenario);
  const draft: Draft = { ...formulation, scenario, chain, sign: chain.isProfit ? -1 : 1, rooms: [], idle: new Map() };
  const { sign, rooms, idle, requirements } = draft;
  const openPlants = addOpenings(draft, chain.plants, 0);
  const openWarehouses = addOpenings(draft, chain.warehouses, chain.plants.length);
  const flows = addLanes(draft, { ...addPlants(draft), ...addWarehouses(draft, openWarehouses), ...addRegions(draft) });

  const linking = { ...draft, ...flows, ceilings: ceilingsOf(draft) };
  addRuns(linking, openPlants);
  gateWarehouses(linking, openWarehouses);
  addSingleSourcing(linking);
  const [trucks, campaigns] = [addTrucks(linking), addLines(linking)];
  if (!requirements) addLotSizing(linking, campaigns);

  const open = [...openPlants, ...openWarehouses];
  const layout = { ...flows, chain, sign, rooms, idle, open, campaigns, trucks, givesWay: requirements !== undefined };
  declareQuantities(formulation, layout);
  return layout;
}
