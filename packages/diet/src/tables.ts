import { formatList, formatNumber, type Table, tableOf, tidy } from "@kilter/scenario";
import { limitLabel } from "./diet.js";
import { boughtOf, spendingOn } from "./reading.js";
import type { DietPlan, LimitPlan, NutrientPlan, RecipePlan } from "./types.js";

/** A nutrient's main suppliers are named, up to this many. */
const MOST_SUPPLIERS = 3;

type Columns<Item> = Parameters<typeof tableOf<Item>>[2];

export function tablesOf(plan: DietPlan): Table[] {
  const details = [
    ...(plan.periods || plan.ingredients.some(({ bought, paid }) => (bought ?? paid) !== undefined)
      ? [purchaseTable(plan)]
      : []),
    ...currentTables(plan),
    limitTable(plan),
    nutrientTable(plan),
    ingredientTable(plan),
    ...(plan.recipes.length > 1 ? [recipeTable(plan)] : []),
  ];
  return [batchSheet(plan), ...details.filter(({ rows }) => rows.length > 0)];
}

/** The items of all recipes in one table, each beside its recipe's name when there are several. */
function byRecipe<Item>(
  title: string,
  { recipes, periods }: DietPlan,
  itemsOf: (recipe: RecipePlan) => readonly Item[],
  columns: Columns<Item>,
  caption?: string,
): Table {
  const rows = recipes.flatMap((recipe) => itemsOf(recipe).map((item) => ({ recipe, item })));
  const own = columns.map((column) => ({
    ...column,
    cell: ({ item }: { item: Item }, index: number) => column.cell(item, index),
  }));
  const places: Columns<{ recipe: RecipePlan }> = [
    { header: "Period", shown: periods !== undefined, cell: ({ recipe }) => recipe.period },
    { header: "Recipe", shown: recipes.length > (periods?.length ?? 1), cell: ({ recipe }) => recipe.name },
  ];
  return tableOf(title, rows, [...places, ...own], caption);
}

function batchSheet(plan: DietPlan): Table {
  const isDry = plan.basis === "dryMatter";
  return byRecipe("Batch sheet", plan, ({ batch }) => batch, [
    { header: "Ingredient", cell: ({ ingredient }) => ingredient },
    { header: isDry ? "As fed" : "Amount", cell: ({ asFed }) => asFed },
    { header: "Dry matter", shown: "if-filled", cell: ({ dryMatter }) => dryMatter },
    { header: "Packs", shown: "if-filled", cell: ({ packs }) => packs },
    { header: isDry ? "Share of dry matter" : "Share", unit: "%", cell: ({ share }) => share },
    { header: "Cost", cell: ({ cost }) => cost },
  ]);
}

function purchaseTable({ ingredients }: DietPlan): Table {
  const moving = ingredients.filter((own) => boughtOf(own) > 0 || own.used > 0 || own.stock);
  return tableOf("Purchases", moving, [
    { header: "Period", shown: "if-filled", cell: ({ period }) => period },
    { header: "Ingredient", cell: ({ name }) => name },
    { header: "Bought", cell: boughtOf },
    { header: "Price paid", cell: ({ price, paid = price }) => paid },
    { header: "Cost", cell: spendingOn },
    { header: "Used", cell: ({ used }) => used },
    { header: "Closing stock", shown: "if-filled", cell: ({ stock }) => stock },
  ]);
}

function currentTables(plan: DietPlan): Table[] {
  return [
    byRecipe("Changes from today's formula", plan, ({ current }) => current?.changes ?? [], [
      { header: "Ingredient", cell: ({ ingredient }) => ingredient },
      { header: "Today", cell: ({ from }) => from },
      { header: "Plan", cell: ({ to }) => to },
      { header: "Change", cell: ({ from, to }) => tidy(to - from) },
    ]),
    byRecipe("Limits that today's formula breaks", plan, ({ current }) => current?.broken ?? [], [
      { header: "Limit on", cell: ({ limit }) => limit },
      { header: "Min", cell: ({ min }) => min },
      { header: "Today", cell: ({ value }) => value },
      { header: "Max", cell: ({ max }) => max },
    ]),
  ];
}

function limitTable(plan: DietPlan): Table {
  const assured = ({ margin, confidence }: LimitPlan) =>
    margin === undefined ? undefined : `± ${formatNumber(margin)} at ${confidence}%`;
  return byRecipe(
    "Limits",
    plan,
    ({ limits }) => limits,
    [
      { header: "Limit on", cell: limitLabel },
      { header: "Min", cell: ({ min }) => min },
      { header: "Blend", cell: ({ value }) => value },
      { header: "Max", cell: ({ max }) => max },
      { header: "Margin", shown: "if-filled", cell: assured },
      { header: "Binds", shown: "if-filled", cell: ({ binds }) => binds },
      { header: `Easing ${plan.maximized ? "adds" : "saves"}`, shown: "if-filled", cell: ({ worth }) => worth },
    ],
    plan.prices === "none" ? undefined : "Easing is by one unit of the limit that binds.",
  );
}

function nutrientTable(plan: DietPlan): Table {
  const sources = ({ total, suppliers }: NutrientPlan) => {
    const percents = suppliers.map(({ ingredient, total: own }) => ({ ingredient, percent: (100 * own) / total }));
    const named = percents
      .filter(({ percent }) => Math.abs(percent) >= 0.5)
      .map(({ ingredient, percent }) => `${ingredient} ${formatNumber(percent, 0)}%`);
    return total === 0 ? undefined : formatList(named, MOST_SUPPLIERS + 1);
  };
  return byRecipe("Nutrients", plan, ({ nutrients }) => nutrients, [
    { header: "Nutrient", cell: ({ name }) => name },
    { header: "A unit", cell: ({ concentration }) => concentration },
    { header: "Total", cell: ({ total }) => total },
    { header: "Supplied by", cell: sources },
  ]);
}

function ingredientTable({ ingredients, maximized, prices }: DietPlan): Table {
  return tableOf(
    "Ingredients",
    ingredients,
    [
      { header: "Period", shown: "if-filled", cell: ({ period }) => period },
      { header: "Ingredient", cell: ({ name }) => name },
      { header: "Used", cell: ({ used }) => used },
      { header: "Available", shown: "if-filled", cell: ({ available }) => available },
      { header: `One more ${maximized ? "adds" : "saves"}`, shown: "if-filled", cell: ({ worth }) => worth },
      { header: "Price", cell: ({ price }) => price },
      { header: "Same from", shown: "if-filled", cell: ({ priceRange }) => priceRange?.min },
      { header: "Same up to", shown: "if-filled", cell: ({ priceRange }) => priceRange?.max },
      { header: "Enters below", shown: "if-filled", cell: ({ entryPrice }) => entryPrice },
    ],
    prices === "none" || maximized ? undefined : "The blend stays the same while one price moves within its range.",
  );
}

function recipeTable({ recipes, basis }: DietPlan): Table {
  return tableOf("Recipes", recipes, [
    { header: "Period", shown: "if-filled", cell: ({ period }) => period },
    { header: "Recipe", cell: ({ name }) => name },
    { header: "As fed", cell: ({ asFed }) => asFed },
    { header: "Dry matter", shown: basis === "dryMatter", cell: ({ quantity }) => quantity },
    { header: "Cost", cell: ({ cost }) => cost },
    { header: "Cost today", shown: "if-filled", cell: ({ current }) => current?.cost },
    { header: "Revenue", shown: "if-filled", cell: ({ revenue }) => revenue },
    { header: "Cost of a unit as fed", cell: ({ cost, asFed }) => (asFed > 0 ? cost / asFed : undefined) },
  ]);
}
