import { type Findings, formatAmount, formatList, formatNumber, sum, tidy } from "@kilter/scenario";
import { chartsOf } from "./charts.js";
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
    charts: chartsOf(plan, scenario),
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
