// Each reservoir in each period is a node: what leaves it, less what enters, is its natural inflow.
import { damBelow, pastArrivals, type River, volumeAt, volumeLimits } from "../river.js";
import { type DamModel, type Draft, nameOf } from "./draft.js";

/** The water that reaches each reservoir in each period whatever the plan. */
function suppliesOf(river: River): Float64Array[] {
  const supplies = river.dams.map(({ inflow, initialVolume }) => {
    const supply = new Float64Array(river.periods).map((_, period) => volumeAt(river, inflow, period));
    supply[0] += initialVolume;
    return supply;
  });
  for (const dam of river.dams) {
    for (const { period, volume } of pastArrivals(river, dam))
      if (dam.below !== undefined && period < river.periods) supplies[dam.below][period] += volume;
  }
  return supplies;
}

export function addBalances({ river, model, dams }: Draft): void {
  const supplies = suppliesOf(river);
  for (const { dam, balance } of dams) {
    for (let period = 0; period < river.periods; period++)
      balance.push(model.row(nameOf(dam, "balance", period), [], supplies[dam.index][period]));
    for (const { period, volume } of pastArrivals(river, dam))
      if (period >= river.periods) model.addOffset(volume * (damBelow(river, dam)?.waterValue ?? 0));
  }
}

/** A volume is an arc from one period to the next. */
export function addVolumes({ river, model }: Draft, { dam, balance, volume }: DamModel): void {
  for (let period = 0; period < river.periods; period++) {
    const kept = model.variable(nameOf(dam, "volume", period), volumeLimits(river, dam, period));
    model.addTerm(balance[period], 1, kept);
    if (period + 1 < river.periods) model.addTerm(balance[period + 1], -1, kept);
    else model.addCost(dam.waterValue ?? 0, kept);
    volume.push(kept);
  }
}
