import { at, type Chart, type Series, type TimelineChart } from "@kilter/scenario";
import type { Dam, River } from "./river.js";
import type { HydroPlan, ReservoirPlan } from "./types.js";

type Line = TimelineChart["series"][number];

export function chartsOf(river: River, plan: HydroPlan, prices: readonly number[]): Chart[] {
  const { reservoirs } = plan;
  const held = plan.prices === "decisions-fixed" ? ", with on/off decisions held" : "";
  const periods = river.labels();
  const timeline = (title: string, series: Line[]): Chart => ({ kind: "timeline", title, periods, series });
  const valued = reservoirs.filter(({ waterValue }) => waterValue.length > 0);
  const waterValues = valued.map(({ name, waterValue }) => line(name, "per hm³", "steps", waterValue));
  const ownPrices = river.dams
    .flatMap(({ turbines }) => turbines.filter((turbine) => turbine.prices !== prices))
    .map((turbine) => line(`Price at ${turbine.label}`, "per MWh", "steps", byPeriod(river, turbine.prices)));
  const stations = reservoirs.flatMap(({ name, plants, head }) => {
    const flows = (plants ?? []).map((plant) => line(plant.name, river.flowUnit, "stack", plant.turbine));
    return plants
      ? [timeline(`Turbines of ${name}`, [...flows, ...(head ? [line("Head", "m", "line", head)] : [])])]
      : [];
  });
  return [
    timeline("Price and output", [
      ...river.dams.flatMap((dam) => outputLines(dam, reservoirs[dam.index])),
      line("Price", "per MWh", "steps", prices),
      ...ownPrices,
    ]),
    ...stations,
    ...river.dams.map((dam) => timeline(`Volume of ${dam.name}`, volumeLines(river, dam, reservoirs[dam.index]))),
    ...(valued.length > 0 ? [timeline(`Water value${held}`, waterValues)] : []),
  ];
}

function line(name: string, unit: string, style: Line["style"], values: readonly number[]): Line {
  return { name, unit, style, values };
}

function byPeriod({ periods }: River, values: Series): number[] {
  return Array.from({ length: periods }, (_, period) => at(values, period));
}

function outputLines({ name, turbines, pump }: Dam, { power, pumpPower }: ReservoirPlan): Line[] {
  const taken = pumpPower.map((used) => 0 - used);
  return [
    ...(turbines.length > 0 ? [line(name, "MW", "stack", power)] : []),
    ...(pump ? [line(`${name} pump`, "MW", "stack", taken)] : []),
  ];
}

function volumeLines(river: River, { minVolume, maxVolume }: Dam, { volume }: ReservoirPlan): Line[] {
  return [
    line("Volume", "hm³", "line", volume),
    line("Minimum", "hm³", "limit", byPeriod(river, minVolume)),
    line("Maximum", "hm³", "limit", byPeriod(river, maxVolume)),
  ];
}
