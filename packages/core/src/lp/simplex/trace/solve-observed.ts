import { type Problem, senseSign } from "../../../model/problem.js";
import type { Claim, SolverSettings } from "../../../model/solver.js";
import { solveLp } from "../../solve-lp.js";
import { claimOf } from "../claim.js";
import { LpEngine } from "../engine.js";
import { PrimalSimplex } from "../primal.js";
import { finish } from "../simplex.js";
import { type PrimalStep, stepReporter } from "./step.js";
import { TextbookRules } from "./textbook-rules.js";

/** The primal simplex as the textbook runs it: on the problem as it was written, from `settings.basis` or the slacks. */
export function solveObserved(problem: Problem, settings: SolverSettings, onStep: (step: PrimalStep) => void): Claim {
  // A second run only mends rounding errors, which is no part of the lesson.
  if (settings.careful) return solveLp(problem, settings, "primal");
  const engine = new LpEngine(problem, { scale: false });
  if (settings.basis) engine.setBasis(settings.basis);
  const { state } = engine;
  const primal = new PrimalSimplex(state, new TextbookRules(state), stepReporter(problem, state, onStep));
  state.refresh();
  const status = primal.run(engine.budget({ deadline: settings.deadline }));
  finish(state);
  return { ...claimOf(engine, status, senseSign(problem)), method: "primal" };
}
