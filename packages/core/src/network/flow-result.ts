import type { Verdict } from "../proof/verdict.js";

export type FlowMethod = "network-simplex" | "out-of-kilter";

/** The methods that can be named, and the one that "auto" takes for a large network with few supplies and demands. */
export type FlowEngine = FlowMethod | "shortest-augmenting-path";

export interface FlowEffort<Method extends string = FlowEngine> {
  /** The engine that ran. */
  readonly method: Method;
  readonly iterations: number;
}

/** A checked flow of least cost. */
export interface OptimalFlow extends FlowEffort {
  readonly status: "optimal";
  readonly objective: number;
  /** Every digit of a whole objective beyond 2^53, which `objective` can only round. */
  readonly exactObjective?: string;
  readonly flows: Float64Array;
  /** Sending a unit more from node a to node b costs at least `potentials[a] − potentials[b]`. */
  readonly potentials: Float64Array;
  /** The basic arcs, if the network simplex ran: a forest, which holds every arc that is neither empty nor full. */
  readonly tree?: Int32Array;
}

/** A split of the nodes across which too little can flow. */
export interface BlockingCut {
  /** The side that holds the supply which cannot leave. */
  readonly nodes: Int32Array;
  /** The arcs that leave that side, all full, and those that a lower bound forces to enter it or to run backwards. */
  readonly arcs: Int32Array;
  /** The net supply of that side. */
  readonly supply: number;
  /** The net demand of the other side. */
  readonly demand: number;
  /** The most that can cross. It is below `supply`, or `demand`, or both. */
  readonly capacity: number;
}

export interface InfeasibleFlow extends FlowEffort {
  readonly status: "infeasible";
  readonly objective?: undefined;
  readonly cut: BlockingCut;
  /** The demand that no flow can meet: `cut.demand − cut.capacity`. */
  readonly shortfall: number;
  /** The supply that no flow can place: `cut.supply − cut.capacity`. It is the shortfall when supplies sum to 0. */
  readonly surplus: number;
  /** The most that can be delivered: the total demand less the shortfall. */
  readonly deliverable: number;
  /** A flow within the bounds that leaves no more than that unmet. */
  readonly flows: Float64Array;
}

export interface UnboundedFlow extends FlowEffort {
  readonly status: "unbounded";
  readonly objective?: undefined;
  /** Arcs without a limit, each ending where the next begins. */
  readonly cycle: Int32Array;
  /** The cost of one unit round the cycle, which is negative. */
  readonly cycleCost: number;
  /** A feasible flow. */
  readonly flows: Float64Array;
}

/** The time limit came first. */
export interface StoppedFlow<Method extends string = FlowEngine> extends FlowEffort<Method> {
  readonly status: "stopped";
  readonly objective?: undefined;
}

/** The answer failed its check. */
export interface ImpreciseFlow<Method extends string = FlowEngine> extends FlowEffort<Method> {
  readonly status: "imprecise";
  readonly objective?: undefined;
  readonly reason: string;
}

export type FlowResult = OptimalFlow | InfeasibleFlow | UnboundedFlow | StoppedFlow | ImpreciseFlow;

/** The result if its proof holds, and "imprecise" if not. */
export function checked<const Result extends FlowEffort<string>>(
  verdict: Verdict,
  result: Result,
): Result | ImpreciseFlow<Result["method"]> {
  const { method, iterations } = result;
  return verdict.valid ? result : { status: "imprecise", method, iterations, reason: verdict.reason };
}
