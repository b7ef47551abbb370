export type {
  AssignmentMatrix,
  AssignmentProblem,
  DimacsProblem,
  Graph,
  MaxFlowProblem,
  Network,
  OrientedArc,
  ShortestPathProblem,
} from "../model/network.js";
export { checkOptimalFlow } from "../proof/flow.js";
export type { FlowOptions, FlowStart } from "./flow-options.js";
export type {
  BlockingCut,
  FlowEffort,
  FlowEngine,
  FlowMethod,
  FlowResult,
  ImpreciseFlow,
  InfeasibleFlow,
  OptimalFlow,
  StoppedFlow,
  UnboundedFlow,
} from "./flow-result.js";
export type { FlowObserver, FlowSnapshot, FlowStep, NetworkSimplexStep, OutOfKilterStep } from "./flow-step.js";
export { type ArcOptions, NetworkBuilder } from "./graph/builder.js";
export { minCostFlow } from "./min-cost-flow.js";
export { asNetwork, asProblem } from "./reductions.js";
export type { Pricing } from "./simplex/pricing.js";
export { crashBasis, type StoreArcs, type StoreImbalance, storeImbalance } from "./stores.js";
