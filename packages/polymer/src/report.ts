import { type Chart, type Findings, formatAmount, formatList, formatNumber, sum, tidy } from "@kilter/scenario";
import type { PolymerScenario } from "./schema.js";
import { tablesOf } from "./tables.js";
import type { PolymerPlan } from "./types.js";

const DECISIONS_KEPT =
  "Marginal costs, the values of capacity and the figures for unused lanes hold with the same plants running and the same single sources.";

export function describe(plan: PolymerPlan, scenario: PolymerScenario): Findings {
  const { cost, plants, regions, prices } = plan;
  const [demand, unmet] = [sum(regions.map(({ demand }) => demand)), sum(regions.map(({ unmet }) => unmet))];
  const [capacity, made] = [
    sum(plants.flatMap(({ capacity }) => capacity)),
    sum(plants.flatMap(({ output }) => output)),
  ];
  const served = unmet > 0 ? `${formatNumber(demand - unmet)} of the` : "all";
  const answer = `Meet ${served} ${formatAmount(demand, "t")} of demand at a cost of ${formatNumber(cost.total)}.`;
  return {
    answer: answer + bestBottleneck(plan, scenario),
    figures: [
      { label: "Total cost", value: cost.total },
      { label: "Made", value: tidy(made), unit: "t" },
      { label: "Spare capacity", value: tidy(capacity - made), unit: "t" },
      ...(unmet > 0 ? [{ label: "Unmet demand", value: tidy(unmet), unit: "t" }] : []),
    ],
    charts: [flowChart(plan, scenario), loadChart(plan), ...(plan.periods.length > 1 ? [timeline(plan)] : [])],
    tables: tablesOf(plan, scenario),
    notes: [{ title: "How to read the marginal figures", lines: prices === "decisions-fixed" ? [DECISIONS_KEPT] : [] }],
  };
}

function bestBottleneck({ bottlenecks }: PolymerPlan, { periods }: PolymerScenario): string {
  const [best] = bottlenecks;
  if (!best) return "";
  const where = `${best.kind === "lane" ? "from" : "at"} ${best.name}${periods ? ` in ${best.period}` : ""}`;
  const plants = [...new Set(bottlenecks.filter(({ kind }) => kind === "plant").map(({ name }) => name))];
  const full = plants.length > 0 ? ` More plant capacity would pay only at ${formatList(plants, 4)}.` : "";
  return `${full} The tightest bottleneck is ${where}, where a tonne more saves ${formatNumber(best.value)}.`;
}

function flowChart({ shipments }: PolymerPlan, { plants, warehouses = [], regions }: PolymerScenario): Chart {
  // A region may bear the name of a plant, and must not become the same node.
  const sources = new Set([...plants, ...warehouses].map(({ name }) => name));
  const namesakes = new Set(regions.map(({ name }) => name).filter((name) => sources.has(name)));
  const links = new Map<string, { from: string; to: string; value: number }>();
  for (const { from, to, tonnes } of shipments) {
    const key = JSON.stringify([from, to]);
    const value = tidy((links.get(key)?.value ?? 0) + tonnes);
    links.set(key, { from, to: namesakes.has(to) ? `${to} (region)` : to, value });
  }
  return { kind: "flows", title: "Flows from plants to regions", unit: "t", links: [...links.values()] };
}

function loadChart({ plants }: PolymerPlan): Chart {
  const series = [
    { name: "Output", values: plants.map(({ output }) => tidy(sum(output))) },
    { name: "Spare", values: plants.map(({ output, capacity }) => tidy(sum(capacity) - sum(output))) },
  ];
  return { kind: "bars", title: "Plant load", unit: "t", categories: plants.map(({ name }) => name), series };
}

function timeline({ periods, plants, warehouses, regions }: PolymerPlan): Chart {
  const total = (lists: (readonly number[])[]) => periods.map((_, at) => tidy(sum(lists.map((list) => list[at]))));
  const line = (name: string, style: "line" | "limit", lists: (readonly number[])[]) =>
    lists.length > 0 ? [{ name, unit: "t", style, values: total(lists) }] : [];
  const demands = regions.flatMap(({ products }) => products.map(({ demand }) => demand));
  const stocks = warehouses.map(({ stock }) => stock);
  const capacities = plants.map(({ capacity }) => capacity);
  return {
    kind: "timeline",
    title: "Output, demand and stock",
    periods,
    series: [
      ...plants.map(({ name, output }) => ({ name, unit: "t", style: "stack" as const, values: output })),
      ...line("Demand", "line", demands),
      ...line("Stock", "line", stocks),
      ...line("Capacity", "limit", capacities),
    ],
  };
}
