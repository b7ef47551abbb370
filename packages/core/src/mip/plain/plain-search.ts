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
/** Subtrees that are given up may take this share of all work, and this share of the work of those that are finished. */
const WASTE_SHARE = 0.05;
const USEFUL_SHARE = 0.2;
/** A subtree may take this much work, or this share of all so far, before it is extended likewise. */
const SUBTREE_WORK = 200_000;
const SUBTREE_SHARE = 0.01;
/** The reach shrinks below a subtree that proves too large, and grows with each that is passed over. */
const REACH_SHRINKAGE = 0.85;
const REACH_GROWTH = 1.002;

export class PlainSearch {
  /** Subtrees are tried whose bound is within this of the cutoff. */
  private reach = Infinity;
  /** The work of subtrees that were finished, and of those that were given up. */
  private useful = 0;
  private wasted = 0;

  constructor(private readonly search: MipSearch) {}

  /** Returns whether the search is finished. */
  atRoot(): boolean {
    const { search } = this;
    const { task, program, domain, portfolio } = search;
    if (task.careful || program.matrix.rows * program.matrix.columns > MOST_CELLS) return false;
    search.cutoffValue();
    const wasRough = !search.isGuided();
    const isFinished = !domain.propagate() || this.solve(new SmallProgram(domain, search.relaxation.rows), TRIAL_WORK);
    if (isFinished) search.raiseBound(Infinity);
    else if (wasRough) portfolio.roughObjective = task.incumbent.objective;
    return isFinished;
  }

  /** The relaxation must be at the node's optimum. Returns whether the node is finished. */
  atNode(): boolean {
    const { search } = this;
    const { task, program, domain, relaxation } = search;
    const gap = search.cutoffValue() - relaxation.objective;
    const effort = Math.max(SUBTREE_WORK, SUBTREE_SHARE * search.work());
    if (task.careful || this.wasted + effort > WASTE_SHARE * search.work() + USEFUL_SHARE * this.useful) return false;
    if (!(gap < this.reach)) {
      this.reach *= REACH_GROWTH;
      return false;
    }
    if (program.matrix.rows * (program.costs.length - domain.fixed) > 4 * MOST_CELLS) return false;
    const binding = relaxation.cuts.filter(({ age }) => age === 0);
    const small = new SmallProgram(domain, [...relaxation.rows.slice(0, program.matrix.rows), ...binding]);
    const before = search.work();
    const isFinished = small.rows * small.variables.length <= MOST_CELLS && this.solve(small, effort);
    const work = search.work() - before + 5 * program.matrix.index.length;
    if (isFinished) this.useful += work;
    else this.wasted += work;
    if (!isFinished && work > effort) this.reach = REACH_SHRINKAGE * gap;
    return isFinished;
  }

  private solve(program: SmallProgram, effort: number): boolean {
    const { search } = this;
    const { monitor, task } = search;
    const left = task.mostWork - search.work();
    const [least, most] = [Math.min(effort, left / 2), Math.min(TRIAL_EXTENSION * effort, left)];
    // Without a cutoff, the finished share says little: the parts that were easy to refute came first.
    const mayGoOn = ({ work, finished }: DepthFirstSearch) =>
      (work < least || (work < finished * most && task.incumbent.values !== undefined)) && !monitor.passed();
    const tree = new DepthFirstSearch(search, program, mayGoOn);
    const isFinished = tree.run();
    search.relaxation.work += tree.work / search.size();
    if (task.nesting === 0) monitor.nodes += Math.max(0, tree.nodes - 1);
    return isFinished;
  }
}
