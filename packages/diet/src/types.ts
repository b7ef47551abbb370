export interface DietPlan {
  readonly basis: "asFed" | "dryMatter";
  /** Only if the scenario names them. `recipes` and `ingredients` then have their entries once for each period. */
  readonly periods?: readonly string[];
  /** Of all purchases and stocks. */
  readonly cost: number;
  /** The part of the cost that is for holding stock. Only if an ingredient has a store. */
  readonly holding?: number;
  /** Both only if a recipe has a selling price. The objective is then the profit. */
  readonly revenue?: number;
  readonly profit?: number;
  /** What the marginal figures are worth: they may hold only with the same packs, ingredients and price breaks. */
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
  readonly period?: string;
  /** On the scenario's basis. */
  readonly quantity: number;
  readonly asFed: number;
  /** At the prices paid in the period, also for what comes from stock. */
  readonly cost: number;
  readonly revenue?: number;
  /** The ingredients that it uses, the largest amount first. */
  readonly batch: readonly BatchLine[];
  readonly nutrients: readonly NutrientPlan[];
  readonly limits: readonly LimitPlan[];
  /** Only if the recipe gives today's formula. */
  readonly current?: CurrentFormula;
}

export interface CurrentFormula {
  /** At the same prices as the recipe's. */
  readonly cost: number;
  /** The limits that it breaks. With a confidence, `value` is what can be assured. */
  readonly broken: readonly {
    readonly limit: string;
    readonly value: number;
    readonly min?: number;
    readonly max?: number;
  }[];
  /** The amounts as fed that the plan changes, the largest change first. */
  readonly changes: readonly { readonly ingredient: string; readonly from: number; readonly to: number }[];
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
  readonly period?: string;
  readonly price: number;
  /** Only with price breaks: the price that the period's purchase reaches. */
  readonly paid?: number;
  /** By all recipes, as fed. */
  readonly used: number;
  /** Both only with a store, without which what is used is bought. The stock is that at the end of the period. */
  readonly bought?: number;
  readonly stock?: number;
  readonly available?: number;
  /** When all that is available is bought: the objective's gain from one more unit at its price. */
  readonly worth?: number;
  /** For one that is bought: the prices at which every blend stays the same. An end that is absent is open. */
  readonly priceRange?: { readonly min?: number; readonly max?: number };
  /** For one that is not bought: the price below which it would be. */
  readonly entryPrice?: number;
}
