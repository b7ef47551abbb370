import { definePlanner, type Planner, type PlanOptions, type PlanResult } from "@kilter/scenario";
import { examples, starter } from "./examples.js";
import { explore } from "./explore.js";
import { formulate } from "./model.js";
import { withPrices } from "./pricing.js";
import { withRanking } from "./ranking.js";
import { readPlan } from "./reading.js";
import { describe } from "./report.js";
import { rules } from "./rules.js";
import { type FinancingScenario, financingSchema } from "./schema.js";
import type { FinancingPlan } from "./types.js";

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
  amounts: ({ projects }) =>
    projects.map(({ name, share }) => ({ of: "share", where: { project: name }, value: share })),
  annotate: (plan, solved) => ({
    ...withRanking(solved.layout.portfolio, withPrices(plan, solved)),
    ...(solved.run.explore && explore(solved)),
  }),
  idle: () => [],
  describe,
  examples,
  starter,
});

/** Chooses the share of each project that gives the highest net present value. Only bad input throws. */
export function planFinancing(scenario: FinancingScenario, options?: PlanOptions): PlanResult<FinancingPlan> {
  return financingPlanner.plan(scenario, options);
}
