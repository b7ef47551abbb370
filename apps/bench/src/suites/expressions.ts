// Building a model of a million non-zeros: with expressions over the user's keys, beside terms over indices.
import { atLeast, atMost, Model, type Problem, sum, type Term } from "@kilter/core";
import { Comparison } from "../comparison.js";
import type { BenchOptions } from "../options.js";
import { bestOf } from "../timing.js";

const named = (stem: string, count: number) => Array.from({ length: count }, (_, at) => `${stem} ${at}`);
const [plants, markets] = [named("Plant", 500), named("Market", 1000)];
const [foods, nutrients] = [named("Food", 2000), named("Nutrient", 500)];
const contentOf = (food: string, nutrient: string) => food.length + nutrient.length;

const MODELS: Record<string, { expressions(model: Model): void; terms(model: Model): void }> = {
  transport: {
    expressions(model) {
      const ship = model.variables("ship", [plants, markets]);
      model.requireEach("supply", [plants], (plant) =>
        atMost(
          sum(markets, (market) => ship.at(plant, market)),
          30,
        ),
      );
      model.requireEach("demand", [markets], (market) =>
        atLeast(
          sum(plants, (plant) => ship.at(plant, market)),
          10,
        ),
      );
      model.minimize(sum(plants, (plant) => sum(markets, (market) => ship.at(plant, market).times(plant.length))));
    },
    terms(model) {
      const ship = plants.map((plant) =>
        markets.map((market) => model.variable(`ship[${plant},${market}]`, { cost: plant.length })),
      );
      for (const [at, plant] of plants.entries())
        model.row(
          `supply[${plant}]`,
          ship[at].map((lane): Term => [1, lane]),
          { max: 30 },
        );
      for (const [at, market] of markets.entries())
        model.row(
          `demand[${market}]`,
          ship.map((lanes): Term => [1, lanes[at]]),
          { min: 10 },
        );
    },
  },
  blend: {
    expressions(model) {
      const eat = model.variables("eat", [foods], { cost: 1 });
      model.requireEach("need", [nutrients], (nutrient) =>
        atLeast(
          sum(foods, (food) => eat.at(food).times(contentOf(food, nutrient))),
          1,
        ),
      );
    },
    terms(model) {
      const eat = foods.map((food) => model.variable(`eat[${food}]`, { cost: 1 }));
      for (const nutrient of nutrients)
        model.row(
          `need[${nutrient}]`,
          foods.map((food, at): Term => [contentOf(food, nutrient), eat[at]]),
          { min: 1 },
        );
    },
  },
};

export function run({ runs = 7, only }: BenchOptions): void {
  const comparison = new Comparison("A million non-zeros, built and compiled (target: at most 2)", "terms");
  for (const [name, ways] of Object.entries(MODELS).filter(([name]) => only.test(name))) {
    const [terms, expressions] = [ways.terms, ways.expressions].map((write) => bestOf(runs, () => compiled(write)));
    if (terms.result !== expressions.result) throw new Error(`${name}: the two models differ`);
    comparison.add(name, expressions.ms, terms.ms);
  }
  comparison.finish();
}

/** A sum that tells two problems apart, so that neither has to be kept. */
function compiled(write: (model: Model) => void): number {
  const model = new Model();
  write(model);
  const { costs, matrix }: Problem = model.compile();
  return matrix.value.length + matrix.value[matrix.value.length - 1] + costs[costs.length - 1];
}
