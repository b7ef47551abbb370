// What an engine is told, and what it answers.

import type { Deadline } from "../model/deadline.js";
import type { FlowEngine } from "./flow-result.js";
import type { FlowObserver } from "./flow-step.js";
import type { Pricing } from "./simplex/pricing.js";

/** Where an engine begins. Flows keep their bounds; they need not balance. */
export interface EngineStart {
  readonly flows?: Float64Array;
  readonly potentials?: ArrayLike<number>;
  readonly tree?: ArrayLike<number>;
}

export interface EngineSettings {
  readonly deadline: Deadline;
  readonly start?: EngineStart;
  readonly pricing?: Pricing;
  /** The first answer failed its check. */
  readonly careful?: boolean;
  readonly onStep?: FlowObserver;
}

export interface FlowOptimum {
  readonly status: "optimal";
  readonly flows: Float64Array;
  readonly potentials: Float64Array;
  readonly tree?: Int32Array;
}

export interface Blockage {
  readonly status: "infeasible";
  readonly flows: Float64Array;
  /** What each node could not send (positive) or did not get (negative). It is as small as it can be. */
  readonly excess: Float64Array;
}

interface Interruption {
  readonly status: "stopped";
  /** Feasible flows, if some were reached in time. */
  readonly flows?: Float64Array;
}

interface Counted {
  readonly iterations: number;
}

export type FinalClaim = Counted & (FlowOptimum | Blockage | Interruption);

/** What an engine believes. After a negative cycle without a limit, whether any flow is feasible remains open. */
export type EngineClaim = FinalClaim | (Counted & { readonly status: "cycle"; readonly cycle: Int32Array });

export type FlowClaim = { readonly method: FlowEngine } & (
  | FinalClaim
  | (Counted & { readonly status: "unbounded"; readonly cycle: Int32Array; readonly flows: Float64Array })
);
