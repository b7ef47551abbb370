// What a plant makes of its water. Flows are hm³ a period, and energy is MWh a period.
import { type Dam, damBelow, type River, volumeAt, volumeLimits } from "./river.js";

/** A range of flow over which each hm³ gives the same energy. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly productivity: number;
}

/** The head when the reservoir and the one below it hold these volumes. Undefined without the levels. */
export function headAt(river: River, dam: Dam, volume: number, volumeBelow: number): number | undefined {
  const levelBelow = damBelow(river, dam)?.level;
  const tail = dam.tailwater ?? (levelBelow && levelBelow.atZero + levelBelow.perHm3 * volumeBelow);
  return dam.level && tail !== undefined ? dam.level.atZero + dam.level.perHm3 * volume - tail : undefined;
}

/** The reservoirs whose volumes move a plant's productivity, and by how much. */
export function levelsOf(river: River, dam: Dam): { index: number; productivityPerHm3: number }[] {
  const below = dam.tailwater === undefined ? damBelow(river, dam) : undefined;
  const perMetre = dam.plant?.productivityPerMetre ?? 0;
  return (below ? [dam, below] : [dam])
    .map(({ index, level }) => ({
      index,
      productivityPerHm3: (index === dam.index ? perMetre : -perMetre) * (level?.perHm3 ?? 0),
    }))
    .filter(({ productivityPerHm3 }) => productivityPerHm3 !== 0);
}

function productivityAt({ plant }: Dam, head = 0): number {
  return (plant?.productivity ?? 0) + (plant?.productivityPerMetre ?? 0) * head;
}

/** The plant's output over its whole range of flow, at a given head. */
export function stretchesOf(river: River, dam: Dam, period: number, head?: number): Stretch[] {
  const { plant } = dam;
  if (!plant) return [];
  const { curve, maxFlow } = plant;
  if (!curve) return [{ from: 0, to: volumeAt(river, maxFlow, period), productivity: productivityAt(dam, head) }];
  return curve.map(({ flow, power }, point) => {
    const before = curve[point - 1] ?? { flow: 0, power: 0 };
    const [from, to] = [before.flow * river.volumePerFlow, flow * river.volumePerFlow];
    return { from, to, productivity: ((power - before.power) * river.hours) / (to - from) };
  });
}

/** The last stretch has no end here, since the nearest plan of an impossible scenario may pass `maxFlow`. */
export function energyOf(stretches: readonly Stretch[], flow: number): number {
  let energy = 0;
  for (const stretch of stretches) {
    const reach = stretch === stretches.at(-1) ? flow : Math.min(flow, stretch.to);
    energy += stretch.productivity * Math.max(0, reach - stretch.from);
  }
  return energy;
}

export function capacityOf(river: River, { plant }: Dam, period: number): number {
  return volumeAt(river, plant?.curve?.at(-1)?.flow ?? plant?.maxFlow, period);
}

/** The least and the most energy that one more hm³ can give in a period, at any flow and head. */
export function productivityRange(river: River, dam: Dam, period: number): { min: number; max: number } {
  const below = damBelow(river, dam);
  const own = volumeLimits(river, dam, period);
  const other = below ? volumeLimits(river, below, period) : own;
  const heads = [headAt(river, dam, own.min, other.max), headAt(river, dam, own.max, other.min)];
  const all = heads.flatMap((head) => stretchesOf(river, dam, period, head).map(({ productivity }) => productivity));
  return { min: Math.min(...all), max: Math.max(...all) };
}

/** The most that the turbine flow may change from one period to the next. */
export function rampOf(river: River, { plant }: Dam): number {
  return (plant?.maxRamp ?? Infinity) * river.hours * river.volumePerFlow;
}

/** Whether the ramp limit can ever bind. One that cannot is left out, so that the model may stay a network. */
export function isRamped(river: River, dam: Dam): boolean {
  const ramp = rampOf(river, dam);
  if (ramp === Infinity) return false;
  for (let period = 0; period < river.periods; period++) if (capacityOf(river, dam, period) > ramp) return true;
  return volumeAt(river, dam.plant?.initialFlow, 0) > ramp;
}
