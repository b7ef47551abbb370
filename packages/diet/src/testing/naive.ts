import { Model, solve } from "@kilter/core";
import { breachOf, inequalitiesOf, widthOf } from "./audit.js";

const LARGE = 50_000;

/** The scenario as a beginner would solve it: one large coefficient, and one cut at a time. */
export function solveNaively(scenario, solver) {
  const { ingredients, recipes, maximize } = scenario;
  const model = new Model(maximize ? "maximize" : "minimize");
  const budget = model.row("budget", [], { max: maximize?.budget });
  const stocks = ingredients.map(({ available }) => model.row("stock", [], { max: available }));
  const addRule = (linear, least, amounts) =>
    model.row(
      "rule",
      linear.map((figure, at) => [figure, amounts[at]]),
      { min: least },
    );
  const blends = recipes.map((recipe) => {
    const { inequalities, content } = inequalitiesOf(scenario, recipe);
    const count = model.row("count", [], { max: recipe.maxIngredients });
    const amounts = ingredients.map(({ price, packSize, minIfUsed }, at) => {
      const amount = model.variable("amount", { cost: maximize ? content(maximize.nutrient)[at] : price });
      model.addTerm(budget, price, amount);
      model.addTerm(stocks[at], 1, amount);
      if (packSize)
        model.row(
          "packs",
          [
            [1, amount],
            [-packSize, model.variable("packs", { integer: true })],
          ],
          0,
        );
      if (!minIfUsed && recipe.maxIngredients === undefined) return amount;
      const used = model.binary("used");
      model.addTerm(count, 1, used);
      model.row(
        "most",
        [
          [1, amount],
          [-LARGE, used],
        ],
        { max: 0 },
      );
      model.row(
        "least",
        [
          [1, amount],
          [-(minIfUsed ?? 0), used],
        ],
        { min: 0 },
      );
      return amount;
    });
    for (const { linear, least } of inequalities) addRule(linear, least, amounts);
    return { inequalities, amounts };
  });

  for (let round = 0; round < 300; round++) {
    const solution = solve(model, { solver, explain: false, gap: 1e-7 });
    if (solution.status !== "optimal") return solution;
    let isCut = false;
    for (const { inequalities, amounts } of blends) {
      const point = amounts.map((amount) => solution.values[amount]);
      for (const rule of inequalities.filter((own) => breachOf(own, point) > 1e-4)) {
        const tangent = rule.linear.map(
          (figure, at) => figure - (rule.spread[at] ** 2 * point[at]) / widthOf(rule, point),
        );
        addRule(tangent, rule.least, amounts);
        isCut = true;
      }
    }
    if (!isCut) return solution;
  }
  return { status: "stopped" };
}
