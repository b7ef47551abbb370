import { at } from "@kilter/scenario";
import { productivityRange } from "../output.js";
import { type River, volumeAt } from "../river.js";
import { type DamModel, type Draft, nameOf } from "./draft.js";

/**
 * Whether it takes a binary to keep the pump and the turbine apart. It does not when taking the same flow off both
 * breaks no limit and loses no money: the plan is then read with the smaller flow taken off.
 */
export function clashesWithPump(river: River, { dam, ramped }: DamModel, period: number): boolean {
  if (!dam.pump || at(dam.pump.maxFlow, period) === 0) return false;
  if (ramped || dam.legs.some(({ lag }) => lag > 0) || at(dam.minRelease, period, 0) > 0) return true;
  const price = at(dam.prices, period);
  const { min, max } = productivityRange(river, dam, period);
  return price * (min - dam.pump.consumption) > 0 || price * (max - dam.pump.consumption) > 0;
}

/** A pump is an arc from the reservoir below, within the period. */
export function addPumps({ river, model, dams }: Draft, { dam, balance, turbine, pump }: DamModel): void {
  if (!dam.pump || dam.below === undefined) return;
  for (let period = 0; period < river.periods; period++) {
    const max = volumeAt(river, dam.pump.maxFlow, period);
    const cost = -at(dam.prices, period) * dam.pump.consumption;
    const lifted = model.variable(nameOf(dam, "pump", period), { max, cost });
    model.addTerm(dams[dam.below].balance[period], 1, lifted);
    model.addTerm(balance[period], -1, lifted);
    pump[period] = lifted;

    const { on } = turbine[period];
    if (on === undefined || max === 0) continue;
    const apart = model.row(nameOf(dam, "pump or turbine", period), [[1, lifted]], { max });
    model.addTerm(apart, max, on);
  }
}
