// Branch and bound (Land and Doig, 1960). The open node with the best bound starts a dive, which goes on through
// children and their siblings while their bounds stay promising: those are cheap to solve, and solutions lie deep.

import { minus, plus } from "../domain/sides.js";
import type { MipSearch } from "../search.js";
import type { Orbits } from "../symmetry/orbits.js";
import type { Split } from "./branching.js";
import { TreeNode } from "./node.js";
import { type Interlude, NodeSolver } from "./node-solver.js";
import { OpenNodes } from "./open-nodes.js";
import { ReducedCosts } from "./reduced-costs.js";

/** A dive goes on while its bound is within this share of the way from the best bound to the cutoff. */
export const DIVE_REACH = 0.4;
/** Before there is a solution, a dive turns back at most so many times. */
const MOST_BACKTRACKS = 20;

export class SearchTree {
  readonly open: OpenNodes;
  private readonly solver: NodeSolver;
  private readonly rootCosts: ReducedCosts;
  /** By level of the domain: the deepest node whose bounds it holds. */
  private readonly path: TreeNode[];
  /** The children that this dive has opened, latest last. */
  private dive: TreeNode[] = [];
  private backtracks = 0;
  private latest: TreeNode | undefined;
  /** The cutoff that level 0 and the open nodes have been held to. */
  private cutoff = Infinity;

  /** The relaxation must be at the root's optimum, if it has one. */
  constructor(
    private readonly search: MipSearch,
    solved: boolean,
    interlude: Interlude,
    orbits?: Orbits,
  ) {
    this.open = new OpenNodes(search.task.nodeMemoryBytes);
    this.solver = new NodeSolver(search, interlude);
    this.rootCosts = new ReducedCosts(search);
    if (solved) this.rootCosts.read();
    this.path = [new TreeNode(undefined, -1, 0, search.bound, 0, 0)];
    this.path[0].orbits = orbits;
    this.open.add(this.path[0]);
  }

  /** Solves one node. Returns whether any are left. */
  step(): boolean {
    const { search, open } = this;
    const node = this.select();
    if (node) {
      const startsDive = this.dive.length === 0 && node.parent !== this.latest;
      open.take(node);
      search.nodes++;
      if (search.task.nesting === 0) search.monitor.nodes++;
      const verdict = this.enter(node) ? this.solver.solve(node, startsDive) : "closed";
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
    const cutoff = search.cutoffValue();
    if (cutoff < this.cutoff) open.prune(cutoff);
    let node = this.dive.pop();
    while (node && node.place < 0) node = this.dive.pop();
    if (node && cutoff === this.cutoff) {
      if (node.parent !== this.latest) this.backtracks++;
      const best = open.bound();
      const promising = !search.isGuided() || node.bound <= best + DIVE_REACH * (cutoff - best);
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

  /** Moves the domain and the basis to a node. Returns whether a wanted solution may lie in it. */
  private enter(node: TreeNode): boolean {
    const { path, search } = this;
    const { parent } = node;
    if (!parent) return !search.domain.empty;
    // The ancestors that are not in the domain yet share one level, so that each row is propagated once for all.
    const missing: TreeNode[] = [];
    let shared = parent;
    for (; shared.parent && path[shared.level] !== shared; shared = shared.parent) missing.push(shared);
    this.retreat(shared.level);
    if (search.domain.empty || (missing.length > 0 && !this.descend(missing))) return false;
    if (!this.descend([node])) {
      search.pseudocosts.recordRefutation(node.side);
      return false;
    }
    if (node.basis && parent !== this.latest) search.relaxation.loadBasis(node.basis);
    return true;
  }

  /** Opens a level with the bounds of a line of nodes, the deepest first. */
  private descend(line: readonly TreeNode[]): boolean {
    const { domain } = this.search;
    domain.open();
    for (const { side, value, deductions } of line) {
      domain.tighten(side, value);
      domain.impose(deductions);
    }
    if (!this.search.propagate()) return false;
    line[0].level = this.path.push(line[0]) - 1;
    return true;
  }

  private retreat(level: number): void {
    this.search.domain.backtrack(level);
    this.path.length = level + 1;
  }

  private branch(node: TreeNode, { variable, below, downBound, upBound }: Split): void {
    const { search, open } = this;
    const { relaxation } = search;
    const { objective } = relaxation;
    const fraction = relaxation.fractional.length > 0 ? relaxation.values[variable] - below : NaN;
    // Rounded up to the objective's step, many bounds tie, and the search stays deep among them.
    const lift = (bound: number) => search.cutoff.lift(Math.max(node.bound, bound));
    const down = new TreeNode(node, minus(variable), -below, lift(downBound), objective, fraction);
    const up = new TreeNode(node, plus(variable), below + 1, lift(upBound), objective, 1 - fraction);
    down.orbits = node.orbits;
    up.orbits = node.orbits?.fixing(variable);
    for (const twin of node.orbits?.of(variable) ?? [])
      if (twin !== variable) down.deductions.push(minus(twin), -below);
    if (open.hasRoomForBasis()) down.basis = up.basis = relaxation.saveBasis();
    for (const child of this.prefersUp(variable, below, fraction) ? [down, up] : [up, down]) {
      open.add(child);
      this.dive.push(child);
    }
  }

  /** Towards the best solution if there is one. Otherwise up, which in most models decides more. */
  private prefersUp(variable: number, below: number, fraction: number): boolean {
    const { search } = this;
    const guide = search.guide(variable);
    if (!Number.isNaN(guide)) return guide > below;
    return search.domain.upper(variable) === Infinity ? fraction > 0.5 : fraction > 0.2;
  }
}
