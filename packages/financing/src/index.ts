import { definePlanner, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { examples, starter } from "./examples.js";
import { explore } from "./explore.js";
import { formulate } from "./model.js";
import { withPrices } from "./pricing.js";
import { withRanking } from "./ranking.js";
import { amountsOf, readPlan } from "./reading.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type FinancingScenario, financingSchema } from "./schema.js";
import type { FinancingPlan } from "./types.js";
import { warningsOf } from "./warnings.js";

export { InputError, type PlanOptions, type PlanResult } from "@kilter/scenario";
export type { Budget, FinancingScenario, Group, Project } from "./schema.js";
export type * from "./types.js";

export const financingPlanner: Planner<FinancingScenario, FinancingPlan> = definePlanner({
  name: "financing",
  summary: "The projects to fund for the highest net present value",
  schema: financingSchema,
  rules,
  sense: () => "maximize",
  formulate,
  read: readPlan,
  objective: ({ npv }) => ({ "Net present value": npv }),
  amounts: amountsOf,
  warnings: warningsOf,
  annotate: (plan, solved) => ({
    // The ranking knows nothing of the user's rules, so it is no fair comparison beside them.
    ...withPrices(solved.layout.isPlain ? withRanking(solved.layout.portfolio, plan) : plan, solved),
    ...(solved.run.explore && explore(solved)),
  }),
  idle: ({ portfolio, starts }) =>
    portfolio.projects.flatMap(({ required }, place) => (required ? [[1, starts[place][0]] as const] : [])),
  describe,
  examples,
  starter,
});

/** Chooses the share of each project that gives the highest net present value. Only bad input throws. */
export function planFinancing(scenario: FinancingScenario, options?: PlanOptions): PlanResult<FinancingPlan> {
  return financingPlanner.plan(scenario, options);
}
