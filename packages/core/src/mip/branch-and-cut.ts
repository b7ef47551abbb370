// Branch and cut: presolve, strengthen the root's relaxation with cuts, then branch. Once enough variables are fixed
// for good, what is left is presolved and searched afresh, which is a restart.

import type { Problem } from "../model/problem.js";
import { Separator } from "./cuts/separator.js";
import { Heuristics } from "./heuristics/heuristics.js";
import { solveKnapsack } from "./knapsack/solve-knapsack.js";
import { reduce } from "./presolve/reduce.js";
import { programOf, type Space } from "./program.js";
import { Root } from "./root.js";
import { Search, type Task } from "./search.js";
import { Tree } from "./tree/tree.js";

export interface Outcome {
  /** No plan of the problem is better. */
  readonly bound: number;
  /** "unbounded" is said of the relaxation. */
  readonly end: "finished" | "interrupted" | "unbounded";
  /** The simplex's work, weighted by the sizes of the programs. */
  readonly work: number;
}

const PRESOLVE_ROUNDS = 4;

/** Searches a problem over the variables of a space, and offers the plans that it finds to the incumbent. */
export function branchAndCut(outer: Space, problem: Problem, task: Task, parent?: Search): Outcome {
  const rounds = task.nesting > 0 ? 1 : PRESOLVE_ROUNDS;
  const space = task.presolve
    ? reduce(outer, problem, { deadline: task.monitor, cutoff: parent?.target.cutoff ?? Infinity, rounds })
    : { ...outer, program: programOf(problem) };
  if (!space) return { bound: task.ceiling, end: "finished", work: 0 };

  const search = new Search(space, task);
  if (parent) search.pseudocosts.inherit(parent.pseudocosts, parent.space.origin, space.origin);
  const end = solveKnapsack(search) ? "finished" : explore(search);
  const work = search.work();
  if (end !== "restart") return { bound: search.bound, end, work };

  search.domain.backtrack(0);
  const rest = branchAndCut(space, search.remainder(), search.subtask({ restarts: task.restarts + 1 }), search);
  return { bound: Math.max(search.bound, rest.bound), end: rest.end, work: work + rest.work };
}

function explore(search: Search): Outcome["end"] | "restart" {
  const { task, monitor } = search;
  const separator = new Separator(search);
  const heuristics = new Heuristics(search, (part, effort) => {
    const subtask = search.subtask({ nesting: task.nesting + 1, mostWork: effort * search.size() });
    const { end, work } = branchAndCut(search.space, part, subtask, search);
    search.charge(work / search.size());
    return end === "finished";
  });
  const root = new Root(search);
  root.solve(separator, heuristics);
  if (root.status === "unbounded") return "unbounded";
  if (search.refutes(root.status)) {
    search.raiseBound(Infinity);
    return "finished";
  }

  const tree = new Tree(search, root.status === "optimal", (startsDive) => {
    heuristics.atNode();
    return separator.atNode(startsDive);
  });
  while (!monitor.passed() && search.work() < task.mostWork) {
    if (search.isWorthRestarting() && tree.open.finished < 0.5) return "restart";
    if (!tree.step()) return "finished";
  }
  return "interrupted";
}
