import { expect, test } from "vitest";
import { threeNodes } from "../network/testing/textbook.js";
import { checkOptimalFlow } from "./flow.js";
import { checkAssignment, checkCrowding } from "./flow-assignment.js";
import { checkBlockingCut, checkMaxFlow, checkNegativeCycle } from "./flow-certificates.js";
import { checkShortestPaths } from "./flow-paths.js";

const said = (verdict) => verdict.reason ?? "valid";

test.each([
  [[2, 2, 3, 0], [1, 0, -2], "valid"],
  [[3, 3, 2, 0], [1, 0, -2], "arc 2 carries 3"],
  [[2, 2, 2, 0], [1, 0, -2], "node 1 is out of balance by 1"],
  [[1, 1, 4, 0], [1, 0, -2], "arc 2 has a reduced profit of 1, but is not full"],
  [[2, 2, 3, NaN], [1, 0, -2], "arc 4 carries NaN"],
  [[2, 2, 3, 0], [1, NaN, -2], "potentials hold NaN"],
  [[2, 2, 3], [1, 0, -2], "3 flows for 4 arcs"],
])("flows %j with potentials %j: %s", (flows, potentials, verdict) => {
  expect(said(checkOptimalFlow(threeNodes, { flows, potentials }))).toMatch(verdict);
});

test("huge potentials do not excuse a dearer arc", () => {
  const network = { nodes: 2, from: [0, 0], to: [1, 1], supplies: [1, -1], costs: [0.5, 0.25], capacities: [2, 2] };
  expect(said(checkOptimalFlow(network, { flows: [1, 0], potentials: [1e12 + 0.5, 1e12] }))).toMatch("differ by 0.25");
});

test("an arc without flow must still keep a negative capacity", () => {
  const network = { nodes: 2, from: [0], to: [1], supplies: [0, 0], costs: [0], capacities: [-1] };
  expect(said(checkOptimalFlow(network, { flows: [0], potentials: [0, 0] }))).toMatch("outside its bounds");
});

test("a cut must be full, and block something", () => {
  const network = { nodes: 2, from: [0], to: [1], supplies: [3, -3], capacities: [2], source: 0, sink: 1 };
  const side = Uint8Array.of(1, 0);
  expect(said(checkBlockingCut(network, side, [2]))).toBe("valid");
  expect(said(checkBlockingCut(network, side, [1]))).toMatch("1 to spare");
  expect(said(checkBlockingCut({ ...network, supplies: [2, -2] }, side, [2]))).toMatch("blocks nothing");
  expect(said(checkMaxFlow(network, 1, side, [1]))).toMatch("1 to spare");
  expect(said(checkMaxFlow(network, 2, side, [1]))).toMatch("out of balance");
});

test("a cycle must close, be negative and have no limit", () => {
  const graph = { nodes: 2, from: [0, 1], to: [1, 0], costs: [1, -2] };
  const cycle = Int32Array.of(0, 1);
  expect(said(checkNegativeCycle(graph, cycle))).toBe("valid");
  expect(said(checkNegativeCycle(graph, cycle.slice(1)))).toMatch("does not close");
  expect(said(checkNegativeCycle({ ...graph, costs: [2, -2] }, cycle))).toMatch("costs 0");
  expect(said(checkNegativeCycle({ ...graph, capacities: [Infinity, 9] }, cycle))).toMatch("has a limit");
});

test("distances must be those of real paths", () => {
  const problem = { nodes: 3, from: [0, 1, 2], to: [1, 2, 1], costs: [4, 0, 0], source: 0 };
  expect(said(checkShortestPaths(problem, [0, 4, 4], [-1, 0, 1]))).toBe("valid");
  expect(said(checkShortestPaths(problem, [0, 1, 1], [-1, 2, 1]))).toMatch("no path leads");
  expect(said(checkShortestPaths(problem, [0, 4, Infinity], [-1, 0, -1]))).toMatch("arc 2 does not agree");
});

test("an assignment must pair everyone at their prices, and a crowd have no way out", () => {
  const problem = {
    costs: [
      [1, 5],
      [2, 3],
    ],
  };
  const prices = [
    [-2, -3],
    [1, 0],
  ];
  const pairing = (jobOf, workerOf) => ({
    jobOf,
    workerOf,
    costOf: jobOf.map((job, worker) => problem.costs[worker][job]),
  });
  expect(said(checkAssignment(problem, pairing([0, 1], [0, 1]), prices))).toBe("valid");
  expect(said(checkAssignment(problem, pairing([1, 0], [1, 0]), prices))).toMatch("better than its price by 3");
  expect(said(checkAssignment(problem, pairing([0, 0], [0, -1]), prices))).toMatch("not all paired");
  const crowd = { side: "workers", workers: [0, 1], jobs: [0] };
  expect(said(checkCrowding(problem, pairing([0, -1], [0, -1]), crowd))).toMatch("another way out");
});
