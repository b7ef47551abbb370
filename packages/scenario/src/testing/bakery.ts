import { Model, solve } from "@kilter/core";
import * as z from "zod";
import {
  at,
  checkSeries,
  checkUniqueNames,
  conclude,
  definePlanner,
  diagnose,
  headerFields,
  label,
  mainLimits,
  nonNegative,
  Requirements,
  series,
} from "../index.js";

/** The smallest planner that uses every part of this package: ovens bake each day's orders at the least cost. */
function build({ orders, ovens }, requirements) {
  const model = new Model();
  for (const [period, order] of orders.entries()) {
    const loaves = ovens.map(({ name, capacity, cost }) => {
      const baked = model.variable(name, { max: at(capacity, period), cost });
      requirements?.bound(baked, "upper", { subject: `the load of ${name}`, period, weight: 2, topic: "ovens" });
      return [1, baked];
    });
    const row = model.row("orders", loaves, order);
    requirements?.row(row, "both", { subject: "the order", unit: "dozen", scale: 1 / 12, period });
  }
  return model.compile();
}

export const bakery = definePlanner({
  name: "bakery",
  summary: "The cheapest bake",
  schema: z.strictObject({
    ...headerFields("bakery"),
    orders: z.array(nonNegative),
    ovens: z.array(z.strictObject({ name: label, capacity: series(nonNegative), cost: nonNegative })),
  }),
  rules: [
    ({ ovens }) => checkUniqueNames(ovens, ["ovens"]),
    ({ ovens, orders }) =>
      ovens.flatMap(({ capacity }, index) => [...checkSeries(capacity, orders.length, ["ovens", index, "capacity"])]),
  ],
  model: build,
  plan: (scenario, run) =>
    conclude(solve(build(scenario), mainLimits(run, false)), {
      warnings: [],
      plan: ({ values }) => [...values],
      explain(solution) {
        const requirements = new Requirements();
        const { sentences, values } = diagnose(build(scenario, requirements), solution, requirements, run);
        return { ...sentences, nearest: [...values] };
      },
    }),
  describe: (plan) => ({
    answer: "Baked.",
    figures: [],
    charts: [],
    tables: [{ title: "Loaves", columns: [{ header: "Baked" }], rows: plan.map((loaves) => [loaves]) }],
    notes: [],
  }),
  examples: () => [],
  starter: () => ({ orders: [], ovens: [] }),
});
