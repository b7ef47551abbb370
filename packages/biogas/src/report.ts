import {
  type Figure,
  type Findings,
  formatAmount,
  formatNumber,
  horizonOf,
  sum,
  tidy,
  withTrades,
} from "@kilter/scenario";
import { chartsOf } from "./charts.js";
import { burntIn } from "./money.js";
import type { BiogasScenario } from "./schema.js";
import { tablesOf } from "./tables.js";
import type { BiogasPlan } from "./types.js";

export function describe(plan: BiogasPlan, scenario: BiogasScenario): Findings {
  const { units, supply, heat, premium, money, flat } = plan;
  const { hours } = horizonOf(scenario);
  const energy = tidy(sum(units.map((unit) => unit.energy)));
  const burnt = tidy(sum(plan.export.map((_, period) => burntIn(plan, period))));
  const figures: Figure[] = [
    { label: "Profit", value: money.profit },
    { label: "Energy", value: energy, unit: "kWh" },
    { label: "Gas burnt", value: burnt, unit: "m³" },
    ...(supply ? [{ label: "Gas flared", value: tidy(sum(supply.flare)), unit: "m³" }] : []),
    ...(heat ? [{ label: "Heat dumped", value: tidy(hours * sum(heat.dumped)), unit: "kWh" }] : []),
    ...(premium ? [{ label: "Energy with premium", value: premium.energy, unit: "MWh" }] : []),
    { label: "Emissions", value: tidy(sum(units.flatMap(({ emissions }) => emissions))) },
    ...(flat ? [{ label: "Gain over running flat", value: flat.gain }] : []),
  ];
  const outcome = `The profit is ${formatNumber(money.profit, 2)}`;
  const gain = flat && flat.gain >= 0.005 ? `, which is ${formatNumber(flat.gain, 2)} more than running flat` : "";
  const findings = {
    answer: `${outcome}${gain}. The plan makes ${formatNumber(energy, 0)} kWh from ${formatNumber(burnt, 0)} m³ of gas.`,
    figures,
    charts: chartsOf(plan, scenario),
    tables: tablesOf(plan, scenario),
    notes: [{ title: "What holds the profit back", lines: valueNotes(plan) }],
  };
  return withTrades(findings, plan, scenario, "kW");
}

function valueNotes({ limits, supply, prices }: BiogasPlan): string[] {
  const lines = limits.flatMap(({ name, on, totalValue }) => {
    const unit = on === "gas" ? "m³ of gas" : "unit of emissions";
    return totalValue ? [`Easing "${name}" by one ${unit} would add ${formatAmount(totalValue)}.`] : [];
  });
  const values = supply?.gasValue ?? [];
  if (values.some((value) => value !== 0))
    lines.push(`One more m³ of production is worth ${formatAmount(sum(values) / values.length)} on average.`);
  if (lines.length > 0 && prices === "decisions-fixed")
    lines.push("These values hold with each engine on and off as planned.");
  return lines;
}
