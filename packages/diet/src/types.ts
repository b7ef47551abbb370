export interface DietPlan {
  readonly basis: "asFed" | "dryMatter";
  readonly cost: number;
  /** What the marginal figures are worth: they may hold only with the same packs and choice of ingredients. */
  readonly prices: "exact" | "decisions-fixed" | "none";
  /** With `explore`, price ranges and entry prices allow for other packs and choices after all. */
  readonly explored?: true;
  /** With `maximize`. Each `worth` in the plan is then an amount of this nutrient, and otherwise money. */
  readonly maximized?: Maximized;
  readonly recipes: readonly RecipePlan[];
  readonly ingredients: readonly IngredientPlan[];
}

export interface Maximized {
  readonly nutrient: string;
  readonly total: number;
  readonly budget: number;
  /** What one more unit of money adds. */
  readonly worth?: number;
}

export interface RecipePlan {
  readonly name: string;
  /** On the scenario's basis. */
  readonly quantity: number;
  readonly asFed: number;
  readonly cost: number;
  /** The ingredients that it uses, the largest amount first. */
  readonly batch: readonly BatchLine[];
  readonly nutrients: readonly NutrientPlan[];
  readonly limits: readonly LimitPlan[];
}

export interface BatchLine {
  readonly ingredient: string;
  readonly asFed: number;
  /** Where the ingredient gives its dry matter. */
  readonly dryMatter?: number;
  /** In % of the blend, on the scenario's basis. */
  readonly share: number;
  readonly packs?: number;
  readonly cost: number;
}

export interface NutrientPlan {
  readonly name: string;
  readonly total: number;
  /** Absent in an empty batch. */
  readonly concentration?: number;
  /** The largest first. */
  readonly suppliers: readonly { readonly ingredient: string; readonly total: number }[];
}

export type LimitKind = "concentration" | "total" | "ratio" | "share" | "amount";

export interface LimitPlan {
  readonly kind: LimitKind;
  /** The nutrient, ingredient or group; for a ratio, "calcium to phosphorus". */
  readonly name: string;
  readonly min?: number;
  readonly max?: number;
  /** What the blend has on average. Absent when that would be a division by 0. */
  readonly value?: number;
  readonly confidence?: number;
  /** With that confidence, the blend has at least `value − margin`, and likewise at most `value + margin`. */
  readonly margin?: number;
  /** The side on which the blend rests. */
  readonly binds?: "min" | "max";
  /** What that side costs: the objective's gain for each unit by which it is eased. */
  readonly worth?: number;
}

export interface IngredientPlan {
  readonly name: string;
  readonly price: number;
  /** By all recipes, as fed. */
  readonly used: number;
  readonly available?: number;
  /** When its stock is used up: the objective's gain from one more unit at its price. */
  readonly worth?: number;
  /** For one that is used: the prices at which every blend stays the same. An end that is absent is open. */
  readonly priceRange?: { readonly min?: number; readonly max?: number };
  /** For one that is not used: the price below which it would be. */
  readonly entryPrice?: number;
}
