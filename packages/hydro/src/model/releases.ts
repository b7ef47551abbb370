import type { Term } from "@kilter/core";
import { volumeAt } from "../river.js";
import { type DamModel, nameOf, type RiverModel, times } from "./parts.js";

/** Spill, and the way downstream of all that a reservoir releases. */
export function addReleases(built: RiverModel, part: DamModel): void {
  const { river, model } = built;
  const { dam, balance, spill, turbine } = part;
  for (let period = 0; period < river.periods; period++) {
    spill.push(model.variable(nameOf(dam, "spill", period), { max: volumeAt(river, dam.maxSpill, period, Infinity) }));
    const released: Term[] = [[1, spill[period]], ...turbine[period].flow];
    for (const [coefficient, variable] of released) model.addTerm(balance[period], coefficient, variable);
    sendDownstream(built, part, period, throughOutlet(built, part, period, released));
  }
}

/** A minimum on a sum would be a side constraint. As the lower bound of one more arc, it keeps the network. */
function throughOutlet({ river, model }: RiverModel, part: DamModel, period: number, released: Term[]): Term[] {
  const min = volumeAt(river, part.dam.minRelease, period);
  if (min === 0) return released;
  const release = model.variable(nameOf(part.dam, "release", period), { min });
  model.row(nameOf(part.dam, "outlet", period), [[1, release], ...times(-1, released)], 0);
  part.release[period] = release;
  return [[1, release]];
}

function sendDownstream({ river, model, dams }: RiverModel, { dam }: DamModel, period: number, released: Term[]): void {
  if (dam.below === undefined) return;
  const below = dams[dam.below];
  for (const { lag, share } of dam.legs) {
    for (const [coefficient, variable] of released) {
      if (period + lag < river.periods) model.addTerm(below.balance[period + lag], -share * coefficient, variable);
      else model.addCost(share * coefficient * (below.dam.waterValue ?? 0), variable);
    }
  }
}
