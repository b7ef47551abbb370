import { type Findings, formatList, formatNumber, sum, tidy } from "@kilter/scenario";
import { chartsOf } from "./charts.js";
import { tablesOf } from "./tables.js";
import type { DietPlan } from "./types.js";

export function describe(plan: DietPlan): Findings {
  const { cost, revenue, profit, recipes, maximized } = plan;
  const perUnit = recipes.length === 1 && recipes[0].asFed > 0 ? tidy(recipes[0].cost / recipes[0].asFed) : undefined;
  const figures = [
    { label: `Total ${maximized?.nutrient}`, value: maximized?.total },
    { label: "Profit", value: profit },
    { label: "Revenue", value: revenue },
    { label: "Cost", value: cost },
    { label: "Cost of a unit as fed", value: perUnit },
    {
      label: "Ingredients used",
      value: new Set(plan.ingredients.filter(({ used }) => used > 0).map(({ name }) => name)).size,
    },
  ];
  return {
    answer: answerOf(plan) + comparisonOf(plan),
    figures: figures.flatMap(({ label, value }) => (value === undefined ? [] : { label, value })),
    charts: chartsOf(plan),
    tables: tablesOf(plan),
    notes: [{ title: "How to read the marginal figures", lines: [...decisionNotes(plan), ...confidenceNotes(plan)] }],
  };
}

function answerOf({ periods = [], cost, profit, recipes, maximized }: DietPlan): string {
  const count = new Set(recipes.map(({ name }) => name)).size;
  const blends =
    (count === 1 ? recipes[0].name : `the ${count} recipes`) +
    (periods.length > 1 ? ` over ${periods.length} periods` : "");
  if (profit !== undefined) return `The best way to make ${blends} earns a profit of ${formatNumber(profit)}.`;
  if (!maximized) return `The cheapest way to make ${blends} costs ${formatNumber(cost)}.`;
  const { nutrient, total, budget, worth } = maximized;
  const more = worth ? ` One more unit of money would add ${formatNumber(worth)}.` : "";
  return `A budget of ${formatNumber(budget)} buys a total ${nutrient} of ${formatNumber(total)} in ${blends}.${more}`;
}

/** By the unit, since a batch may be of another size than today's. */
function comparisonOf({ recipes }: DietPlan): string {
  const known = recipes.flatMap(({ current, ...recipe }) =>
    current && recipe.asFed > 0 ? { ...recipe, current } : [],
  );
  const total = (figureOf: (recipe: (typeof known)[number]) => number) => sum(known.map(figureOf));
  const [planned, added] = [
    total(({ asFed }) => asFed),
    total(({ current }) => sum(current.changes.map(({ from, to }) => to - from))),
  ];
  if (tidy(planned - added) <= 0) return "";
  const names = formatList([...new Set(known.map(({ name }) => name))], 3);
  const [before, after] = [
    total(({ current }) => current.cost) / (planned - added),
    total(({ cost }) => cost) / planned,
  ];
  const broken = new Set(known.flatMap(({ name, current }) => current.broken.map(({ limit }) => `${name} ${limit}`)))
    .size;
  const faults = broken > 0 ? `, and breaks ${broken} ${broken === 1 ? "limit" : "limits"}` : "";
  return ` Today's formula for ${names} costs ${formatNumber(before)} a unit as fed against the plan's ${formatNumber(after)}${faults}.`;
}

function decisionNotes({ prices, explored, maximized }: DietPlan): string[] {
  if (prices !== "decisions-fixed") return [];
  const kept = "hold with the same numbers of packs, choice of ingredients and price breaks";
  if (explored) return [`The gains from easing a limit or a stock ${kept}. The prices allow for every choice.`];
  const more = maximized ? [] : ["The option explore finds price ranges and entry prices that allow for every choice."];
  return [`They ${kept}. Another choice may pay sooner.`, ...more];
}

function confidenceNotes({ recipes, maximized }: DietPlan): string[] {
  if (maximized || !recipes.some(({ limits }) => limits.some(({ margin, worth }) => margin && worth))) return [];
  return [
    "A limit with a confidence is curved. Where one binds, the blend shifts a little with any change of price, so a price range may have no width.",
  ];
}
