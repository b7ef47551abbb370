import { type Cell, formatList, formatNumber, type Table, tableOf } from "@kilter/scenario";
import type { DietPlan, LimitPlan, NutrientPlan, RecipePlan } from "./types.js";

/** A nutrient's main suppliers are named, up to this many. */
const MOST_SUPPLIERS = 3;

interface Column<Item> {
  readonly header: string;
  readonly unit?: string;
  readonly cell: (item: Item) => Cell | undefined;
  /** It is left out when it has nothing to show. */
  readonly optional?: boolean;
}

export function tablesOf(plan: DietPlan): Table[] {
  const details = [limitTable(plan), nutrientTable(plan), ingredientTable(plan), ...recipeTable(plan)];
  return [batchSheet(plan), ...details.filter(({ rows }) => rows.length > 0)];
}

export function limitLabel({ kind, name }: LimitPlan): string {
  return kind === "concentration" ? name : kind === "share" ? `${name} (share, %)` : `${name} (${kind})`;
}

function table<Item>(title: string, items: readonly Item[], columns: readonly Column<Item>[], caption?: string): Table {
  const shown = columns.filter(({ optional, cell }) => !optional || items.some((item) => cell(item) !== undefined));
  const plain = shown.map(({ optional: _, ...column }) => column);
  return tableOf(title, items, plain, caption);
}

/** The items of all recipes in one table, each beside its recipe's name when there are several. */
function byRecipe<Item>(
  title: string,
  { recipes }: DietPlan,
  itemsOf: (recipe: RecipePlan) => readonly Item[],
  columns: readonly Column<Item>[],
  caption?: string,
): Table {
  const rows = recipes.flatMap((recipe) => itemsOf(recipe).map((item) => ({ recipe: recipe.name, item })));
  const own = columns.map((column) => ({ ...column, cell: ({ item }: { item: Item }) => column.cell(item) }));
  const name = { header: "Recipe", cell: ({ recipe }: { recipe: string }) => recipe };
  return table(title, rows, recipes.length > 1 ? [name, ...own] : own, caption);
}

function batchSheet(plan: DietPlan): Table {
  const isDry = plan.basis === "dryMatter";
  return byRecipe("Batch sheet", plan, ({ batch }) => batch, [
    { header: "Ingredient", cell: ({ ingredient }) => ingredient },
    { header: isDry ? "As fed" : "Amount", cell: ({ asFed }) => asFed },
    { header: "Dry matter", optional: true, cell: ({ dryMatter }) => dryMatter },
    { header: "Packs", optional: true, cell: ({ packs }) => packs },
    { header: isDry ? "Share of dry matter" : "Share", unit: "%", cell: ({ share }) => share },
    { header: "Cost", cell: ({ cost }) => cost },
  ]);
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
      { header: "Margin", optional: true, cell: assured },
      { header: "Binds", optional: true, cell: ({ binds }) => binds },
      { header: `Easing ${plan.maximized ? "adds" : "saves"}`, optional: true, cell: ({ worth }) => worth },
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
  return table(
    "Ingredients",
    ingredients,
    [
      { header: "Ingredient", cell: ({ name }) => name },
      { header: "Used", cell: ({ used }) => used },
      { header: "Available", optional: true, cell: ({ available }) => available },
      { header: `One more ${maximized ? "adds" : "saves"}`, optional: true, cell: ({ worth }) => worth },
      { header: "Price", cell: ({ price }) => price },
      { header: "Same from", optional: true, cell: ({ priceRange }) => priceRange?.min },
      { header: "Same up to", optional: true, cell: ({ priceRange }) => priceRange?.max },
      { header: "Enters below", optional: true, cell: ({ entryPrice }) => entryPrice },
    ],
    prices === "none" || maximized ? undefined : "The blend stays the same while one price moves within its range.",
  );
}

function recipeTable({ recipes, basis }: DietPlan): Table[] {
  const columns: Column<RecipePlan>[] = [
    { header: "Recipe", cell: ({ name }) => name },
    { header: "As fed", cell: ({ asFed }) => asFed },
    { header: "Dry matter", optional: true, cell: ({ quantity }) => (basis === "dryMatter" ? quantity : undefined) },
    { header: "Cost", cell: ({ cost }) => cost },
    { header: "Cost of a unit as fed", cell: ({ cost, asFed }) => (asFed > 0 ? cost / asFed : undefined) },
  ];
  return recipes.length > 1 ? [table("Recipes", recipes, columns)] : [];
}
