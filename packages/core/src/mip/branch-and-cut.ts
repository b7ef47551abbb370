// Branch and cut: presolve, strengthen the root's relaxation with cuts, then branch. Once enough variables are fixed
// for good, what is left is presolved and searched afresh, which is a restart.

import type { Problem } from "../model/problem.js";
import { Separator } from "./cuts/separator.js";
import { Heuristics } from "./heuristics/heuristics.js";
import { reduce } from "./presolve/reduce.js";
import { type PresolvedProblem, programOf } from "./program.js";
import { Root } from "./root.js";
import { MipSearch, type Task } from "./search.js";
import { SearchTree } from "./tree/tree.js";

export interface Outcome {
  /** No solution of the problem is better. */
  readonly bound: number;
  /** "unbounded" is said of the relaxation. */
  readonly end: "finished" | "interrupted" | "unbounded";
  /** The simplex's work, weighted by the sizes of the programs. */
  readonly work: number;
}

const PRESOLVE_ROUNDS = 4;

/** Searches a problem over the variables of `outer`, and offers the solutions that it finds to the incumbent. */
export function branchAndCut(outer: PresolvedProblem, problem: Problem, task: Task, parent?: MipSearch): Outcome {
  const rounds = task.nesting > 0 ? 1 : PRESOLVE_ROUNDS;
  const presolved = task.presolve
    ? reduce(outer, problem, { deadline: task.monitor, cutoff: parent?.cutoff.value ?? Infinity, rounds })
    : { ...outer, program: programOf(problem) };
  if (!presolved) return { bound: task.ceiling, end: "finished", work: 0 };

  const search = new MipSearch(presolved, task);
  if (parent) search.pseudocosts.inherit(parent.pseudocosts, parent.presolved.origin, presolved.origin);
  const end = task.special.presolved.some((solve) => solve(search)) ? "finished" : explore(search);
  const work = search.work();
  if (end !== "restart") return { bound: search.bound, end, work };

  search.domain.backtrack(0);
  const rest = branchAndCut(presolved, search.remainder(), search.subtask({ restarts: task.restarts + 1 }), search);
  return { bound: Math.max(search.bound, rest.bound), end: rest.end, work: work + rest.work };
}

function explore(search: MipSearch): Outcome["end"] | "restart" {
  const { task, monitor } = search;
  const separator = new Separator(search);
  const heuristics = new Heuristics(search, (part, effort) => {
    const subtask = search.subtask({ nesting: task.nesting + 1, mostWork: effort * search.size() });
    const { end, work } = branchAndCut(search.presolved, part, subtask, search);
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

  const tree = new SearchTree(search, root.status === "optimal", (startsDive) => {
    heuristics.atNode();
    return separator.atNode(startsDive);
  });
  while (!monitor.passed() && search.work() < task.mostWork) {
    if (search.isWorthRestarting() && tree.open.finished < 0.5) return "restart";
    if (!tree.step()) return "finished";
  }
  return "interrupted";
}
