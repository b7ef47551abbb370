// @kilter/core/graphs: the special cases of minimum-cost flow, and the graph toolkit.
export {
  type AssignmentResult,
  assignment,
  type InfeasibleAssignment,
  type OptimalAssignment,
} from "./network/assignment/assignment.js";
export {
  cycleInTree,
  type RootedTree,
  rootedTree,
  treeFlows,
  treePotentials,
  triangularOrder,
} from "./network/graph/rooted-tree.js";
export { type FlowPart, splitFlow } from "./network/graph/split-flow.js";
export { connectedComponents, incidenceMatrix, nodeDegrees } from "./network/graph/structure.js";
export { findCycle, findPath, type WalkOptions } from "./network/graph/walks.js";
export { type EndlessFlow, type MaxFlowResult, type MaximumFlow, maxFlow } from "./network/max-flow/max-flow.js";
export {
  type NegativeCycle,
  pathTo,
  type ShortestPathResult,
  type ShortestPaths,
  shortestPaths,
} from "./network/paths/shortest-paths.js";
export {
  type TransportationProblem,
  type TransportationResult,
  transportation,
} from "./network/shipping/transportation.js";
export {
  type Route,
  type TransshipmentProblem,
  type TransshipmentResult,
  transshipment,
} from "./network/shipping/transshipment.js";
