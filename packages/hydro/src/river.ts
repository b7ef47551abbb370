// A scenario in the model's units: every flow is the hm³ that pass in one period.
import { at, type Horizon, horizonOf, type Path, placesOf, type Series } from "@kilter/scenario";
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
  /** The place of the reservoir downstream. */
  readonly below?: number;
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
  const dams = reservoirs.map((reservoir, index) => ({
    ...UNSET,
    ...reservoir,
    index,
    below: places.get(reservoir.downstream),
    legs: legsOf((reservoir.delayMinutes ?? 0) / stepMinutes),
    prices: reservoir.plant?.prices ?? prices,
    turbines: plantsOf(reservoir, ["reservoirs", index]).map((plant) => ({
      ...plant,
      prices: plant.prices ?? prices,
      minFlow: plant.minFlow ?? 0,
      maxFlow: plant.curve?.at(-1)?.flow ?? plant.maxFlow ?? 0,
    })),
  }));
  const volumePerFlow = HM3_AN_HOUR[flowUnit] * horizon.hours;
  return { ...horizon, scenario, dams, flowUnit: flowUnit.replace("3", "³"), volumePerFlow };
}

export function plantsOf({ name, plant }: Reservoir, parent: Path): (Plant & Pick<Turbine, "label" | "path">)[] {
  return plant ? [{ ...plant, label: name, path: [...parent, "plant"] }] : [];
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
  for (const { pastReleases = [], below, legs } of river.dams) {
    if (below === undefined) continue;
    for (const [place, flow] of pastReleases.entries())
      for (const { lag, share } of legs) {
        const period = place - pastReleases.length + lag;
        if (period >= 0) yield { to: below, period, volume: share * flow * river.volumePerFlow };
      }
  }
}

/** What so much water at a reservoir is worth at the end. */
export function worthOf({ waterValue = 0 }: Dam, volume: number): number {
  return waterValue * volume;
}

/** The least and the most that a reservoir may hold at the end of a period. */
export function volumeLimits(river: River, dam: Dam, period: number): { min: number; max: number } {
  const target = period === river.periods - 1 ? dam.finalVolume : undefined;
  return { min: target ?? at(dam.minVolume, period), max: target ?? at(dam.maxVolume, period) };
}

/** How many reservoirs its water passes on the way to the sea. */
export function depthOf(river: River, dam: Dam): number {
  const below = damBelow(river, dam);
  return below ? 1 + depthOf(river, below) : 0;
}
