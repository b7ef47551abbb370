import { type Findings, formatNumber, tidy } from "@kilter/scenario";
import { chartsOf } from "./charts.js";
import { tablesOf } from "./tables.js";
import type { DietPlan } from "./types.js";

export function describe(plan: DietPlan): Findings {
  const { cost, recipes, maximized } = plan;
  const perUnit = recipes.length === 1 && recipes[0].asFed > 0 ? tidy(cost / recipes[0].asFed) : undefined;
  return {
    answer: answerOf(plan),
    figures: [
      ...(maximized ? [{ label: `Total ${maximized.nutrient}`, value: maximized.total }] : []),
      { label: "Cost", value: cost },
      ...(perUnit === undefined ? [] : [{ label: "Cost of a unit as fed", value: perUnit }]),
      { label: "Ingredients used", value: plan.ingredients.filter(({ used }) => used > 0).length },
    ],
    charts: chartsOf(plan),
    tables: tablesOf(plan),
    notes: [{ title: "How to read the marginal figures", lines: [...decisionNotes(plan), ...confidenceNotes(plan)] }],
  };
}

function answerOf({ cost, recipes, maximized }: DietPlan): string {
  const blends = recipes.length === 1 ? recipes[0].name : `the ${recipes.length} recipes`;
  if (!maximized) return `The cheapest way to make ${blends} costs ${formatNumber(cost)}.`;
  const { nutrient, total, budget, worth } = maximized;
  const more = worth ? ` One more unit of money would add ${formatNumber(worth)}.` : "";
  return `A budget of ${formatNumber(budget)} buys a total ${nutrient} of ${formatNumber(total)} in ${blends}.${more}`;
}

function decisionNotes({ prices, explored, maximized }: DietPlan): string[] {
  if (prices !== "decisions-fixed") return [];
  const kept = "hold with the same numbers of packs and the same choice of ingredients";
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
