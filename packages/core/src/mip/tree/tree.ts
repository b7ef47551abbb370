// Branch and bound (Land and Doig, 1960). The open node with the best bound starts a dive, which goes on through
// children and their siblings while their bounds stay promising: those are cheap to solve, and plans lie deep.

import { minus, plus } from "../domain/sides.js";
import type { Search } from "../search.js";
import type { Split } from "./branching.js";
import { TreeNode } from "./node.js";
import { type Interlude, NodeSolver } from "./node-solver.js";
import { OpenNodes } from "./open-nodes.js";
import { ReducedCosts } from "./reduced-costs.js";

/** A dive goes on while its bound is within this share of the way from the best bound to the cutoff. */
const DIVE_REACH = 0.4;
/** Before there is a plan, a dive turns back at most so many times. */
const MOST_BACKTRACKS = 20;

export class Tree {
  readonly open: OpenNodes;
  private readonly solver: NodeSolver;
  private readonly rootCosts: ReducedCosts;
  /** The nodes whose bounds are in the domain, by depth. */
  private readonly path: TreeNode[];
  /** The children that this dive has opened, latest last. */
  private dive: TreeNode[] = [];
  private backtracks = 0;
  private latest: TreeNode | undefined;
  /** The cutoff that level 0 and the open nodes have been held to. */
  private cutoff = Infinity;

  /** The relaxation must be at the root's optimum, if it has one. */
  constructor(
    private readonly search: Search,
    solved: boolean,
    interlude: Interlude,
  ) {
    this.open = new OpenNodes(search.task.nodeMemoryBytes);
    this.solver = new NodeSolver(search, interlude);
    this.rootCosts = new ReducedCosts(search);
    if (solved) this.rootCosts.read();
    this.path = [new TreeNode(undefined, -1, 0, search.bound, 0, 0)];
    this.open.add(this.path[0]);
  }

  /** Solves one node. Returns whether any are left. */
  step(): boolean {
    const { search, open } = this;
    const node = this.select();
    if (node) {
      open.take(node);
      search.nodes++;
      if (search.task.nesting === 0) search.monitor.nodes++;
      const verdict = this.enter(node) ? this.solver.solve(node) : "closed";
      if (verdict === "unsettled") open.abandon(node);
      else if (verdict !== "closed") this.branch(node, verdict);
      this.latest = node;
      open.close(node);
      open.shed();
    }
    search.raiseBound(open.bound());
    return open.size > 0;
  }

  private select(): TreeNode | undefined {
    const { open, search } = this;
    const cutoff = search.cutoff();
    if (cutoff < this.cutoff) open.prune(cutoff);
    let node = this.dive.pop();
    while (node && node.place < 0) node = this.dive.pop();
    if (node && cutoff === this.cutoff) {
      if (node.parent !== this.latest) this.backtracks++;
      const best = open.bound();
      const promising = cutoff === Infinity || node.bound <= best + DIVE_REACH * (cutoff - best);
      if (open.isCrowded() || (promising && this.backtracks <= MOST_BACKTRACKS)) return node;
    }
    this.dive = [];
    this.backtracks = 0;
    if (cutoff < this.cutoff || search.conflicts.units.length > 0) this.tightenRoot(cutoff);
    return open.best();
  }

  private tightenRoot(cutoff: number): void {
    const { domain, conflicts } = this.search;
    this.cutoff = cutoff;
    this.retreat(0);
    domain.setCutoff(cutoff);
    this.rootCosts.apply();
    domain.impose(conflicts.units.splice(0));
    if (!domain.propagate()) this.open.prune(-Infinity);
  }

  /** Moves the domain and the basis to a node. Returns whether a wanted plan may lie in it. */
  private enter(node: TreeNode): boolean {
    const { path, search } = this;
    const descent: TreeNode[] = [];
    let shared = node;
    for (; shared.parent && path[shared.depth] !== shared; shared = shared.parent) descent.push(shared);
    this.retreat(shared.depth);
    if (search.domain.empty) return false;
    for (const step of descent.reverse()) {
      path.push(step);
      if (search.decide(step.side, step.value)) {
        search.domain.impose(step.deductions);
        if (search.propagate()) continue;
      }
      if (step === node) search.pseudocosts.recordRefutation(node.side);
      this.retreat(step.depth - 1);
      return false;
    }
    if (node.basis && node.parent !== this.latest) search.relaxation.loadBasis(node.basis);
    return true;
  }

  private retreat(depth: number): void {
    this.search.domain.backtrack(depth);
    this.path.length = depth + 1;
  }

  private branch(node: TreeNode, { variable, below, downBound, upBound }: Split): void {
    const { search, open } = this;
    const { relaxation } = search;
    const { objective } = relaxation;
    const fraction = relaxation.fractional.length > 0 ? relaxation.values[variable] - below : NaN;
    const down = new TreeNode(node, minus(variable), -below, Math.max(node.bound, downBound), objective, fraction);
    const up = new TreeNode(node, plus(variable), below + 1, Math.max(node.bound, upBound), objective, 1 - fraction);
    if (open.hasRoomForBasis()) down.basis = up.basis = relaxation.saveBasis();
    for (const child of this.prefersUp(variable, below, fraction) ? [down, up] : [up, down]) {
      open.add(child);
      this.dive.push(child);
    }
  }

  /** Towards the best plan if there is one. Otherwise up, which in most models decides more. */
  private prefersUp(variable: number, below: number, fraction: number): boolean {
    const { search } = this;
    const guide = search.guide(variable);
    if (!Number.isNaN(guide)) return guide > below;
    return search.domain.upper(variable) === Infinity ? fraction > 0.5 : fraction > 0.2;
  }
}
