// Rows that every plan meets anyway, but that cut fractional "on" values off the relaxation. They have the user's
// limits in their coefficients, so the model that explains an impossible scenario goes without them.
import type { Term } from "@kilter/core";
import { capacityOf, rampOf } from "../output.js";
import { volumeAt } from "../river.js";
import { type DamModel, type Draft, nameOf } from "./draft.js";

/** While the turbine stands, the whole minimum release is spilled. */
export function tightenReleases({ river, model }: Draft, { dam, turbine, spill }: DamModel): void {
  for (const [period, { on }] of turbine.entries()) {
    const min = volumeAt(river, dam.minRelease, period);
    if (on === undefined || min === 0) continue;
    const row = model.row(nameOf(dam, "release while off", period), [[1, spill[period]]], { min });
    model.addTerm(row, Math.min(min, capacityOf(river, dam, period)), on);
  }
}

/** In the period of a start, and in the one before a stop, the flow is at most one ramp. */
export function tightenRamps({ river, model }: Draft, { dam, ramped, turbine, start }: DamModel): void {
  if (!ramped || !dam.plant?.minFlow) return;
  const step = rampOf(river, dam);
  for (let period = 1; period < river.periods; period++) {
    const [before, now, started] = [turbine[period - 1].on, turbine[period].on, start[period]];
    if (before === undefined || now === undefined) continue;
    // "On in both periods", or else something that is at least that.
    const stays: Term[] | undefined =
      started === undefined
        ? undefined
        : [
            [1, now],
            [-1, started],
          ];
    for (const [when, on, other] of [
      [period, now, before],
      [period - 1, before, now],
    ] as const) {
      const beyond = capacityOf(river, dam, when) - step;
      if (beyond <= 0) continue;
      const what = when === period ? "ramp at a start" : "ramp at a stop";
      const row = model.row(nameOf(dam, what, period), [...turbine[when].flow, [-step, on]], { max: 0 });
      for (const [coefficient, variable] of stays ?? [[1, other]]) model.addTerm(row, -beyond * coefficient, variable);
    }
  }
}
