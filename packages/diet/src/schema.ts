import {
  byName,
  count,
  headerFields,
  label,
  limit,
  nonNegative,
  percent,
  positive,
  series,
  sharedFields,
} from "@kilter/scenario";
import * as z from "zod";

const nutrientLimit = limit(z.number()).extend({
  confidence: z
    .number()
    .min(50)
    .lt(100)
    .optional()
    .describe("The probability with which each side must hold, given the ingredients' deviations (%)"),
});

const stock = z.strictObject({
  initial: nonNegative.optional().describe("The stock before the first period (units as fed)"),
  final: nonNegative.optional().describe("The least stock at the end of the last period (units as fed)"),
  capacity: nonNegative.optional().describe("The most stock at the end of a period (units as fed)"),
  holdingCost: z.number().optional().describe("The cost of a unit in stock at the end of a period"),
});

const priceBreak = z.strictObject({
  from: nonNegative.describe("The purchase in one period from which the price holds (units as fed)"),
  price: z.number().describe("The price of every unit of such a purchase"),
});

const ingredient = z.strictObject({
  name: label.describe("The ingredient's name"),
  price: series().describe("The price of a unit, as fed"),
  nutrients: byName(z.number()).describe("The content of a unit, by nutrient; one that is left out counts as 0"),
  available: series(nonNegative)
    .optional()
    .describe("The most that can be bought in a period, for all recipes together (units as fed)"),
  dryMatter: positive.max(100).optional().describe("Its dry matter (%); required on the dry-matter basis"),
  deviations: byName(nonNegative).optional().describe("The standard deviation of the content of a unit, by nutrient"),
  packSize: positive.optional().describe("Each recipe uses a whole multiple of this (units as fed)"),
  minIfUsed: nonNegative.optional().describe("Each recipe uses none, or at least this (units as fed)"),
  share: limit(percent).optional().describe("Limits on its share of each blend that sets none for it in shares (%)"),
  stock: stock.optional().describe("Its store; without one, what is bought is used in that period"),
  priceBreaks: z.array(priceBreak).optional().describe("Lower prices for larger purchases"),
});

const ratio = z.strictObject({
  numerator: label.describe("The nutrient whose total is divided"),
  denominator: label.describe("The nutrient whose total divides it"),
  ...limit(z.number()).shape,
});

/** A recipe may rest in some periods, but not in all. */
const batchSize = z.union([positive, z.array(nonNegative)]).meta({ "x-series": true });

const recipe = z.strictObject({
  name: label.describe("The recipe's name"),
  quantity: z
    .union([batchSize, limit(series(nonNegative))])
    .optional()
    .describe("The size of the batch, exactly or within limits (units, on the scenario's basis)"),
  sellingPrice: series()
    .optional()
    .describe("Earned on a unit of the batch, on the scenario's basis; the plan then seeks the highest profit"),
  ingredients: z.array(label).optional().describe("The ingredients or groups that it may use; default all"),
  concentrations: byName(nutrientLimit).optional().describe("Limits on the blend's content a unit, by nutrient"),
  totals: byName(nutrientLimit).optional().describe("Limits on the whole batch's content, by nutrient"),
  shares: byName(limit(percent)).optional().describe("Limits on the share of the blend, by ingredient or group (%)"),
  amounts: byName(limit(nonNegative))
    .optional()
    .describe("Limits on the amount, by ingredient or group (units as fed)"),
  ratios: z.array(ratio).optional().describe("Limits on one nutrient's total divided by another's"),
  maxIngredients: count.optional().describe("The most ingredients that the recipe may use"),
  current: byName(nonNegative).optional().describe("Today's formula, by ingredient (units as fed)"),
  maxChange: nonNegative
    .optional()
    .describe("The most by which the amounts, summed, may differ from current (% of its total)"),
});

const maximize = z.strictObject({
  nutrient: label.describe("The nutrient whose total over all recipes is to be greatest"),
  budget: nonNegative.describe("The most that all purchases and stocks together may cost"),
});

export const dietSchema = z.strictObject({
  ...headerFields("diet"),
  periods: z
    .array(label)
    .min(1)
    .optional()
    .describe("The names of the periods, in each of which every recipe is blended; default one"),
  basis: z
    .enum(["asFed", "dryMatter"])
    .optional()
    .describe("What contents, deviations, concentrations, totals, quantities and shares refer to; default asFed"),
  ingredients: z.array(ingredient).min(1).describe("What can be bought"),
  groups: byName(z.array(label)).optional().describe("Lists of ingredients, by the name of the group"),
  recipes: z.array(recipe).min(1).describe("The blends to make, which share the ingredients' stock"),
  maximize: maximize.optional().describe("Seek the most of a nutrient within a budget, and not the least cost"),
  ...sharedFields,
});

export type DietScenario = z.infer<typeof dietSchema>;
export type Ingredient = z.infer<typeof ingredient>;
export type Recipe = z.infer<typeof recipe>;
