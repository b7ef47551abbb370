import type { Problem } from "@kilter/core";
import { at } from "@kilter/scenario";
import { levelsOf } from "../output.js";
import type { DamModel, Draft, Layout } from "./draft.js";

/** Revenue rises with the reservoir's own volume, and falls with the one below when that sets the tailwater. */
export function addHeads({ river, dams, products }: Draft, { dam, turbine }: DamModel): void {
  for (const { index, productivityPerHm3 } of levelsOf(river, dam)) {
    for (const [period, { flow }] of turbine.entries()) {
      const worth = at(dam.prices, period) * productivityPerHm3;
      if (worth === 0) continue;
      for (const [share, variable] of flow) products.push([share * worth, variable, dams[index].volume[period]]);
    }
  }
}

/** Nothing flows, and every volume stays as it starts. The profit's tangent there is the constant-head model. */
export function atRest({ dams }: Layout, { costs }: Problem): Float64Array {
  const point = new Float64Array(costs.length);
  for (const { dam, volume } of dams) for (const variable of volume) point[variable] = dam.initialVolume;
  return point;
}
