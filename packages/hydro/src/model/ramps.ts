import { rampOf } from "../output.js";
import { volumeAt } from "../river.js";
import { type DamModel, type Draft, nameOf, times } from "./draft.js";

export function addRamps({ river, model }: Draft, { dam, ramped, turbine, ramp }: DamModel): void {
  if (!ramped) return;
  const step = rampOf(river, dam);
  const initialFlow = dam.plant?.initialFlow;
  for (let period = initialFlow === undefined ? 1 : 0; period < river.periods; period++) {
    const change = [...turbine[period].flow, ...times(-1, turbine[period - 1]?.flow ?? [])];
    const before = period === 0 ? volumeAt(river, initialFlow, 0) : 0;
    ramp[period] = model.row(nameOf(dam, "ramp", period), change, { min: before - step, max: before + step });
  }
}
