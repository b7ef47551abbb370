// Why water is spilled: what makes it leave the reservoir, and what keeps it out of the turbine.
import { at, tidy } from "@kilter/scenario";
import { dependsOnHead, flowsOfPlant, levelAt, rampOf } from "./output.js";
import { type Dam, finalLimit, type River, type Turbine } from "./river.js";
import type { ReservoirPlan, Spill, SpillCause, TurbineLimit } from "./types.js";

/** A figure this near to a limit, relatively, is at it. */
const AT_LIMIT = 1e-6;

const CAUSES: Readonly<Record<SpillCause, (dam: Dam) => string>> = {
  full: () => "The reservoir is full",
  minRelease: () => "The minimum release must flow",
  makeRoom: () => "Room is needed for water that the spillway could not pass later",
  finalVolume: () => "The reservoir must come down to its final volume",
  downstream: ({ downstream, spillTo }) => `The water is needed or worth more at ${spillTo ?? downstream}`,
  head: () => "A lower level here gives more output",
  unwanted: () => "The water is worth nothing in store",
};

const LIMITS: Readonly<Record<TurbineLimit, string>> = {
  noPlant: "there is no plant",
  negativePrice: "the price is negative",
  maxFlow: "the turbine can take no more",
  pumping: "the pump is running",
  ramp: "the turbine's ramp limit holds it back",
  minFlow: "running the turbine at its minimum flow would not pay",
  noGain: "turbining it would earn nothing more",
};

export function spillsOf(river: River, dam: Dam, plans: readonly ReservoirPlan[]): Spill[] {
  const plan = plans[dam.index];
  const spills: { -readonly [Field in keyof Spill]: Spill[Field] }[] = [];
  const pressures = pressuresOf(river, dam, plan);
  for (let period = 0; period < river.periods; period++) {
    const flow = plan.spill[period];
    if (flow === 0) continue;
    const cause = causeOf(river, dam, plan, period, pressures[period]);
    const turbine = limitOf(river, dam, plan, period);
    const volume = flow * river.volumePerFlow;
    const before = spills.at(-1);
    if (before?.last === period - 1 && before.cause === cause && before.turbine === turbine) {
      before.last = period;
      before.volume += volume;
    } else {
      const reason = `${CAUSES[cause](dam)}, and ${LIMITS[turbine]}.`;
      spills.push({ reservoir: dam.name, first: period, last: period, volume, cause, turbine, reason });
    }
  }
  return spills.map((spill) => ({ ...spill, volume: tidy(spill.volume) }));
}

function reaches(value: number, limit: number): boolean {
  return value >= limit - AT_LIMIT * Math.abs(value);
}

/** For each period, the limit on the volume that would break if its spill were put off, looking back from the end. */
function pressuresOf({ periods }: River, dam: Dam, { volume, spill }: ReservoirPlan) {
  const pressures = new Array<SpillCause | undefined>(periods);
  for (let period = periods - 1; period >= 0; period--) {
    if (reaches(volume[period], at(dam.maxVolume, period))) pressures[period] = "full";
    else if (period === periods - 1)
      pressures[period] = reaches(volume[period], finalLimit(dam).max ?? Infinity) ? "finalVolume" : undefined;
    else if (reaches(spill[period + 1], at(dam.maxSpill, period + 1, Infinity)))
      pressures[period] = pressures[period + 1] === "full" ? "makeRoom" : pressures[period + 1];
  }
  return pressures;
}

function causeOf(river: River, dam: Dam, plan: ReservoirPlan, period: number, pressure?: SpillCause): SpillCause {
  if (reaches(at(dam.minRelease, period, 0), plan.turbine[period] + plan.spill[period])) return "minRelease";
  if (pressure) return pressure;
  const setsHead = ({ below, tailwater, turbines }: Dam) =>
    below === dam.index && tailwater === undefined && turbines.some(dependsOnHead);
  const isWanted =
    dam.spillsTo !== undefined && !(plan.waterValue[period] < 0 && dam.values.some(({ value }) => value < 0));
  if (isWanted) return "downstream";
  return levelAt(dam, 0) !== levelAt(dam, plan.volume[period] + 1) && river.dams.some(setsHead) ? "head" : "unwanted";
}

/** Of several plants, the first that could take more says why it does not. */
function limitOf(river: River, dam: Dam, plan: ReservoirPlan, period: number): TurbineLimit {
  for (const [place, plant] of dam.turbines.entries()) {
    const limit = limitOfPlant(river, plant, flowsOfPlant(plan, place), period, plan.pump[period] > 0);
    if (limit !== "maxFlow") return limit;
  }
  return dam.turbines.length > 0 ? "maxFlow" : "noPlant";
}

function limitOfPlant(
  river: River,
  plant: Turbine,
  turbine: readonly number[],
  period: number,
  pumps: boolean,
): TurbineLimit {
  const flow = turbine[period];
  if (reaches(flow, at(plant.maxFlow, period))) return "maxFlow";
  if (at(plant.prices, period) < 0) return "negativePrice";
  if (pumps) return "pumping";
  if (flow === 0 && plant.minFlow) return "minFlow";
  const step = rampOf(river, plant) / river.volumePerFlow;
  const neighbours = [period === 0 ? plant.initialFlow : turbine[period - 1], turbine.at(period + 1)];
  return neighbours.some((other) => other !== undefined && reaches(flow, other + step)) ? "ramp" : "noGain";
}
