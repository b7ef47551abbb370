// Each reservoir in each period is a node: what leaves it, less what enters, is its natural inflow. Its volume is an arc
// to the next period.
import type { Variable } from "@kilter/core";
import { addStore, at, byPeriod, type Formulation } from "@kilter/scenario";
import { type Dam, finalLimit, pastArrivals, type River, volumeAt, volumeLimits } from "../river.js";
import { type DamModel, fieldOf, flowLimit, WEIGHT } from "./valley.js";

/** Of targets that compete for the same water, the lowest gives way: it is the one that the water fails to reach. */
const UPSTREAM = 1e-3;

export function addReservoir(formulation: Formulation, river: River, dam: Dam): DamModel {
  const { requirements } = formulation;
  const { name, index, initialVolume: initial, level } = dam;
  const last = river.periods - 1;
  const supply = byPeriod(river, (period) => volumeAt(river, dam.inflow, period));
  let late = 0;
  for (const { to, period, volume } of pastArrivals(river))
    if (to === index && period <= last) supply[period] += volume;
    else if (to === index) late += volume;

  // As bounds, the end volume keeps the network. An explanation needs it apart from the other limits on the volume.
  const end = volumeLimits(river, dam, last);
  const isInBounds = dam.finalVolume !== undefined && !requirements && end.min <= end.max;
  const [min, max] = (["min", "max"] as const).map((side) =>
    isInBounds
      ? byPeriod(river, (period) => (period === last ? end[side] : at(dam[`${side}Volume`], period)))
      : dam[`${side}Volume`],
  );
  const range = Array.isArray(level) ? { min: level[0].volume, max: level.at(-1)?.volume } : undefined;
  const volume = { subject: `the volume of ${name}`, unit: "hm³", weight: WEIGHT.volume, topic: "volumes", range };
  const wording = {
    min: { ...volume, path: fieldOf(dam, "minVolume") },
    max: { ...volume, path: fieldOf(dam, "maxVolume") },
  };
  const { levels, balances } = addStore(formulation, {
    name,
    levelName: `${name} volume`,
    initial,
    supply,
    min,
    max,
    group: index,
    wording,
  });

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
    ...addEndValue(formulation, dam, levels[last], late),
    turbines: [],
    spills: [],
    pumped: [],
    releases: [],
  };
}

function addFinalVolume({ model, requirements }: Formulation, river: River, dam: Dam, volume: Variable) {
  if (dam.finalVolume === undefined) return undefined;
  const weight = WEIGHT.finalVolume + UPSTREAM * dam.depth;
  const row = model.row(`${dam.name} final volume`, [[1, volume]], finalLimit(dam));
  const subject = `the final volume of ${dam.name}`;
  const wording = { subject, unit: "hm³", period: river.periods - 1, weight, topic: "final volumes" };
  const path = fieldOf(dam, "finalVolume");
  if (typeof dam.finalVolume === "number") requirements?.row(row, "both", { ...wording, path });
  else {
    requirements?.row(row, "lower", { ...wording, path: [...path, "min"] });
    requirements?.row(row, "upper", { ...wording, path: [...path, "max"] });
  }
  return row;
}

/** The end volume and the water on its way meet in one more node. The values fall, so its arcs fill in order. */
function addEndValue({ model }: Formulation, { name, index, values }: Dam, volume: Variable, late: number) {
  const [{ value = 0 } = {}] = values;
  const node = values.length > 1 ? model.row(`${name} water left`, [], late) : undefined;
  const arriveLate = (share: number, flow: Variable) =>
    node === undefined ? model.addCost(share * value, flow) : model.addTerm(node, -share, flow);
  arriveLate(1, volume);
  if (node === undefined) {
    model.addOffset(late * value);
    return { arriveLate, valued: [] };
  }
  const valued = values.map((row, place) => {
    const max = (values[place + 1]?.volume ?? Infinity) - row.volume;
    const piece = model.variable(`${name} water left above ${row.volume}`, { max, cost: row.value, group: index });
    model.addTerm(node, 1, piece);
    return piece;
  });
  return { arriveLate, valued };
}
