import type { Row, Variable } from "@kilter/core";
import { volumeAt } from "../river.js";
import { type DamModel, type Draft, nameOf } from "./draft.js";

/** Spill, and the way downstream of all that a reservoir releases. */
export function addReleases(draft: Draft, part: DamModel): void {
  const { river, model } = draft;
  const { dam, balance, spill, turbine } = part;
  for (let period = 0; period < river.periods; period++) {
    const outlet = addOutlet(draft, part, period);
    const release = (coefficient: number, variable: Variable) => {
      model.addTerm(balance[period], coefficient, variable);
      if (outlet === undefined) sendDownstream(draft, part, period, coefficient, variable);
      else model.addTerm(outlet, -coefficient, variable);
    };
    spill.push(model.variable(nameOf(dam, "spill", period), { max: volumeAt(river, dam.maxSpill, period, Infinity) }));
    release(1, spill[period]);
    for (const term of turbine[period].flow) release(term[0], term[1]);
  }
}

/** A minimum on a sum would be a side constraint. As the lower bound of an arc from one more node, it keeps the network. */
function addOutlet(draft: Draft, part: DamModel, period: number): Row | undefined {
  const min = volumeAt(draft.river, part.dam.minRelease, period);
  if (min === 0) return undefined;
  const release = draft.model.variable(nameOf(part.dam, "release", period), { min });
  part.release[period] = release;
  sendDownstream(draft, part, period, 1, release);
  return draft.model.row(nameOf(part.dam, "outlet", period), [[1, release]], 0);
}

function sendDownstream(
  { river, model, dams }: Draft,
  { dam }: DamModel,
  period: number,
  coefficient: number,
  variable: Variable,
): void {
  if (dam.below === undefined) return;
  const below = dams[dam.below];
  for (const { lag, share } of dam.legs) {
    if (period + lag < river.periods) model.addTerm(below.balance[period + lag], -share * coefficient, variable);
    else model.addCost(share * coefficient * (below.dam.waterValue ?? 0), variable);
  }
}
