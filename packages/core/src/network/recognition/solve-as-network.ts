import { sumOfSizes } from "../../linalg/lists.js";
import { InputError } from "../../model/input-error.js";
import { hasIntegers, type Problem, senseSign } from "../../model/problem.js";
import type { Claim, SolverSettings } from "../../model/solver.js";
import { largestOf } from "../../proof/products.js";
import { PROOF_FEASIBILITY } from "../../tolerances.js";
import { reachOfExcess } from "../blocking-cut.js";
import { runEngine } from "../engines.js";
import { LARGEST_VALUE } from "../faults.js";
import type { FlowMethod } from "../flow-result.js";
import type { FlowObserver } from "../flow-step.js";
import { boundingRows } from "./bounding-rows.js";
import { embed } from "./embedding.js";
import { findIncidence } from "./incidence.js";
import { spanningBasis } from "./spanning-basis.js";
import { basisOf, rayOf, startOf, valuesOf } from "./vertex.js";

/**
 * Solves a linear problem that is a pure network. Returns undefined when the general simplex should take it: when it
 * is no network, when another method is named, and for a trace or a careful second run that names no method.
 */
export function solveAsNetwork(
  problem: Problem,
  { deadline, basis, careful }: SolverSettings,
  { method: asked = "auto", onStep }: { readonly method?: string; readonly onStep?: FlowObserver } = {},
): Claim | undefined {
  const named = asked === "network-simplex" || asked === "out-of-kilter";
  if (!named && (asked !== "auto" || careful || onStep)) return undefined;
  const method: FlowMethod = named ? asked : "network-simplex";
  const decline = (reason: string) => {
    if (!named) return undefined;
    throw new InputError(`Method "${method}" needs a pure network, and this problem is none: ${reason}. Use "auto"`);
  };
  const incidence = hasIntegers(problem) ? "some of its variables must be whole" : findIncidence(problem);
  if (typeof incidence === "string") return decline(incidence);

  const bounds = boundingRows(problem, incidence);
  if (bounds.certificate) return { status: "infeasible", method, iterations: 0, certificate: bounds.certificate };
  const embedding = embed(problem, incidence, bounds);
  const { form } = embedding;
  // Tiny coefficients make huge costs for a unit of flow, and potentials are sums of many.
  if (!Number.isFinite(LARGEST_VALUE * sumOfSizes(form.costs))) return decline("its costs would overflow");
  const start = basis && startOf(embedding, bounds, basis);
  const claim = runEngine(form, { deadline, method, start, careful, onStep, needsTree: true });
  const effort = { method, iterations: claim.iterations };

  /** Multipliers for the rows, from a number for each node. */
  const multipliersOf = (levels: Float64Array | Uint8Array, costSign: number) =>
    bounds.price(
      incidence.scales.map((scale, row) => scale * (levels[row] - levels[form.nodes - 1])),
      costSign,
    );

  switch (claim.status) {
    case "optimal": {
      const sign = senseSign(problem);
      const spanning = spanningBasis(form, claim);
      return {
        status: "optimal",
        ...effort,
        values: valuesOf(embedding, bounds, claim.flows),
        // Adding 0 turns −0 into 0.
        duals: multipliersOf(spanning.potentials, sign).map((dual) => sign * dual + 0),
        basis: basisOf(embedding, bounds, claim.flows, spanning),
      };
    }
    case "infeasible":
      // A problem must not turn infeasible by being a network, so the general simplex judges a miss within its tolerance.
      if (!named && largestOf(claim.excess) <= PROOF_FEASIBILITY) return undefined;
      return { status: "infeasible", ...effort, certificate: multipliersOf(reachOfExcess(form, claim), 0) };
    case "unbounded":
      return {
        status: "unbounded",
        ...effort,
        values: valuesOf(embedding, bounds, claim.flows),
        ray: rayOf(embedding, claim.cycle),
      };
    case "stopped":
      return { status: "stopped", ...effort, values: claim.flows && valuesOf(embedding, bounds, claim.flows) };
  }
}
