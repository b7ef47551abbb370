export {
  type DimacsProblem,
  readAssignment,
  readDimacs,
  readMaxFlow,
  readMinCostFlow,
  readShortestPaths,
} from "../formats/dimacs/read.js";
export type { DimacsSource } from "../formats/dimacs/source.js";
export { checkOptimalFlow } from "../proof/flow.js";
export type {
  BlockingCut,
  FlowEffort,
  FlowMethod,
  FlowResult,
  ImpreciseFlow,
  InfeasibleFlow,
  OptimalFlow,
  StoppedFlow,
  UnboundedFlow,
} from "./flow-result.js";
export type { FlowObserver, FlowSnapshot, FlowStep, NetworkSimplexStep, OutOfKilterStep } from "./flow-step.js";
export { type FlowOptions, minCostFlow } from "./min-cost-flow.js";
export type { Graph, Network, OrientedArc } from "./network.js";
export type { AssignmentProblem, MaxFlowProblem, ShortestPathProblem } from "./problems.js";
export type { Pricing } from "./simplex/pricing.js";
