import type { Variable } from "@kilter/core";
import { nameIn, scaled, termOf } from "@kilter/scenario";
import { rampOf } from "../output.js";
import { volumeAt } from "../river.js";
import { capacityOf, type TurbineModel, type Valley, WEIGHT } from "./valley.js";

export function addRamps(valley: Valley, plant: TurbineModel, starts: readonly (Variable | undefined)[]): void {
  const { river, model, requirements } = valley;
  const { turbine, curves } = plant;
  if (!plant.isRamped) return;
  const { label, path, initialFlow, maxRamp } = turbine;
  const step = rampOf(river, turbine);
  const scale = 1 / (river.volumePerFlow * river.hours);
  const wording = {
    unit: `${river.flowUnit} an hour`,
    limit: maxRamp,
    weight: WEIGHT.ramp,
    path: [...path, "maxRamp"],
  };
  for (let period = initialFlow === undefined ? 1 : 0; period < river.periods; period++) {
    const change = [...curves[period].x, ...scaled(-1, curves[period - 1]?.x ?? [])];
    const before = period === 0 ? volumeAt(river, initialFlow, 0) : 0;
    const row = model.row(nameIn(period, label, "ramp"), change, { min: before - step, max: before + step });
    requirements?.row(row, "upper", { ...wording, period, subject: `the upward ramp of ${label}`, scale });
    requirements?.row(row, "lower", { ...wording, period, subject: `the downward ramp of ${label}`, scale: -scale });
    if (!requirements && period > 0 && turbine.minFlow) tightenRamp(valley, plant, period, starts[period]);
  }
}

/** In the period of a start, and in the one before a stop, the flow is at most one ramp. That cuts off fractions of "on". */
function tightenRamp(valley: Valley, { turbine, curves }: TurbineModel, period: number, start?: Variable): void {
  const step = rampOf(valley.river, turbine);
  const [before, now] = [curves[period - 1].on, curves[period].on];
  if (before === undefined || now === undefined) return;
  for (const [what, when, on, other] of [
    ["ramp at a start", period, now, before],
    ["ramp at a stop", period - 1, before, now],
  ] as const) {
    // "On in both periods", or else something that is at least that.
    const stays = start === undefined ? termOf(1, other) : [...termOf(1, now), ...termOf(-1, start)];
    const beyond = capacityOf(valley, turbine, when) - step;
    const terms = [...curves[when].x, ...termOf(-step, on), ...scaled(-beyond, stays)];
    if (beyond > 0) valley.model.row(nameIn(period, turbine.label, what), terms, { max: 0 });
  }
}
