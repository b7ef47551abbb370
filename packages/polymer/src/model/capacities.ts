import type { Requirement, Row, Variable } from "@kilter/core";
import { at, type Series } from "@kilter/scenario";
import type { Chain } from "../chain.js";
import type { Capacity } from "../types.js";
import type { Flows } from "./flows.js";
import type { Grid } from "./grid.js";

/** A capacity in one period, and the upper limit that it is in the model. */
export interface Room extends Pick<Requirement, "kind" | "index" | "side"> {
  readonly of: Capacity["kind"];
  readonly name: string;
  readonly period: number;
  readonly tonnes: number;
}

/** Calls `visit` for every capacity in the model. */
export function forEachRoom(chain: Chain, flows: Flows, visit: (room: Room) => void): void {
  for (const [plant, { name, capacity }] of chain.plants.entries())
    for (const [period, index] of flows.output[plant].entries())
      visit({ kind: "row", index, side: "upper", of: "plant", name, period, tonnes: at(capacity, period) });

  const kind = chain.products.length === 1 ? "variable" : "row";
  const visitAll = (
    of: Capacity["kind"],
    places: readonly { readonly name: string; readonly capacity: Series }[],
    grid: Grid<Row> | Grid<Variable>,
  ) => {
    for (const [place, { name, capacity }] of places.entries()) {
      if (capacity === Infinity) continue;
      for (let period = 0; period < chain.periods.length; period++) {
        const index = grid.get(place, 0, period);
        if (index !== undefined) visit({ kind, index, side: "upper", of, name, period, tonnes: at(capacity, period) });
      }
    }
  };
  visitAll("warehouse", chain.warehouses, kind === "row" ? flows.storeRoom : flows.stock);
  visitAll("lane", chain.routes, kind === "row" ? flows.laneRoom : flows.shipments);
}

export function capacityOf({ periods }: Chain, { of, name, period, tonnes }: Room): Capacity {
  return { kind: of, name, period: periods[period], tonnes };
}
