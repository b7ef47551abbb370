import type { Infeasible } from "@kilter/core";
import { approximateMargins } from "@kilter/core/nonlinear";
import { diagnose } from "../diagnose.js";
import { Requirements } from "../requirements.js";
import type { Impossibility } from "../result.js";
import { type Built, build, type Job, timelineOf } from "./build.js";

/** The share of the time for a linear stand-in for chance constraints. */
const MARGINS_SHARE = 0.3;

/** Why a scenario has no plan, from the same formulation built with its requirements. */
export function explain<Scenario, Plan, Layout>(
  job: Job<Scenario, Plan, Layout>,
  solved: Built<Layout>,
  solution: Infeasible,
): Impossibility<Plan> {
  const { parts, scenario, run } = job;
  const requirements = new Requirements();
  const { layout, problem, margins } = build(job, requirements);
  const linear = approximateMargins(problem, margins, {
    ...run.limits(MARGINS_SHARE),
    weight: (requirement) => requirements.weight(requirement),
    bestObjective: true,
  });
  const diagnosis = diagnose(linear, solution, requirements, run, timelineOf(parts, scenario).name);
  const nearest = diagnosis.values && parts.read(layout, diagnosis.values);
  const proof = { layout: solved.layout, problem: solved.problem, solution };
  return { ...diagnosis.sentences, nearest, ...parts.explain?.({ layout, problem, diagnosis, nearest, proof, run }) };
}
