import type { LpStatus } from "../lp/simplex/engine.js";
import { Deadline } from "../model/deadline.js";
import { MIP_EPSILON } from "../tolerances.js";
import type { Separator } from "./cuts/separator.js";
import type { Heuristics } from "./heuristics/heuristics.js";
import type { PartSolver } from "./restriction.js";
import type { MipSearch } from "./search.js";
import { ReducedCosts } from "./tree/reduced-costs.js";

/** Heuristics first interrupt the first relaxation after this much of the simplex's own work, some 0.2 s. */
const FIRST_INTERRUPTION = 1e8;
/** So many units of that make one of `Outcome.work`. */
const SIMPLEX_UNITS = 15;
/** By nesting. */
const MOST_ROUNDS = [60, 5, 0];
/** Cutting ends after so many rounds in a row that gain too little, both of what all have gained and of the gap. */
const STALLED_ROUNDS = 3;
const SHARE_OF_GAINED = 0.007;
const SHARE_OF_GAP = 0.04;
/** For each time that the root has taken this much work, a round must gain that share once more. */
const HASTE_WORK = 1e7;

/** The work before the first branching: the relaxation, rounds of cuts, and heuristics. */
export class Root {
  /** How the latest solve ended; "cutoff" also when propagation has left no wanted solution. */
  status: LpStatus = "optimal";
  private readonly reducedCosts: ReducedCosts;

  constructor(private readonly search: MipSearch) {
    this.reducedCosts = new ReducedCosts(search);
  }

  solve(separator: Separator, heuristics: Heuristics, solvePart: PartSolver): void {
    const { search } = this;
    this.approach(heuristics);
    if (search.monitor.passed()) this.status = "time-limit";
    if (!this.optimize()) return;
    heuristics.beforeCuts(() => !this.optimize());
    this.cut(() => separator.atRoot(), heuristics);
    if (search.task.nesting === 0) this.cut(() => separator.byBlocks(solvePart), heuristics, true);
    if (this.status !== "optimal") return;
    separator.prune(0);
    heuristics.afterCuts(() => !this.optimize() || search.isWorthRestarting());
    this.optimize();
  }

  /** Solves the first relaxation by the quicker method. If it takes long, heuristics get their turns meanwhile. */
  private approach(heuristics: Heuristics): void {
    const { relaxation, domain, task, monitor } = this.search;
    if (task.nesting > 0 || task.careful || !domain.propagate() || monitor.passed()) return;
    const { state } = relaxation.engine;
    let counted = 0;
    relaxation.solveFirst(
      new PolledWork(monitor, () => {
        if (state.work < Math.max(FIRST_INTERRUPTION, 1.5 * counted)) return;
        heuristics.duringRelaxation((state.work - counted) / SIMPLEX_UNITS);
        counted = state.work;
      }),
    );
  }

  /** Cuts that are dear get no second round unless the first has paid. */
  private cut(runRound: () => boolean, heuristics: Heuristics, isDear = false): void {
    const { search } = this;
    const { relaxation } = search;
    const first = relaxation.objective;
    const rounds = MOST_ROUNDS[search.task.nesting];
    for (let round = 0, stalled = 0; round < rounds && stalled < this.patience() && !search.isOver(); round++) {
      const before = relaxation.objective;
      const gained = this.optimize() && runRound();
      if (!this.optimize() || !gained) return;
      heuristics.betweenCuts();
      const { objective } = relaxation;
      const haste = 1 + ((relaxation.work - search.heuristicWork) * search.size()) / HASTE_WORK;
      const soFar = search.task.restarts > 0 ? Infinity : SHARE_OF_GAINED * haste * (objective - first);
      const worthwhile = Math.min(soFar, SHARE_OF_GAP * (search.cutoffValue() - objective));
      stalled = objective - before > worthwhile + MIP_EPSILON ? 0 : stalled + 1;
      if (isDear && stalled > round) return;
    }
  }

  /** Without a solution the bound is all that guides the search, so it is worth more tries. */
  private patience(): number {
    return this.search.isGuided() ? STALLED_ROUNDS : 2 * STALLED_ROUNDS;
  }

  /** Brings the relaxation to its optimum under all that is known. Returns whether there is more to do. */
  private optimize(): boolean {
    const { search, reducedCosts } = this;
    const { relaxation, domain } = search;
    while (this.status === "optimal") {
      const cutoff = search.cutoffValue();
      reducedCosts.apply();
      domain.impose(search.conflicts.units.splice(0));
      this.status = domain.propagate() ? relaxation.optimize(cutoff) : "cutoff";
      if (this.status !== "optimal") break;
      search.raiseBound(relaxation.objective);
      reducedCosts.read();
      if (relaxation.fractional.length === 0) search.offer(relaxation.values);
      if (search.cutoffValue() === cutoff) return relaxation.fractional.length > 0 && !search.monitor.passed();
    }
    return false;
  }
}

/** A deadline that does other work each time that it is polled. That work must leave the relaxation alone. */
class PolledWork extends Deadline {
  constructor(
    private readonly deadline: Deadline,
    private readonly work: () => void,
  ) {
    super(Infinity, deadline.shouldStop);
  }

  override remainingMs(): number {
    return this.deadline.remainingMs();
  }

  override passed(): boolean {
    this.work();
    return this.deadline.passed();
  }
}
