import { type Findings, formatAmount, formatList, formatNumber, sum, tidy } from "@kilter/scenario";
import { chartsOf } from "./charts.js";
import type { PolymerScenario } from "./schema.js";
import { tablesOf } from "./tables.js";
import type { PolymerPlan } from "./types.js";

const DECISIONS_KEPT =
  "Marginal costs, the values of capacity and the figures for unused lanes hold with the same whole-number decisions: open sites, running plants, changeovers, single sources and trucks.";

export function describe(plan: PolymerPlan, scenario: PolymerScenario): Findings {
  const { cost, plants, regions, prices, revenue, profit, changeovers } = plan;
  const [demand, unmet] = [sum(regions.map(({ demand }) => demand)), sum(regions.map(({ unmet }) => unmet))];
  const [capacity, made] = [
    sum(plants.flatMap(({ capacity }) => capacity)),
    sum(plants.flatMap(({ output }) => output)),
  ];
  const served = unmet > 0 ? `${formatNumber(demand - unmet)} of the` : "all";
  const outcome =
    profit === undefined ? `at a cost of ${formatNumber(cost.total)}` : `for a profit of ${formatNumber(profit)}`;
  const answer = `Meet ${served} ${formatAmount(demand, "t")} of demand ${outcome}.${openSites(plan)}`;
  return {
    answer: answer + bestBottleneck(plan, scenario),
    figures: [
      ...(revenue === undefined
        ? []
        : [
            { label: "Profit", value: profit ?? 0 },
            { label: "Revenue", value: revenue },
          ]),
      { label: "Total cost", value: cost.total },
      { label: "Made", value: tidy(made), unit: "t" },
      { label: "Spare capacity", value: tidy(capacity - made), unit: "t" },
      ...(changeovers ? [{ label: "Changeovers", value: changeovers.length }] : []),
      ...(unmet > 0 ? [{ label: "Unmet demand", value: tidy(unmet), unit: "t" }] : []),
    ],
    charts: chartsOf(plan, scenario),
    tables: tablesOf(plan, scenario),
    notes: [{ title: "How to read the marginal figures", lines: prices === "decisions-fixed" ? [DECISIONS_KEPT] : [] }],
  };
}

function openSites({ plants, warehouses }: PolymerPlan): string {
  const named = (state: boolean) =>
    [...plants, ...warehouses].filter(({ open }) => open === state).map(({ name }) => name);
  const [open, closed] = [named(true), named(false)];
  return (
    (open.length > 0 ? ` Open ${formatList(open, 4)}.` : "") +
    (closed.length > 0 ? ` Leave ${formatList(closed, 4)} closed.` : "")
  );
}

function bestBottleneck({ bottlenecks, plants }: PolymerPlan, { periods }: PolymerScenario): string {
  const [best] = bottlenecks;
  if (!best) return "";
  const place = best.kind === "lane" ? "from" : best.kind === "material" ? "the supply of" : "at";
  const where = `${place} ${best.name}${periods ? ` in ${best.period}` : ""}`;
  const more = best.kind === "hours" ? "an hour" : best.kind === "material" ? "a unit" : "a tonne";
  const full = new Set(bottlenecks.filter(({ kind }) => kind === "plant" || kind === "hours").map(({ name }) => name));
  const tightest = ` The tightest bottleneck is ${where}, where ${more} more saves ${formatNumber(best.value)}.`;
  return whereCapacityPays([...full], plants.length) + tightest;
}

function whereCapacityPays(full: readonly string[], plants: number): string {
  if (full.length === 0) return "";
  if (full.length < plants) return ` More plant capacity would pay only at ${formatList(full, 4)}.`;
  return plants > 1 ? " More capacity would pay at every plant." : " More plant capacity would pay.";
}
