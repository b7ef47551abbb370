// Where the network simplex begins. An operator's rule of thumb is most of the way to the optimum, and saves most of
// the pivots: turbine in the dearest periods, as many as there is water for, and let the reservoir take up the rest.
import type { Basis } from "@kilter/core";
import { at, sum } from "@kilter/scenario";
import type { HydroModel } from "./model/index.js";
import { capacityOf } from "./output.js";
import { type Dam, damBelow, type River, volumeAt } from "./river.js";

const [BASIC, AT_LOWER, AT_UPPER] = [0, 1, 2];

export function isNetwork({ dams, problem }: HydroModel): boolean {
  return (
    !problem.integer && dams.every(({ dam, ramped }) => !ramped && (dam.legs.length === 1 || dam.below === undefined))
  );
}

/** With `keepFull`, or where there is more water than the turbine can take, the reservoir is full and spills the rest. */
export function firstBasis({ river, dams, problem: { matrix } }: HydroModel, keepFull = false): Basis {
  const variables = new Uint8Array(matrix.columns).fill(AT_LOWER);
  const passing = waterPassing(river);
  for (const { dam, volume, spill, turbine, release } of dams) {
    const least = leastPriceToRun(river, dam, passing[dam.index]);
    const isFull = keepFull || least === -Infinity;
    for (let period = 0; period < river.periods; period++) {
      variables[volume[period]] = isFull ? AT_UPPER : BASIC;
      variables[spill[period]] = isFull ? BASIC : AT_LOWER;
      if (at(dam.prices, period) > least) for (const term of turbine[period].flow) variables[term[1]] = AT_UPPER;
      const outlet = release[period];
      if (outlet !== undefined) variables[outlet] = BASIC;
    }
  }
  return { variables, rows: new Uint8Array(matrix.rows).fill(AT_LOWER) };
}

/** The natural inflow over the horizon to each reservoir and all above it. */
function waterPassing(river: River): Float64Array {
  const passing = new Float64Array(river.dams.length);
  for (const source of river.dams) {
    const inflow = sum(Array.from({ length: river.periods }, (_, period) => volumeAt(river, source.inflow, period)));
    for (let dam: Dam | undefined = source; dam; dam = damBelow(river, dam)) passing[dam.index] += inflow;
  }
  return passing;
}

function leastPriceToRun(river: River, dam: Dam, water: number): number {
  const prices = new Float64Array(river.periods)
    .map((_, period) => at(dam.prices, period))
    .sort()
    .reverse();
  const capacity = sum(prices.map((_, period) => capacityOf(river, dam, period)));
  return prices[Math.floor((river.periods * Math.max(0, water)) / capacity)] ?? -Infinity;
}
