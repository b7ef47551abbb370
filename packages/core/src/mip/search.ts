import type { LpStatus } from "../lp/simplex/engine.js";
import { checkFeasible } from "../proof/feasible.js";
import { Cutoff } from "./cutoff.js";
import { ConflictAnalysis } from "./domain/conflict.js";
import { Domain } from "./domain/domain.js";
import { Portfolio } from "./heuristics/portfolio.js";
import type { Incumbent } from "./incumbent.js";
import type { Monitor } from "./monitor.js";
import type { PresolvedProblem, Program } from "./program.js";
import { LpRelaxation } from "./relaxation.js";
import { Pseudocosts } from "./tree/pseudocosts.js";

/** Searches for problems of one structure. Each returns whether the problem is its own, and is now finished. */
export interface SpecialSearch {
  readonly asWritten: readonly ((program: Program, task: Task) => boolean)[];
  /** Tried after each presolve, so also on restarts and on the sub-problems of heuristics. */
  readonly presolved: readonly ((search: MipSearch) => boolean)[];
}

/** What one search is asked to do. The searches of neighbourhoods share the monitor and the incumbent. */
export interface Task {
  readonly special: SpecialSearch;
  /** The program whose solutions the incumbent holds. */
  readonly original: Program;
  readonly monitor: Monitor;
  readonly incumbent: Incumbent;
  readonly gap: number;
  readonly careful: boolean;
  readonly presolve: boolean;
  readonly nodeMemoryBytes: number;
  /** 0 for the search whose bound counts, 1 in a neighbourhood, 2 in a neighbourhood of that. */
  readonly nesting: number;
  /** The most work that the search may do, in the units of `Outcome.work`. */
  readonly mostWork: number;
  readonly restarts: number;
  /** The incumbent says nothing of where this search's solutions lie. */
  readonly unguided?: boolean;
  /** Solutions from this objective up may have been discarded on the way here, so no bound may exceed it. */
  readonly ceiling: number;
}

/** A restart pays once this share of the integers is fixed. */
const RESTART_SHARE = 0.2;
/** Within this gap even a solution that was found without the relaxation is a guide. */
const GUIDING_GAP = 0.3;

/** What the root, the tree, the cuts and the heuristics of one search all work on. */
export class MipSearch {
  readonly program: Program;
  readonly monitor: Monitor;
  readonly domain: Domain;
  readonly relaxation: LpRelaxation;
  readonly cutoff: Cutoff;
  readonly pseudocosts: Pseudocosts;
  readonly conflicts: ConflictAnalysis;
  /** No solution of this program is better. */
  bound = -Infinity;
  nodes = 0;
  /** The parts of the relaxation's work that went into strong branching and into heuristics. */
  branchingWork = 0;
  heuristicWork = 0;

  constructor(
    readonly presolved: PresolvedProblem,
    readonly task: Task,
    readonly portfolio = new Portfolio(),
  ) {
    this.program = presolved.program;
    this.monitor = task.monitor;
    this.domain = new Domain(this.program);
    this.relaxation = new LpRelaxation(this.domain, task.monitor, task.careful);
    this.cutoff = new Cutoff(this.program, task.gap);
    this.pseudocosts = new Pseudocosts(this.program.costs.length);
    this.conflicts = new ConflictAnalysis(this.domain);
  }

  /** Whether time or work is up, or the incumbent is proven good enough. */
  isOver(): boolean {
    return this.bound > this.cutoffValue() || this.work() >= this.task.mostWork || this.monitor.passed();
  }

  /** Whatever is proven to lie above this can be discarded. */
  cutoffValue(): number {
    if (this.cutoff.follow(this.task.incumbent.objective)) this.domain.setCutoff(this.cutoff.value);
    return this.cutoff.value;
  }

  /** Takes note of a bound on the solutions that have not been discarded. */
  raiseBound(relaxed: number): void {
    this.cutoffValue();
    this.bound = Math.max(this.bound, Math.min(this.cutoff.bound(relaxed), this.task.ceiling));
    if (this.task.nesting === 0) this.monitor.bound = Math.max(this.monitor.bound, this.bound);
  }

  /** As `Incumbent.offer`, for values of this program. */
  offer(values: Float64Array): number {
    const rounded = values.slice();
    for (const variable of this.program.integers) rounded[variable] = Math.round(values[variable]);
    const objective = this.task.incumbent.offer(this.presolved.restore(rounded));
    // A solution here that is none for the caller was spoilt on the way back, which must not pass for a refutation.
    return objective === Infinity && checkFeasible(this.program, rounded).valid ? NaN : objective;
  }

  /** Whether there is an incumbent near which better solutions are likely. */
  isGuided(): boolean {
    const { objective } = this.task.incumbent;
    return !this.task.unguided && (!this.isRough() || objective - this.bound < GUIDING_GAP * Math.abs(objective));
  }

  /** Whether there is no incumbent, or only one that was found without the relaxation. */
  isRough(): boolean {
    return this.task.incumbent.objective >= this.portfolio.roughObjective;
  }

  /** Such an incumbent's value for a variable of this program, or NaN. */
  guide(variable: number): number {
    if (!this.isGuided()) return NaN;
    return this.task.incumbent.values?.[this.presolved.origin[variable]] ?? NaN;
  }

  /** Returns whether a solution may remain, and learns from it if not. */
  propagate(): boolean {
    if (this.domain.propagate()) return true;
    this.conflicts.learnFromPropagation();
    return false;
  }

  /** Runs a heuristic that moves bounds and solves, then returns to the present optimum. */
  excursion(heuristic: () => void): void {
    const { relaxation, domain } = this;
    const { engine, work } = relaxation;
    const { level } = domain;
    relaxation.followDomain();
    engine.save();
    heuristic();
    domain.backtrack(level);
    engine.restore();
    relaxation.read();
    this.heuristicWork += relaxation.work - work;
  }

  /** Counts a heuristic's work outside the relaxation. */
  charge(work: number): void {
    this.relaxation.work += work;
    this.heuristicWork += work;
  }

  /** The work that one heuristic may take. */
  patience(): number {
    return 500 + this.program.matrix.rows + this.program.integers.length / 2;
  }

  /** About what an iteration costs. */
  size(): number {
    return 500 + this.program.matrix.rows + this.program.matrix.columns;
  }

  /** The relaxation's work, weighted so that searches of different sizes can be compared. */
  work(): number {
    return this.relaxation.work * this.size();
  }

  isWorthRestarting(): boolean {
    return this.task.presolve && this.domain.settled > RESTART_SHARE * this.program.integers.length;
  }

  subtask(changes: Partial<Task>): Task {
    const { task, cutoff } = this;
    return {
      ...task,
      ceiling: Math.min(task.ceiling, cutoff.discarded),
      mostWork: task.mostWork - this.work(),
      ...changes,
    };
  }

  /** Whether a solve has shown that the present bounds hold no wanted solution. If so, learns from it. */
  refutes(status: LpStatus): boolean {
    if (status !== "infeasible" && status !== "cutoff") return false;
    this.conflicts.learnFrom(this.relaxation.proof);
    return true;
  }
}
