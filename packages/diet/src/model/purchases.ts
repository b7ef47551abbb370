// What is bought and kept. A purchase bears the price, so that its cost range covers all recipes at once.
import type { Row, Term, Variable } from "@kilter/core";
import { addStore, at, type Formulation } from "@kilter/scenario";
import { type Diet, inPeriod } from "../diet.js";
import type { Ingredient } from "../schema.js";
import { stockWording } from "./requirements.js";

export interface Purchase {
  readonly bought: Variable;
  /** At the end of the period. */
  readonly stock?: Variable;
  /** The recipes draw from it. */
  readonly balance: Row;
  /** The price breaks that are below the period's price. */
  readonly steps: readonly Step[];
}

export interface Step {
  readonly from: number;
  readonly price: number;
  /** What is bought at its price, and whether anything is. */
  readonly variable: Variable;
  readonly binary: Variable;
}

export interface Purchases {
  /** By period and ingredient. */
  readonly purchases: readonly (readonly Purchase[])[];
  readonly budget?: Row;
}

type Spend = (cost: number, variable: Variable) => void;

/** Σ amounts + stock − the stock before = bought ≤ available. Money goes to the objective, or to the budget. */
export function addPurchases(formulation: Formulation, diet: Diet): Purchases {
  const { model, timeline } = formulation;
  const budget = diet.maximize && model.row("budget", [], { max: diet.maximize.budget });
  const spend: Spend = (cost, variable) =>
    budget === undefined
      ? model.addCost(diet.isProfit ? -cost : cost, variable)
      : model.addTerm(budget, cost, variable);
  const stores = diet.ingredients.map(({ name, stock }, place) => {
    if (!stock) return undefined;
    const store = addStore(formulation, {
      name: `stock of ${name}`,
      initial: stock.initial,
      max: stock.capacity,
      final: stock.final,
      wording: stockWording(name, stock, place),
    });
    for (const level of store.levels) spend(stock.holdingCost ?? 0, level);
    return store;
  });
  const purchases = Array.from({ length: timeline.periods }, (_, stage) =>
    diet.ingredients.map((ingredient, place): Purchase => {
      const label = ingredient.name + inPeriod(diet, stage);
      const bought = model.variable(label, { max: at(ingredient.available, stage, Infinity), stage });
      const balance = stores[place]?.balances[stage] ?? model.row(`use of ${label}`, [], 0);
      model.addTerm(balance, -1, bought);
      spend(at(ingredient.price, stage), bought);
      const steps = addSteps(formulation, ingredient, label, stage, bought, spend);
      return { bought, stock: stores[place]?.levels[stage], balance, steps };
    }),
  );
  return { purchases, budget };
}

/** At most one break is reached, and from·reached ≤ the amount at its price ≤ bought. That amount earns the discount. */
function addSteps(
  { model }: Formulation,
  ingredient: Ingredient,
  label: string,
  stage: number,
  bought: Variable,
  spend: Spend,
) {
  const usual = at(ingredient.price, stage);
  const breaks = ingredient.priceBreaks?.filter(({ price }) => price < usual) ?? [];
  if (breaks.length === 0) return [];
  const whole = model.row(`discounts on ${label}`, [[-1, bought]], { max: 0 });
  const one = model.row(`one price of ${label}`, [], { max: 1 });
  return breaks.map(({ from, price }, step): Step => {
    const variable = model.variable(`${label} at ${price}`, { max: breaks[step + 1]?.from, stage });
    const binary = model.binary(`${label} reaches ${from}`, { stage });
    spend(price - usual, variable);
    model.addTerm(whole, 1, variable);
    model.addTerm(one, 1, binary);
    model.addTerm(model.row(`least ${label} at ${price}`, [[1, variable]], { min: 0 }), -from, binary);
    return { from, price, variable, binary };
  });
}

/** Stocks stay as they are while nothing is bought or blended. */
export function idleStocks({ ingredients }: Diet, purchases: Purchases["purchases"]): Term[] {
  return purchases.flatMap((own) =>
    own.flatMap(({ stock }, place): Term[] =>
      stock === undefined ? [] : [[ingredients[place].stock?.initial ?? 0, stock]],
    ),
  );
}
