// An engine's range is the coefficient that ties its power to its state. A `maxPower` of 1e9, typed for "no limit",
// would let power through a state that is 0 within tolerance. So the range ends at what the site's other limits allow.

import { productionOf } from "../landfill.js";
import type { Unit, UseLimit } from "../schema.js";
import { isCovered, peak } from "../units.js";
import type { Draft } from "./draft.js";

/** The ceiling stays well clear of every plan, so that it takes no part in the value of a limit. */
const ROOM = 10;

/** A power that no plan comes near, kW. There is none in an explanation, where the other limits give way. */
export function ceilingOf({ scenario, horizon, requirements }: Draft, unit: Unit): number {
  if (requirements) return Infinity;
  const { supply, exportLimit, ownUse = 0, limits = [] } = scenario;
  const powerAt = (kind: UseLimit["on"], rate: number) => (unit[kind]?.perKwh ? rate / unit[kind].perKwh : Infinity);
  const powers = [peak(exportLimit) + peak(ownUse)];
  if (supply) powers.push(powerAt("gas", peak(productionOf(supply)) + (supply.storage?.capacity ?? 0) / horizon.hours));
  for (const { on, perHour, total } of limits.filter((limit) => isCovered(unit, limit)))
    powers.push(powerAt(on, Math.min(peak(perHour?.max), peak(total?.max) / horizon.hours)));
  return ROOM * Math.max(1, Math.min(...powers));
}
