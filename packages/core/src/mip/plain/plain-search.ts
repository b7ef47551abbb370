// Cuts, heuristics and strong branching pay on large trees. On a small model they cost more than the tree that they
// save, so plain branching is tried first, for as long as it looks like ending soon. Later it takes over the subtrees
// that it can finish, at a fraction of the cost of a node.

import type { MipSearch } from "../search.js";
import { DepthFirstSearch } from "./depth-first.js";
import { SmallProgram } from "./small-program.js";

/** Beyond so many rows times variables, the sparse simplex is the quicker. */
const MOST_CELLS = 20_000;
/** The work of the first try. It may take so many times more if the finished share of its tree promises an end. */
const TRIAL_WORK = 500_000;
const TRIAL_EXTENSION = 20;

export class PlainSearch {
  constructor(private readonly search: MipSearch) {}

  /** Returns whether the search is finished. */
  atRoot(): boolean {
    const { search } = this;
    const { task, program, domain, portfolio } = search;
    if (task.careful || program.matrix.rows * program.matrix.columns > MOST_CELLS) return false;
    search.cutoffValue();
    const wasRough = !search.isGuided();
    const isFinished = !domain.propagate() || this.solve(Math.min(TRIAL_WORK, task.mostWork / 2));
    if (isFinished) search.raiseBound(Infinity);
    else if (wasRough) portfolio.roughObjective = task.incumbent.objective;
    return isFinished;
  }

  private solve(effort: number): boolean {
    const { search } = this;
    const { monitor, task } = search;
    const most = Math.min(TRIAL_EXTENSION * effort, task.mostWork);
    const program = new SmallProgram(search.domain, search.relaxation.rows);
    const tree = new DepthFirstSearch(
      search,
      program,
      ({ work, finished }) => (work < effort || work < finished * most) && !monitor.passed(),
    );
    const isFinished = tree.run();
    search.relaxation.work += tree.work / search.size();
    if (task.nesting === 0) monitor.nodes += Math.max(0, tree.nodes - 1);
    return isFinished;
  }
}
