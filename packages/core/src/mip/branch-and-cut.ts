// Branch and cut: presolve, strengthen the root's relaxation with cuts, then branch. Once enough variables are fixed
// for good, what is left is presolved and searched afresh, which is a restart.

import type { Problem } from "../model/problem.js";
import { solveComponents } from "./components.js";
import { Separator } from "./cuts/separator.js";
import { Heuristics } from "./heuristics/heuristics.js";
import { Incumbent } from "./incumbent.js";
import { Monitor } from "./monitor.js";
import { PlainSearch } from "./plain/plain-search.js";
import { reduce } from "./presolve/reduce.js";
import { type PresolvedProblem, programOf, unreduced } from "./program.js";
import type { PartSolver } from "./restriction.js";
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
/** What it takes to presolve a problem and to set up its search. */
const SETUP_WORK = 50_000;
const SETUP_WORK_PER_ENTRY = 50;

/** Searches a problem over the variables of `outer`, and offers the solutions that it finds to the incumbent. */
export function branchAndCut(outer: PresolvedProblem, problem: Problem, task: Task, parent?: MipSearch): Outcome {
  const rounds = task.nesting > 0 ? 1 : PRESOLVE_ROUNDS;
  const presolved = task.presolve
    ? reduce(outer, problem, { deadline: task.monitor, cutoff: parent?.cutoff.value ?? Infinity, rounds })
    : { ...outer, program: programOf(problem) };
  const setup = SETUP_WORK + SETUP_WORK_PER_ENTRY * problem.matrix.index.length;
  if (!presolved) return { bound: task.ceiling, end: "finished", work: setup };

  const search = new MipSearch(presolved, task, parent?.task.nesting === task.nesting ? parent.portfolio : undefined);
  if (parent) search.pseudocosts.inherit(parent.pseudocosts, parent.presolved.origin, presolved.origin);
  const end = task.special.presolved.some((solve) => solve(search)) ? "finished" : explore(search);
  const work = setup + search.work();
  if (typeof end === "string" && end !== "restart") return { bound: search.bound, end, work };

  search.domain.backtrack(0);
  const rest =
    end === "restart"
      ? branchAndCut(presolved, search.remainder(), search.subtask({ restarts: task.restarts + 1 }), search)
      : branchAndCut(end, end.program, search.subtask({}), search);
  return { bound: Math.max(search.bound, rest.bound), end: rest.end, work: work + rest.work };
}

/** Ends, or asks for a restart, or returns the one component that is still to be searched. */
function explore(search: MipSearch): Outcome["end"] | "restart" | PresolvedProblem {
  const { task, monitor } = search;
  const plain = new PlainSearch(search);
  if (plain.atRoot()) return "finished";
  const solvePart = partSolver(task);
  const heuristics = new Heuristics(search, {
    searchWithin: (part, mostWork) =>
      branchAndCut(search.presolved, part, search.subtask({ nesting: task.nesting + 1, mostWork }), search),
    solvePart,
  });
  heuristics.beforeRelaxation();
  const byComponents = task.presolve && solveComponents(search, solvePart);
  if (byComponents) return byComponents;

  const separator = new Separator(search);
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

/** A part is searched as the task's own problem is, until the same deadline. */
function partSolver(outer: Task): PartSolver {
  return (part, { gap, mostWork, nesting, start }) => {
    const original = programOf(part);
    const { careful, presolve } = outer;
    const monitor = new Monitor({ deadline: outer.monitor, gap, careful, presolve }, 1);
    const incumbent = new Incumbent(original, monitor);
    if (start) incumbent.offer(start);
    const task = { ...outer, original, monitor, incumbent, gap, mostWork, nesting, restarts: 0, ceiling: Infinity };
    const outcome = branchAndCut(unreduced(original), original, task);
    outer.monitor.iterations += monitor.iterations;
    outer.monitor.nodes += monitor.nodes;
    return { ...outcome, values: incumbent.values, objective: incumbent.objective };
  };
}
