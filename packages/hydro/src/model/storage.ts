// Each reservoir in each period is a node: what leaves it, less what enters, is its natural inflow. Its volume is an arc
// to the next period.
import type { Variable } from "@kilter/core";
import { addStore, at, byPeriod, type Formulation } from "@kilter/scenario";
import { type Dam, depthOf, pastArrivals, type River, volumeAt, volumeLimits } from "../river.js";
import { type DamModel, fieldOf, flowLimit, WEIGHT } from "./valley.js";

/** Of targets that compete for the same water, the lowest gives way: it is the one that the water fails to reach. */
const UPSTREAM = 1e-3;

export function addReservoir(formulation: Formulation, river: River, dam: Dam): DamModel {
  const { model, requirements } = formulation;
  const { name, index, initialVolume: initial, finalVolume, waterValue = 0 } = dam;
  const last = river.periods - 1;
  const supply = byPeriod(river, (period) => volumeAt(river, dam.inflow, period));
  for (const { to, period, volume } of pastArrivals(river))
    if (to === index && period <= last) supply[period] += volume;
    else if (to === index) model.addOffset(volume * waterValue);

  // As bounds, the end volume keeps the network. An explanation needs it apart from the other limits on the volume.
  const isInBounds = finalVolume !== undefined && !requirements;
  const [min, max] = (["min", "max"] as const).map((side) =>
    isInBounds ? byPeriod(river, (period) => volumeLimits(river, dam, period)[side]) : dam[`${side}Volume`],
  );
  const volume = { subject: `the volume of ${name}`, unit: "hm³", weight: WEIGHT.volume, topic: "volumes" };
  const wording = {
    min: { ...volume, path: fieldOf(dam, "minVolume") },
    max: { ...volume, path: fieldOf(dam, "maxVolume") },
  };
  const { levels, balances } = addStore(formulation, { name, initial, supply, min, max, group: index, wording });
  model.addCost(waterValue, levels[last]);

  for (const [period, balance] of requirements ? balances.entries() : []) {
    const limit = at(dam.inflow, period, 0);
    const loss = flowLimit(river, period, `the inflow of ${name}`, WEIGHT.loss, fieldOf(dam, "inflow"));
    if (limit < 0) requirements?.row(balance, "upper", { ...loss, limit });
  }
  return {
    dam,
    balances,
    volumes: levels,
    final: isInBounds ? undefined : addFinalVolume(formulation, river, dam, levels[last]),
    arriveLate: (share, flow) => model.addCost(share * waterValue, flow),
    turbines: [],
    spills: [],
    pumped: [],
    releases: [],
  };
}

function addFinalVolume({ model, requirements }: Formulation, river: River, dam: Dam, volume: Variable) {
  if (dam.finalVolume === undefined) return undefined;
  const weight = WEIGHT.finalVolume + UPSTREAM * depthOf(river, dam);
  const row = model.row(`${dam.name} final volume`, [[1, volume]], dam.finalVolume);
  const subject = `the final volume of ${dam.name}`;
  const wording = { subject, unit: "hm³", period: river.periods - 1, weight, topic: "final volumes" };
  requirements?.row(row, "both", { ...wording, path: fieldOf(dam, "finalVolume") });
  return row;
}
