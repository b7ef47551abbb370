import {
  type Figure,
  type Findings,
  formatAmount,
  formatNumber,
  moneyOfTrades,
  sum,
  tidy,
  withTrades,
} from "@kilter/scenario";
import { chartsOf } from "./charts.js";
import { riverOf } from "./river.js";
import type { HydroScenario } from "./schema.js";
import { tablesOf } from "./tables.js";
import type { HydroPlan } from "./types.js";

export function describe(plan: HydroPlan, scenario: HydroScenario): Findings {
  const river = riverOf(scenario);
  const energy = river.hours * sum(plan.reservoirs.map(({ power }) => sum(power)));
  const spilled = sum(plan.spills.map(({ volume }) => volume));
  const findings = {
    answer: answerOf(plan, energy, spilled),
    figures: figuresOf(plan, energy, spilled),
    charts: chartsOf(river, plan, scenario.prices),
    tables: tablesOf(river, plan, scenario),
    notes: [],
  };
  return withTrades(findings, plan, scenario, "MW");
}

function answerOf({ profit, waterLeft, constantHead }: HydroPlan, energy: number, spilled: number): string {
  const left = waterLeft === 0 ? "" : `, of which ${formatNumber(waterLeft)} is the value of the water left`;
  const spill = spilled === 0 ? "spills nothing" : `spills ${formatAmount(spilled, "hm³")}`;
  const gain = constantHead
    ? ` Following the head earns ${formatNumber(constantHead.gain)} more than taking it as constant.`
    : "";
  return `The profit is ${formatNumber(profit)}${left}. The plan makes ${formatAmount(energy, "MWh")} and ${spill}.${gain}`;
}

function figuresOf(plan: HydroPlan, energy: number, spilled: number): Figure[] {
  const { reserves = 0, imbalance = 0 } = moneyOfTrades(plan);
  const parts = [
    { label: "Reserves", value: reserves },
    { label: "Imbalance cost", value: imbalance },
    { label: "Pumping cost", value: plan.pumpingCost },
    { label: "Start cost", value: plan.startCost },
    { label: "Value of water left", value: plan.waterLeft },
  ].filter(({ value }) => value !== 0);
  return [
    { label: "Profit", value: plan.profit },
    ...(parts.length > 0 ? [{ label: "Sales", value: plan.sales }, ...parts] : []),
    ...(plan.waterLeft || plan.waterAtStart
      ? [{ label: "Profit less opening water", value: tidy(plan.profit - plan.waterAtStart) }]
      : []),
    { label: "Energy", value: energy, unit: "MWh" },
    { label: "Spill", value: spilled, unit: "hm³" },
    ...(plan.constantHead ? [{ label: "Gain over constant head", value: plan.constantHead.gain }] : []),
  ];
}
