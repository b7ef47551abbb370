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
export {
  type AssignmentResult,
  assignment,
  type InfeasibleAssignment,
  type OptimalAssignment,
} from "./assignment/assignment.js";
export type { FlowOptions, FlowStart } from "./flow-options.js";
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
export { type EndlessFlow, type MaxFlowResult, type MaximumFlow, maxFlow } from "./max-flow/max-flow.js";
export { minCostFlow } from "./min-cost-flow.js";
export type { Graph, Network, OrientedArc } from "./network.js";
export {
  type NegativeCycle,
  pathTo,
  type ShortestPathResult,
  type ShortestPaths,
  shortestPaths,
} from "./paths/shortest-paths.js";
export type { AssignmentMatrix, AssignmentProblem, MaxFlowProblem, ShortestPathProblem } from "./problems.js";
export type { Pricing } from "./simplex/pricing.js";
