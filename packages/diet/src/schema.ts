import { byName, count, headerFields, label, limit, nonNegative, percent, positive } from "@kilter/scenario";
import * as z from "zod";

const nutrientLimit = limit(z.number()).extend({
  confidence: z
    .number()
    .min(50)
    .lt(100)
    .optional()
    .describe("The probability with which each side must hold, given the ingredients' deviations (%)"),
});

const ingredient = z.strictObject({
  name: label.describe("The ingredient's name"),
  price: z.number().describe("The price of a unit, as fed"),
  nutrients: byName(z.number()).describe("The content of a unit, by nutrient; one that is left out counts as 0"),
  available: nonNegative.optional().describe("The most that all recipes together may use (units as fed)"),
  dryMatter: positive.max(100).optional().describe("Its dry matter (%); required on the dry-matter basis"),
  deviations: byName(nonNegative).optional().describe("The standard deviation of the content of a unit, by nutrient"),
  packSize: positive.optional().describe("Each recipe uses a whole multiple of this (units as fed)"),
  minIfUsed: nonNegative.optional().describe("Each recipe uses none, or at least this (units as fed)"),
});

const ratio = z.strictObject({
  numerator: label.describe("The nutrient whose total is divided"),
  denominator: label.describe("The nutrient whose total divides it"),
  ...limit(z.number()).shape,
});

const recipe = z.strictObject({
  name: label.describe("The recipe's name"),
  quantity: positive.optional().describe("The exact size of the batch (units, on the scenario's basis)"),
  concentrations: byName(nutrientLimit).optional().describe("Limits on the blend's content a unit, by nutrient"),
  totals: byName(nutrientLimit).optional().describe("Limits on the whole batch's content, by nutrient"),
  shares: byName(limit(percent)).optional().describe("Limits on the share of the blend, by ingredient or group (%)"),
  amounts: byName(limit(nonNegative)).optional().describe("Limits on the amount, by ingredient (units as fed)"),
  ratios: z.array(ratio).optional().describe("Limits on one nutrient's total divided by another's"),
  maxIngredients: count.optional().describe("The most ingredients that the recipe may use"),
});

const maximize = z.strictObject({
  nutrient: label.describe("The nutrient whose total over all recipes is to be greatest"),
  budget: nonNegative.describe("The most that all recipes together may cost"),
});

export const dietSchema = z.strictObject({
  ...headerFields("diet"),
  basis: z
    .enum(["asFed", "dryMatter"])
    .optional()
    .describe("What contents, deviations, concentrations, totals, quantities and shares refer to; default asFed"),
  ingredients: z.array(ingredient).min(1).describe("What can be bought"),
  groups: byName(z.array(label)).optional().describe("Lists of ingredients, by the name of the group"),
  recipes: z.array(recipe).min(1).describe("The blends to make, which share the ingredients' stock"),
  maximize: maximize.optional().describe("Seek the most of a nutrient within a budget, and not the least cost"),
});

export type DietScenario = z.infer<typeof dietSchema>;
export type Ingredient = z.infer<typeof ingredient>;
export type Recipe = z.infer<typeof recipe>;
