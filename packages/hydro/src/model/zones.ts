// A turbine's range of flow in one period, cut into zones within which revenue is concave. Inside a zone a linear
// program fills the pieces in order by itself, so only the step from one zone to the next takes a binary.
import { at } from "@kilter/scenario";
import { energyOf, headAt, productivityRange, type Stretch, stretchesOf } from "../output.js";
import { type River, volumeAt } from "../river.js";
import type { DamModel } from "./draft.js";

export interface Piece {
  length: number;
  /** Revenue for each hm³. */
  readonly worth: number;
}

export interface Zone {
  /** The flow at which it begins, and the revenue there. */
  readonly from: number;
  readonly revenue: number;
  readonly pieces: Piece[];
}

/** Points of a curve that lie on one line give slopes that differ by rounding, which must not cost a binary. */
const SAME_SLOPE = 1e-12;

/** The first zone begins at the minimum flow. There is none when the turbine must stand. */
export function zonesOf(river: River, part: DamModel, period: number): Zone[] {
  const { dam } = part;
  const price = at(dam.prices, period);
  const minFlow = volumeAt(river, dam.plant?.minFlow, period);
  // The head is that of empty reservoirs; the products with the volumes add the rest.
  const stretches = stretchesOf(river, dam, period, headAt(river, dam, 0, 0));
  const most = usefulFlow(river, part, period, stretches, minFlow);
  if (stretches.length === 0 || most < minFlow) return [];

  const zoneAt = (from: number): Zone => ({ from, revenue: price * energyOf(stretches, from), pieces: [] });
  const zones = [zoneAt(minFlow)];
  for (const { from, to, productivity } of stretches) {
    const piece = { length: Math.min(to, most) - Math.max(from, minFlow), worth: price * productivity };
    if (piece.length <= 0) continue;
    const { pieces } = zones[zones.length - 1];
    const last = pieces.at(-1);
    if (last && Math.abs(piece.worth - last.worth) <= SAME_SLOPE * Math.abs(last.worth)) last.length += piece.length;
    else if (!last || piece.worth < last.worth) pieces.push(piece);
    else zones.push({ ...zoneAt(from), pieces: [piece] });
  }
  // A turbine that is out of service keeps its variable, so that an explanation can name that limit.
  if (minFlow === 0 && zones[0].pieces.length === 0) zones[0].pieces.push({ length: 0, worth: 0 });
  return zones;
}

/** The most flow worth having. At a negative price an open spillway passes the same water without the loss. */
function usefulFlow(river: River, { dam, ramped }: DamModel, period: number, stretches: Stretch[], minFlow: number) {
  const capacity = stretches.at(-1)?.to ?? 0;
  if (at(dam.prices, period) >= 0 || ramped || dam.maxSpill !== undefined || capacity === 0) return capacity;
  const lowest = productivityRange(river, dam, period).min;
  if (!dam.plant?.curve && lowest <= 0) return capacity;
  // Running on at the minimum may still save a start.
  const kept = dam.plant?.startCost ? minFlow : 0;
  const firstLoss = stretches.find(({ to, productivity }) => to > kept && (productivity > 0 || !dam.plant?.curve));
  return Math.min(capacity, Math.max(kept, firstLoss?.from ?? capacity));
}
