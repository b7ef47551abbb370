// What a plant makes of its water. Flows are hm³ a period, and power is MW.
import { polylineAt } from "@kilter/core/nonlinear";
import { at } from "@kilter/scenario";
import { type Dam, damBelow, type River, type Turbine, volumeAt } from "./river.js";

export function levelAt({ level }: Dam, volume: number): number | undefined {
  return level && level.atZero + level.perHm3 * volume;
}

/** The head when the reservoir and the one below it hold these volumes. Undefined without the levels. */
export function headAt(river: River, dam: Dam, period: number, volume: number, volumeBelow: number) {
  const below = damBelow(river, dam);
  const tail = dam.tailwater === undefined ? below && levelAt(below, volumeBelow) : at(dam.tailwater, period);
  const level = levelAt(dam, volume);
  return level === undefined || tail === undefined ? undefined : level - tail;
}

export function dependsOnHead({ productivityPerMetre }: Pick<Turbine, "productivityPerMetre">): boolean {
  return productivityPerMetre !== undefined;
}

/** A curve's last line has no end here, since the nearest plan of an impossible scenario may pass it. */
export function powerAt(river: River, turbine: Turbine, flow: number, head = 0): number {
  const { curve, productivity = 0, productivityPerMetre = 0 } = turbine;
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
