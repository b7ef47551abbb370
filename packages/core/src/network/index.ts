export {
  readAssignment,
  readDimacs,
  readMaxFlow,
  readMinCostFlow,
  readShortestPaths,
} from "../formats/dimacs/read.js";
export type { DimacsSource } from "../formats/dimacs/source.js";
export { writeDimacs } from "../formats/dimacs/write.js";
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
export {
  cycleInTree,
  type RootedTree,
  rootedTree,
  treeFlows,
  treePotentials,
  triangularOrder,
} from "./graph/rooted-tree.js";
export { type FlowPart, splitFlow } from "./graph/split-flow.js";
export { connectedComponents, incidenceMatrix, nodeDegrees } from "./graph/structure.js";
export { findCycle, findPath, type WalkOptions } from "./graph/walks.js";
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
export type {
  AssignmentMatrix,
  AssignmentProblem,
  DimacsProblem,
  MaxFlowProblem,
  ShortestPathProblem,
} from "./problems.js";
export { asNetwork, asProblem } from "./reductions.js";
export { type TransportationProblem, type TransportationResult, transportation } from "./shipping/transportation.js";
export {
  type Route,
  type TransshipmentProblem,
  type TransshipmentResult,
  transshipment,
} from "./shipping/transshipment.js";
export type { Pricing } from "./simplex/pricing.js";
