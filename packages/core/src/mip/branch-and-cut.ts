// Branch and cut: presolve, strengthen the root's relaxation with cuts, then branch. Once enough variables are fixed
// for good, what is left is presolved and searched afresh, which is a restart.

import type { Problem } from "../model/problem.js";
import { rowsOf } from "../model/rows.js";
import { solveComponents } from "./components.js";
import { Separator } from "./cuts/separator.js";
import { Heuristics } from "./heuristics/heuristics.js";
import { Incumbent } from "./incumbent.js";
import { Monitor } from "./monitor.js";
import { PlainSearch } from "./plain/plain-search.js";
import { reduce } from "./presolve/reduce.js";
import { type PresolvedProblem, problemWithin, programOf, unreduced } from "./program.js";
import type { PartSolver } from "./restriction.js";
import { Root } from "./root.js";
import { MipSearch, type Task } from "./search.js";
import { symmetriesOf } from "./symmetry/detection.js";
import { Orbits } from "./symmetry/orbits.js";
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
  if (task.monitor.passed()) return { bound: -Infinity, end: "interrupted", work: setup };

  const search = new MipSearch(presolved, task, parent?.task.nesting === task.nesting ? parent.portfolio : undefined);
  if (parent) search.pseudocosts.inherit(parent.pseudocosts, parent.presolved.origin, presolved.origin);
  const end = task.special.presolved.some((solve) => solve(search)) ? "finished" : explore(search);
  const work = setup + search.work();
  if (typeof end === "string") return { bound: search.bound, end, work };

  const rest = branchAndCut(end.outer, end.problem, search.subtask({ restarts: task.restarts + end.restarts }), search);
  return { bound: Math.max(search.bound, rest.bound), end: rest.end, work: work + rest.work };
}

/** What is left to be presolved and searched afresh. */
interface Remainder {
  readonly outer: PresolvedProblem;
  readonly problem: Problem;
  /** 1 if the search has been begun, and 0 if other components were only taken away. */
  readonly restarts: number;
}

function explore(search: MipSearch): Outcome["end"] | Remainder {
  const { task, monitor } = search;
  if (new PlainSearch(search).atRoot()) return "finished";
  const solvePart = partSolver(task);
  const heuristics = new Heuristics(search, {
    searchWithin: (part, mostWork, unguided) =>
      branchAndCut(search.presolved, part, search.subtask({ nesting: task.nesting + 1, mostWork, unguided }), search),
    solvePart,
  });
  heuristics.beforeRelaxation();
  const byComponents = task.presolve && solveComponents(search, solvePart);
  if (typeof byComponents === "string") return byComponents;
  if (byComponents) return { outer: byComponents, problem: byComponents.program, restarts: 0 };

  if (monitor.passed()) return "interrupted";
  const separator = new Separator(search);
  const root = new Root(search);
  root.solve(separator, heuristics, solvePart);
  if (root.status === "unbounded") return "unbounded";
  if (search.refutes(root.status)) {
    search.raiseBound(Infinity);
    return "finished";
  }

  if (monitor.passed()) return "interrupted";
  const orbits = task.nesting === 0 && !task.careful ? Orbits.under(symmetriesOf(search.program, monitor)) : undefined;
  const interlude = (startsDive: boolean) => {
    heuristics.atNode();
    return separator.atNode(startsDive);
  };
  const tree = new SearchTree(search, root.status === "optimal", interlude, orbits);
  while (!monitor.passed() && search.work() < task.mostWork) {
    if (search.isWorthRestarting() && tree.open.finished < 0.5) return remainderOf(search, orbits);
    if (!tree.step()) return "finished";
  }
  return "interrupted";
}

/** Cuts and uneven fixings would hide the symmetries from the next search. */
function remainderOf(search: MipSearch, orbits: Orbits | undefined): Remainder {
  const { domain, program, presolved, relaxation } = search;
  domain.backtrack(0);
  orbits?.share(domain);
  const problem = problemWithin(domain, program.integer, orbits ? rowsOf(program) : relaxation.rows);
  return { outer: presolved, problem, restarts: 1 };
}

/** A part is searched as the task's own problem is, until the same deadline. */
export function partSolver(outer: Task): PartSolver {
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
    const { values, objective } = incumbent;
    return { ...outcome, values, objective, bound: Math.min(outcome.bound, objective) };
  };
}
