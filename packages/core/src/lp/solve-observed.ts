import { type Problem, senseSign } from "../model/problem.js";
import type { Claim, SolverSettings } from "../model/solver.js";
import { claimOf } from "./claim.js";
import { LpEngine } from "./engine.js";
import type { PrimalStep } from "./primal-step.js";
import { solveLp } from "./solve-lp.js";
import { stepReporter } from "./step-reporter.js";
import { TextbookRules } from "./textbook-rules.js";

/** The primal simplex as the textbook runs it: on the problem as it was written, from `settings.basis` or the slacks. */
export function solveObserved(problem: Problem, settings: SolverSettings, onStep: (step: PrimalStep) => void): Claim {
  // A second run only mends rounding errors, which is no part of the lesson.
  if (settings.careful) return solveLp(problem, settings, "primal");
  const engine = new LpEngine(problem, { scale: false });
  if (settings.basis) engine.setBasis(settings.basis);
  const { simplex } = engine;
  const status = simplex.runObserved(
    engine.budget({ deadline: settings.deadline }),
    new TextbookRules(simplex.vertex),
    stepReporter(problem, simplex.vertex, onStep),
  );
  return claimOf(engine, status, senseSign(problem));
}
