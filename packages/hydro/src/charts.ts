import { at, type Chart, type TimelineChart } from "@kilter/scenario";
import type { Dam, River } from "./river.js";
import type { HydroPlan, ReservoirPlan } from "./types.js";

type Line = TimelineChart["series"][number];

export function chartsOf(river: River, { reservoirs }: HydroPlan, prices: readonly number[]): Chart[] {
  const periods = river.labels();
  const timeline = (title: string, series: Line[]): Chart => ({ kind: "timeline", title, periods, series });
  const valued = reservoirs.filter(({ waterValue }) => waterValue.length > 0);
  const waterValues = valued.map(({ name, waterValue }) => line(name, "per hm³", "steps", waterValue));
  return [
    timeline("Price and output", [
      ...river.dams.flatMap((dam) => outputLines(dam, reservoirs[dam.index])),
      line("Price", "per MWh", "steps", prices),
      ...river.dams.flatMap(({ name, plant }) =>
        plant?.prices === undefined
          ? []
          : [
              line(
                `Price at ${name}`,
                "per MWh",
                "steps",
                prices.map((_, period) => at(plant.prices, period, 0)),
              ),
            ],
      ),
    ]),
    ...river.dams.map((dam) => timeline(`Volume of ${dam.name}`, volumeLines(dam, reservoirs[dam.index]))),
    ...(valued.length > 0 ? [timeline("Water value", waterValues)] : []),
  ];
}

function line(name: string, unit: string, style: Line["style"], values: readonly number[]): Line {
  return { name, unit, style, values };
}

function outputLines({ name, plant, pump }: Dam, { power, pumpPower }: ReservoirPlan): Line[] {
  const taken = pumpPower.map((used) => 0 - used);
  return [
    ...(plant ? [line(name, "MW", "stack", power)] : []),
    ...(pump ? [line(`${name} pump`, "MW", "stack", taken)] : []),
  ];
}

function volumeLines({ minVolume, maxVolume }: Dam, { volume }: ReservoirPlan): Line[] {
  const [least, most] = [minVolume, maxVolume].map((limit) => volume.map((_, period) => at(limit, period)));
  return [
    line("Volume", "hm³", "line", volume),
    line("Minimum", "hm³", "limit", least),
    line("Maximum", "hm³", "limit", most),
  ];
}
