// A plan from the model's values. Only flows and volumes are read; power and money follow from the scenario's own
// formulas, so the profit is always the true one of these flows.
import { at, sum, tidy } from "@kilter/scenario";
import { type DamModel, type Layout, totalOf } from "./model/draft.js";
import { energyOf, headAt, stretchesOf } from "./output.js";
import { type Dam, damBelow, pastArrivals, type River } from "./river.js";
import { spillsOf } from "./spills.js";
import type { HydroPlan, ReservoirPlan } from "./types.js";

/** A flow of less than a litre in a period, in hm³, is a solver's rounding. */
const TRICKLE = 1e-9;

export function readPlan(layout: Layout, values: Float64Array, waterValues: readonly number[][] = []): HydroPlan {
  const { river, dams } = layout;
  const reservoirs = dams.map((part, index) => scheduleOf(layout, part, values, waterValues[index] ?? []));
  const total = (of: (dam: Dam, plan: ReservoirPlan) => number) =>
    sum(river.dams.map((dam) => of(dam, reservoirs[dam.index])));
  const priced = (dam: Dam, powers: readonly number[]) =>
    river.hours * powers.reduce((money, power, period) => money + power * at(dam.prices, period), 0);

  const sales = total((dam, { power }) => priced(dam, power));
  const pumpingCost = total((dam, { pumpPower }) => priced(dam, pumpPower));
  const startCost = total(({ plant }, { starts }) => starts * (plant?.startCost ?? 0));
  const waterLeft = total((dam, plan) => valueLeft(river, dam, plan));
  return {
    reservoirs,
    profit: tidy(sales - pumpingCost - startCost + waterLeft),
    sales: tidy(sales),
    pumpingCost: tidy(pumpingCost),
    startCost: tidy(startCost),
    waterLeft: tidy(waterLeft),
    spills: river.dams.flatMap((dam) => spillsOf(river, dam, reservoirs)),
  };
}

function scheduleOf(
  { river, dams }: Layout,
  part: DamModel,
  values: Float64Array,
  waterValue: number[],
): ReservoirPlan {
  const { dam } = part;
  const list = () => new Array<number>(river.periods).fill(0);
  const [volume, turbine, spill, pump, power, pumpPower, revenue, heads] = Array.from({ length: 8 }, list);
  const clean = (water: number) => (water < TRICKLE ? 0 : water);
  const below = dams[dam.below ?? dam.index];
  let starts = 0;
  for (let period = 0; period < river.periods; period++) {
    const flow = totalOf(part.turbine[period].flow, values);
    const lifted = period < part.pump.length ? values[part.pump[period]] : 0;
    // Where the model has no binary to keep the two apart, taking the same off both is free.
    const both = Math.min(flow, lifted);
    const [down, up] = [clean(flow - both), clean(lifted - both)];
    const head = headAt(river, dam, values[part.volume[period]], values[below.volume[period]]);
    const made = energyOf(stretchesOf(river, dam, period, head), down);
    const used = up * (dam.pump?.consumption ?? 0);

    volume[period] = tidy(values[part.volume[period]]);
    turbine[period] = tidy(down / river.volumePerFlow);
    spill[period] = tidy(clean(values[part.spill[period]]) / river.volumePerFlow);
    pump[period] = tidy(up / river.volumePerFlow);
    power[period] = tidy(made / river.hours);
    pumpPower[period] = tidy(used / river.hours);
    revenue[period] = tidy((made - used) * at(dam.prices, period));
    heads[period] = tidy(head ?? 0);
    const isOn = (when: number) => (when < 0 ? (dam.plant?.initialFlow ?? 0) > 0 : runs(dam, turbine[when]));
    if (isOn(period) && !isOn(period - 1)) starts++;
  }
  const head = headAt(river, dam, 0, 0) === undefined ? {} : { head: heads };
  return { name: dam.name, volume, turbine, spill, pump, power, pumpPower, revenue, waterValue, ...head, starts };
}

/** With a minimum flow, what a solver's tolerance lets through a standing turbine is no start. */
function runs({ plant }: Dam, flow: number): boolean {
  return flow > (plant?.minFlow ?? 0) / 2;
}

/** The value of a reservoir's end volume, and of its releases that are still on their way. */
function valueLeft(river: River, dam: Dam, { volume, turbine, spill }: ReservoirPlan): number {
  const { periods, volumePerFlow } = river;
  let travelling = 0;
  for (const arrival of pastArrivals(river, dam)) if (arrival.period >= periods) travelling += arrival.volume;
  for (const { lag, share } of dam.legs) {
    for (let period = Math.max(0, periods - lag); period < periods; period++)
      travelling += share * (turbine[period] + spill[period]) * volumePerFlow;
  }
  return volume[periods - 1] * (dam.waterValue ?? 0) + travelling * (damBelow(river, dam)?.waterValue ?? 0);
}
