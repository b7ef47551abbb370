// A scenario in the model's units: every flow is the hm³ that pass in one period.
import { at, type Horizon, horizonOf, type Limit, type Path, placesOf, type Series, sum } from "@kilter/scenario";
import { type HydroScenario, type Plant, type Reservoir, reservoirSchema } from "./schema.js";

const HM3_AN_HOUR = { "m3/s": 0.0036, "hm3/h": 1 };
/** A delay this close to a whole number of steps is one: 0.3 / 0.1 must not turn a network into a general model. */
const WHOLE_STEPS = 1e-9;

/** A share of a release, and how many periods it takes to arrive. */
export interface Leg {
  readonly lag: number;
  readonly share: number;
}

/** A plant, with its range of flow filled in from its curve. */
export interface Turbine extends Omit<Plant, "prices" | "maxFlow"> {
  /** Among `plants`. */
  readonly name?: string;
  /** How sentences and variables name it. */
  readonly label: string;
  readonly path: Path;
  readonly prices: Series;
  readonly minFlow: number;
  readonly maxFlow: Series;
}

export interface Dam extends Reservoir {
  /** Its place in the scenario's list. */
  readonly index: number;
  /** The places of the reservoirs that take its turbined water and its spill. */
  readonly below?: number;
  readonly spillsTo?: number;
  /** How many reservoirs its water passes at most on the way to the sea. */
  readonly depth: number;
  /** Its `waterValue` as a table; empty without one. */
  readonly values: readonly { readonly volume: number; readonly value: number }[];
  readonly legs: readonly Leg[];
  /** What its pump pays. */
  readonly prices: Series;
  readonly turbines: readonly Turbine[];
}

export interface River extends Horizon {
  readonly scenario: HydroScenario;
  readonly dams: readonly Dam[];
  /** The unit of flows, as sentences write it. */
  readonly flowUnit: string;
  /** The hm³ that a flow of 1 carries in a period. */
  readonly volumePerFlow: number;
}

/** Every optional field, so that all dams have one shape in the loops over periods. */
const UNSET: Partial<Reservoir> = Object.fromEntries(
  Object.keys(reservoirSchema.shape).map((field) => [field, undefined]),
);

export function riverOf(scenario: HydroScenario): River {
  const { reservoirs, prices, stepMinutes = 60, flowUnit = "m3/s" } = scenario;
  const horizon = horizonOf(scenario);
  const places: ReadonlyMap<string | undefined, number> = placesOf(reservoirs);
  const depths = new Map<string | undefined, number>([[undefined, -1]]);
  const depthOf = (name?: string): number => {
    const { downstream, spillTo } = reservoirs[places.get(name) ?? 0];
    const depth = depths.get(name) ?? 1 + Math.max(depthOf(downstream), depthOf(spillTo));
    depths.set(name, depth);
    return depth;
  };
  const dams = reservoirs.map((reservoir, index) => ({
    ...UNSET,
    ...reservoir,
    index,
    below: places.get(reservoir.downstream),
    spillsTo: places.get(reservoir.spillTo ?? reservoir.downstream),
    depth: depthOf(reservoir.name),
    values:
      typeof reservoir.waterValue === "number"
        ? [{ volume: 0, value: reservoir.waterValue }]
        : (reservoir.waterValue ?? []),
    legs: legsOf((reservoir.delayMinutes ?? 0) / stepMinutes),
    prices: reservoir.plant?.prices ?? prices,
    turbines: plantsOf(reservoir, ["reservoirs", index]).map((plant) => ({
      ...plant,
      prices: plant.prices ?? prices,
      minFlow: plant.efficiency?.[0].flow ?? plant.minFlow ?? 0,
      maxFlow: (plant.curve ?? plant.efficiency)?.at(-1)?.flow ?? plant.maxFlow ?? 0,
    })),
  }));
  const volumePerFlow = HM3_AN_HOUR[flowUnit] * horizon.hours;
  return { ...horizon, scenario, dams, flowUnit: flowUnit.replace("3", "³"), volumePerFlow };
}

/** A reservoir's plants, however it gives them. */
export function plantsOf(
  { name, plant, plants = [] }: Reservoir,
  parent: Path,
): (Plant & Pick<Turbine, "name" | "label" | "path">)[] {
  if (plant) return [{ ...plant, label: name, path: [...parent, "plant"] }];
  return plants.map((each, place) => ({ ...each, label: `${name} ${each.name}`, path: [...parent, "plants", place] }));
}

function legsOf(steps: number): Leg[] {
  if (Math.abs(steps - Math.round(steps)) < WHOLE_STEPS) return [{ lag: Math.round(steps), share: 1 }];
  const lag = Math.floor(steps);
  return [
    { lag, share: lag + 1 - steps },
    { lag: lag + 1, share: steps - lag },
  ];
}

export function damBelow({ dams }: River, { below }: Dam): Dam | undefined {
  return below === undefined ? undefined : dams[below];
}

/** A period's flow from a series, in hm³. */
export function volumeAt(river: River, flows: Series | undefined, period: number, absent = 0): number {
  return at(flows, period, absent) * river.volumePerFlow;
}

/** Where, when and how much of the releases before the start arrives, be it after the end. */
export function* pastArrivals(river: River) {
  for (const { pastReleases = [], pastSpills = [], below, spillsTo, legs } of river.dams)
    for (const [to, flows] of [
      [below, pastReleases],
      [spillsTo, pastSpills],
    ] as const)
      for (const [place, flow] of flows.entries())
        for (const { lag, share } of legs) {
          const period = place - flows.length + lag;
          if (period >= 0 && to !== undefined) yield { to, period, volume: share * flow * river.volumePerFlow };
        }
}

/** What so much water at a reservoir is worth at the end. */
export function worthOf({ values }: Dam, water: number): number {
  const within = (row: number) =>
    Math.max(0, Math.min(water, values[row + 1]?.volume ?? Infinity) - values[row].volume);
  return sum(values.map(({ value }, row) => value * within(row)));
}

export function finalLimit({ finalVolume }: Reservoir): Limit {
  return typeof finalVolume === "number" ? { min: finalVolume, max: finalVolume } : (finalVolume ?? {});
}

/** The least and the most that a reservoir may hold at the end of a period. */
export function volumeLimits(river: River, dam: Dam, period: number): { min: number; max: number } {
  const { min = 0, max = Infinity } = period === river.periods - 1 ? finalLimit(dam) : {};
  return { min: Math.max(min, at(dam.minVolume, period)), max: Math.min(max, at(dam.maxVolume, period)) };
}
