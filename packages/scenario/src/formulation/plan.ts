// One scenario, planned at once.
import { hasPlan, type Solution, type SolvedPlan } from "@kilter/core";
import { explain } from "../remedies/explain.js";
import { type ConstraintResult, conclude, type Impossibility, type PlanResult } from "../result.js";
import { type Built, build, type Job } from "./build.js";
import { type Pricing, pricingBy, readRule } from "./constraints.js";
import { orIdle } from "./idle.js";
import { totalAt } from "./quantity.js";
import { settle, solveBuilt } from "./solve.js";
import { earlierAmounts, startFrom } from "./start.js";
import { verdictOn } from "./verdict.js";
import { inTime } from "./watched-model.js";

export function planAtOnce<Plan>(job: Job<Plan>): PlanResult<Plan> {
  const { parts, scenario, run } = job;
  const { built, start } = prepare(job);
  const { layout, problem } = built;
  const found = orIdle(job, built, solveBuilt(job, built, start));
  if (!hasPlan(found)) return withoutPlan(job, found, (solution) => explain(job, { layout, problem, solution }));

  const { solution, marginals } = settle(job, built, found);
  const { plan, money, constraints } = readOutcome(job, built, solution.values, pricingBy(marginals));
  const verdict = verdictOn(money, solution, problem.sense, run.gap);
  const common = { method: solution.method, warnings: parts.warnings?.(scenario, plan) ?? [] };
  if (verdict.status === "imprecise") return { ...verdict, ...common };
  const annotated = inTime(() => parts.annotate?.(plan, { layout, problem, solution, marginals, run })) ?? plan;
  return { ...verdict, ...common, plan: annotated, ...(constraints && { constraints }) };
}

function prepare<Plan>(job: Job<Plan>): { built: Built; start?: Float64Array } {
  const amounts = earlierAmounts(job);
  const formulated = build(job);
  return { built: formulated.built, start: amounts && startFrom(job, formulated, amounts) };
}

/** A plan, what it makes of the user's rules, and the amounts of money that sum to its objective. */
export interface Outcome<Plan> {
  readonly plan: Plan;
  readonly money: readonly number[];
  readonly constraints?: readonly ConstraintResult[];
}

export function readOutcome<Plan>(
  { parts }: Job<Plan>,
  { layout, problem, rules, addedCosts }: Built,
  values: Float64Array,
  worthOf?: Pricing,
): Outcome<Plan> {
  const plan = parts.read(layout, values);
  const constraints = rules.map((rule) => readRule(rule, values, worthOf));
  const money = [
    ...Object.values(parts.objective(plan)),
    ...constraints.map(({ penalty = 0 }) => (problem.sense === "minimize" ? penalty : -penalty)),
    addedCosts ? totalAt(addedCosts, values) : 0,
  ];
  return { plan, money, constraints: rules.length > 0 ? constraints : undefined };
}

export function withoutPlan<Plan>(
  { parts, scenario }: Job<Plan>,
  solution: Exclude<Solution, SolvedPlan>,
  explanation: (solution: Solution & { status: "infeasible" }) => Impossibility<Plan>,
): PlanResult<Plan> {
  const plan = () => {
    throw new Error("A solution without a plan was read");
  };
  return conclude(solution, { warnings: parts.warnings?.(scenario) ?? [], plan, explain: explanation });
}
