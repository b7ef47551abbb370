// What a plant makes of its water. Flows are hm³ a period, and power is MW.
import { polylineAt } from "@kilter/core/nonlinear";
import { at } from "@kilter/scenario";
import { type Dam, damBelow, type River, type Turbine, volumeAt } from "./river.js";
import type { ReservoirPlan } from "./types.js";

/** The MWh that a hm³ gives in falling a metre, for each percent of efficiency: 0.00981 MW for a m³/s. */
export const MWH_A_PERCENT = 0.00981 / 0.0036 / 100;

export function levelAt({ level }: Dam, volume: number): number | undefined {
  if (!Array.isArray(level)) return level && level.atZero + level.perHm3 * volume;
  return polylineAt(
    level.map((point) => [point.volume, point.level]),
    volume,
  );
}

/** The head that is lost is this times the square of the reservoir's turbine flow. */
export function dragOf({ hours }: River, { headLoss = 0 }: Dam): number {
  return headLoss / (0.0036 * hours) ** 2;
}

/** The head when the reservoir and the one below it hold these volumes. Undefined without the levels. */
export function headAt(river: River, dam: Dam, period: number, volume: number, volumeBelow: number) {
  const below = damBelow(river, dam);
  const tail = dam.tailwater === undefined ? below && levelAt(below, volumeBelow) : at(dam.tailwater, period);
  const level = levelAt(dam, volume);
  return level === undefined || tail === undefined ? undefined : level - tail;
}

export function dependsOnHead(plant: Pick<Turbine, "productivityPerMetre" | "efficiency">): boolean {
  return plant.productivityPerMetre !== undefined || plant.efficiency !== undefined;
}

/** A curve's last line has no end here, since the nearest plan of an impossible scenario may pass it. */
export function powerAt(river: River, turbine: Turbine, flow: number, head = 0, headLost = 0): number {
  const { curve, efficiency, productivity = 0, productivityPerMetre = 0 } = turbine;
  if (efficiency) {
    const percent = polylineAt(
      efficiency.map((point) => [point.flow, point.percent]),
      flow / river.volumePerFlow,
    );
    return (flow * MWH_A_PERCENT * percent * (head - headLost)) / river.hours;
  }
  if (!curve) return (flow * (productivity + productivityPerMetre * head)) / river.hours;
  return polylineAt([[0, 0], ...curve.map(({ flow, power }) => [flow, power] as const)], flow / river.volumePerFlow);
}

/** The flows at which a plant's output bends, with these two as the first and the last. */
export function knotsOf(river: River, { curve }: Turbine, least: number, most: number): number[] {
  if (!curve) return least === most && least > 0 ? [least] : [least, most];
  const inner = curve.map(({ flow }) => flow * river.volumePerFlow).filter((flow) => flow > least && flow < most);
  return least === most && least > 0 ? [least] : [least, ...inner, most];
}

/** The least and the most energy that one more hm³ can give in a period, at any flow and head. */
export function productivityRange(river: River, dam: Dam, turbine: Turbine, period: number) {
  const below = damBelow(river, dam) ?? dam;
  const heads = [
    headAt(river, dam, period, at(dam.minVolume, period), at(below.maxVolume, period)),
    headAt(river, dam, period, at(dam.maxVolume, period), at(below.minVolume, period)),
  ];
  const knots = knotsOf(river, turbine, 0, volumeAt(river, turbine.maxFlow, period) || 1);
  const all = heads.flatMap((head) =>
    knots.slice(1).map((flow, before) => {
      const rise = powerAt(river, turbine, flow, head) - powerAt(river, turbine, knots[before], head);
      return (rise * river.hours) / (flow - knots[before]);
    }),
  );
  return { min: Math.min(...all), max: Math.max(...all) };
}

/** The most that the turbine flow may change from one period to the next. */
export function rampOf(river: River, { maxRamp = Infinity }: Turbine): number {
  return maxRamp * river.hours * river.volumePerFlow;
}

/** One plant's flows in a plan, which lists them apart only for `plants`. */
export function flowsOfPlant(plan: ReservoirPlan, place: number): readonly number[] {
  return (plan.plants?.[place] ?? plan).turbine;
}
